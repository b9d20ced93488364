"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// herd:template/parse.ts
var require_parse = __commonJS({
  "herd:template/parse.ts"(exports2, module2) {
    module2.exports = require("./template.cjs")["template/parse.ts"]();
  }
});

// herd:config/other-tools.ts
var require_other_tools = __commonJS({
  "herd:config/other-tools.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/other-tools.ts"]();
  }
});

// herd:config/user-file.ts
var require_user_file = __commonJS({
  "herd:config/user-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/user-file.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// herd:config/check.ts
var require_check = __commonJS({
  "herd:config/check.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/check.ts"]();
  }
});

// herd:config/schema.ts
var require_schema = __commonJS({
  "herd:config/schema.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/schema.ts"]();
  }
});

// herd:config/toml-file.ts
var require_toml_file = __commonJS({
  "herd:config/toml-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/toml-file.ts"]();
  }
});

// src/config/foreign/keys.ts
var keys_exports = {};
__export(keys_exports, {
  Keys: () => Keys,
  tomlKeys: () => tomlKeys
});
function lineOf(text, path) {
  const lines = text.split("\n").map((line) => line.replace(/(^|\s)#.*/, ""));
  const names = lines.map((line) => /^\s*\[.*|^[^=]*=|^[^:]*:/.exec(line)?.[0].split(/[^\w-]+/) ?? []);
  let at = 0;
  for (const [depth, key] of path.entries()) {
    const isItem = (line) => /^\s*- /.test(line) || line.includes(`${path[depth - 1]}]]`);
    const found = lines.flatMap(
      (line, index) => index >= at && (typeof key === "number" ? isItem(line) : names[index]?.includes(key)) ? [index] : []
    );
    at = found[typeof key === "number" ? key : 0] ?? at;
  }
  return at + 1;
}
function asText(value) {
  return /string|number|boolean/.test(typeof value) ? String(value) : void 0;
}
function tomlKeys(path) {
  const values = (0, import_toml_file.readToml)(path);
  return values && new Keys(path, values);
}
var import_decode, import_errors, import_paths, import_check, import_schema, import_toml_file, Keys;
var init_keys = __esm({
  "src/config/foreign/keys.ts"() {
    "use strict";
    import_decode = __toESM(require_decode(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_check = __toESM(require_check(), 1);
    import_schema = __toESM(require_schema(), 1);
    import_toml_file = __toESM(require_toml_file(), 1);
    Keys = class _Keys {
      /** A file's path, or a variable's name. */
      origin;
      values;
      path;
      asked = /* @__PURE__ */ new Map();
      remarks = [];
      constructor(origin, values, path = []) {
        this.origin = origin;
        this.values = values;
        this.path = path;
      }
      names() {
        return Object.keys(this.values);
      }
      /** The value as it stands, for a key that takes several shapes. Empty in YAML is unset. */
      raw(key) {
        if (!this.asked.has(key)) this.asked.set(key, []);
        return Object.hasOwn(this.values, key) ? this.values[key] ?? void 0 : void 0;
      }
      about(key, remark) {
        if (this.origin.startsWith("$")) return `${this.origin} ${remark}.`;
        const path = [...this.path, key];
        return `${(0, import_paths.shortPath)(this.origin)}:${lineOf((0, import_decode.readText)(this.origin) ?? "", path)}: "${(0, import_check.keyName)(path)}" ${remark}.`;
      }
      fail(key, problem) {
        throw new import_errors.HerdError("usage", this.about(key, problem));
      }
      note(key, remark) {
        this.raw(key);
        this.remarks.push(this.about(key, remark));
      }
      /** Reports a key that herd cannot honour, if it is set. */
      decline(key, reason) {
        if (this.raw(key) !== void 0) this.note(key, `has no effect: ${reason}`);
      }
      /** Checks what a key becomes in herd's config, so that the error can name the key as the user wrote it. */
      becomes(key, values) {
        try {
          (0, import_check.checkValues)(import_schema.PROJECT_SCHEMA, JSON.parse(JSON.stringify(values)), "");
        } catch (error) {
          if (!(error instanceof import_errors.HerdError)) throw error;
          this.fail(key, error.message.replace(/^.*?: ".*?" |\.$/g, ""));
        }
      }
      typed(key, expected, convert) {
        const value = this.raw(key);
        if (value === void 0) return void 0;
        return convert(value) ?? this.fail(key, `must be ${expected}, not ${JSON.stringify(value)}`);
      }
      text(key) {
        return this.typed(key, "text", asText);
      }
      need(key) {
        return this.text(key) || this.fail(key, "is missing");
      }
      choice(key, choices) {
        return this.typed(
          key,
          `one of ${choices.join(", ")}`,
          (value) => choices.find((choice) => choice === String(value).trim())
        );
      }
      flag(key) {
        return this.typed(
          key,
          "true or false",
          (value) => /^(true|false)$/i.test(String(value)) ? /^t/i.test(String(value)) : void 0
        );
      }
      integer(key, min, max) {
        return this.typed(
          key,
          `a whole number from ${min} to ${max}`,
          (value) => /^\d+$/.test(String(value)) && Number(value) >= min && Number(value) <= max ? Number(value) : void 0
        );
      }
      texts(key) {
        return this.typed(key, "a list of texts", (value) => {
          const texts = Array.isArray(value) ? value.map(asText) : [void 0];
          return texts.every((text) => text !== void 0) ? texts : void 0;
        });
      }
      table(key) {
        const values = this.typed(key, "a table", (value) => (0, import_check.isTable)(value) ? value : void 0);
        const inner = this.asked.get(key)?.[0] ?? new _Keys(this.origin, values ?? {}, [...this.path, key]);
        this.asked.set(key, [inner]);
        return inner;
      }
      tables(key) {
        const items = this.typed(
          key,
          "a list of tables",
          (value) => Array.isArray(value) && value.every((item) => item === null || (0, import_check.isTable)(item)) ? value : void 0
        );
        const inner = items?.map((item, at) => new _Keys(this.origin, item ?? {}, [...this.path, key, at]));
        this.asked.set(key, inner ?? []);
        return inner;
      }
      /** A table whose keys the user chooses. */
      map(key, read) {
        const table = this.table(key);
        return Object.fromEntries(table.names().map((name) => [name, read(table, name)]));
      }
      /** All that was declined, and every key that nothing asked for. */
      notes() {
        const unknown = this.names().filter((key) => !this.asked.has(key));
        return [
          ...this.remarks,
          ...unknown.map((key) => this.about(key, "has no effect: herd has nothing like it")),
          ...[...this.asked.values()].flat().flatMap((inner) => inner.notes())
        ];
      }
    };
  }
});

// herd:config/foreign/yaml/read.ts
var require_read = __commonJS({
  "herd:config/foreign/yaml/read.ts"(exports2, module2) {
    module2.exports = require("./config-foreign-yaml.cjs")["config/foreign/yaml/read.ts"]();
  }
});

// src/config/foreign/reading.ts
var reading_exports = {};
__export(reading_exports, {
  layerOf: () => layerOf,
  verbatim: () => verbatim,
  yamlKeys: () => yamlKeys
});
function layerOf(origin, values, fromRepository = false) {
  const set = JSON.parse(JSON.stringify(values));
  return { origin, values: (0, import_check2.checkValues)(import_schema2.PROJECT_SCHEMA, set, origin), fromRepository };
}
function verbatim(text) {
  return text.replace(/\{\{+/g, (braces) => `{{ "${braces}" }}`);
}
async function yamlKeys(paths) {
  const path = paths.find(import_node_fs.existsSync);
  return path === void 0 ? void 0 : new Keys(path, (await Promise.resolve().then(() => __toESM(require_read(), 1))).readYaml(path));
}
var import_node_fs, import_check2, import_schema2;
var init_reading = __esm({
  "src/config/foreign/reading.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_check2 = __toESM(require_check(), 1);
    import_schema2 = __toESM(require_schema(), 1);
    init_keys();
  }
});

// src/config/foreign/bouquet.ts
var bouquet_exports = {};
__export(bouquet_exports, {
  keepBouquetChoice: () => keepBouquetChoice,
  readBouquet: () => readBouquet
});
function keepBouquetChoice({ commonDir }, choice) {
  (0, import_store.writeStored)((0, import_node_path.join)(commonDir, import_other_tools.BOUQUET_CHOICE), CHOICE, { choice });
}
function template(keys, key, command, name) {
  const fields = {
    BOUQUET_WORKTREE_INDEX: ".Index",
    BOUQUET_WORKTREE_BRANCH: ".Branch",
    BOUQUET_WORKTREE_PATH: ".WorktreePath",
    BOUQUET_PROJECT_NAME: JSON.stringify(name)
  };
  const word = (found) => {
    if (/^["']/.test(found)) return JSON.stringify(found.slice(1, -1));
    return Object.hasOwn(fields, found) ? fields[found] ?? "" : keys.fail(key, `uses ${found}, which is not one of ${Object.keys(fields).join(", ")}`);
  };
  const text = command.replace(
    /\{\{(.*?)\}\}/gs,
    (_, inner) => `{{ ${inner.trim().replace(/"[^"]*"|'[^']*'|\b[A-Za-z_]\w*/g, word)} }}`
  );
  try {
    (0, import_parse.parseTemplate)(text, key);
  } catch (error) {
    keys.fail(key, `has a broken expression: ${(0, import_errors2.explain)(error).message.replace(/^.*?:\d+: |\.$/g, "")}`);
  }
  return text;
}
function agentValues(agent) {
  const definition = (keys, command) => ({
    cmd: verbatim(command),
    args: keys.texts("args")?.map(verbatim)
  });
  const profiles = (agent.tables("profiles") ?? []).map(
    (profile) => [profile.need("name"), definition(profile, profile.need("command"))]
  );
  const wanted = agent.text("default_profile") ?? "claude";
  const plain = definition(agent, agent.text("command") || "claude");
  return profiles.some(([name]) => name === wanted) ? { agent: wanted, agents: Object.fromEntries(profiles) } : { agent: "default", agents: { default: plain, ...Object.fromEntries(profiles) } };
}
function installCommand(bootstrap, key, stock) {
  const command = bootstrap.text(key) ?? stock;
  return command === stock ? `${stock} || echo "${stock} failed; going on without it" >&2` : verbatim(command);
}
function bootstrapValues(file, name, root) {
  const bootstrap = file.table("bootstrap");
  const languages = file.table("project").table("languages");
  const commands = (key) => bootstrap.texts(key)?.map((command) => {
    if (BASH_ONLY.test(command)) bootstrap.note(key, "seems to need bash, and herd runs it with sh");
    return template(bootstrap, key, command.replace(/(^|&& |; )source /gm, "$1. "), name);
  });
  const listed = bootstrap.texts("copy_env_files") ?? ENV_FILES;
  const present = listed.filter((path) => !ENV_FILES.includes(path) || (0, import_node_fs2.existsSync)((0, import_node_path.join)(root, path)));
  const version = bootstrap.text("python_version");
  const python = [
    version ? `uv python pin ${verbatim((0, import_shell.quote)(version))}` : "",
    installCommand(bootstrap, "python_deps_command", "uv sync")
  ];
  const node = installCommand(bootstrap, "node_deps_command", "pnpm install");
  const [usesPython, usesNode] = [languages.flag("python") ?? true, languages.flag("javascript") ?? false];
  return {
    files: present.length > 0 || listed.length === 0 ? present.map(verbatim) : void 0,
    clone: (bootstrap.flag("use_cow_clone") ?? true) && usesNode ? ["node_modules"] : void 0,
    install: [...usesPython ? python : [], usesNode ? node : ""].filter(Boolean),
    direnv: bootstrap.flag("direnv_allow") === false ? false : void 0,
    hooks: {
      "pre-install": commands("setup_commands"),
      "post-install": commands("post_deps_commands"),
      "pre-remove": commands("teardown_commands")
    }
  };
}
function taskValues(queue) {
  return {
    backend: queue.choice("backend", ["local", "github"]),
    label: queue.text("label_filter") ?? "bouquet",
    branch_prefix: queue.text("auto_branch_prefix"),
    concurrency: queue.integer("max_autopilot_concurrency", 1, 100),
    auto_complete: queue.flag("autopilot_auto_complete")
  };
}
function readBouquet(place) {
  const { choice } = (0, import_store.readStored)((0, import_node_path.join)(place.commonDir, import_other_tools.BOUQUET_CHOICE), CHOICE);
  const own = (0, import_node_path.join)(place.root, import_other_tools.REPOSITORY_FILES.bouquet[0]);
  const folder = (0, import_other_tools.userFolder)("bouquet");
  const usersFile = folder && (0, import_node_path.join)(folder, "config.toml");
  const path = [choice.config, own, usersFile].find((candidate) => candidate && (0, import_node_fs2.existsSync)(candidate));
  const file = path ? tomlKeys(path) : void 0;
  if (!file) return void 0;
  const project = file.table("project");
  if ((0, import_files.realPath)((0, import_paths2.expandPath)(project.text("repo_path") || ".", place.root)) !== place.root) {
    if (path === usersFile && path !== choice.config) return void 0;
    project.decline("repo_path", "herd uses the repository that it is run in");
  }
  const given = project.text("name");
  const name = choice.name || given || (0, import_user_file.folderName)(place);
  const [tmux, queue] = [file.table("tmux"), file.table("task_queue")];
  const values = {
    ...agentValues(file.table("agent")),
    base: project.text("base_branch") ?? "main",
    worktree_dir: "../.bouquet-worktrees/{{ .Slug }}",
    mode: "window",
    session_name: verbatim(`${tmux.text("session_prefix") ?? "bouquet"}-${name}`),
    layout: "bouquet",
    layouts: { bouquet: { arrange: tmux.text("layout") || "services-top", panes: [{ role: "agent" }] } },
    ...bootstrapValues(file, name, place.root),
    services: file.tables("services")?.map((service) => ({
      name: service.need("name"),
      command: template(service, "command", service.need("command"), name)
    })),
    tasks: taskValues(queue),
    env: {
      BOUQUET_WORKTREE_INDEX: "{{ .Index }}",
      BOUQUET_WORKTREE_BRANCH: "{{ .Branch }}",
      BOUQUET_WORKTREE_PATH: "{{ .WorktreePath }}",
      BOUQUET_PROJECT_NAME: verbatim(name)
    }
  };
  tmux.becomes("layout", { layouts: values.layouts });
  file.becomes("services", { services: values.services });
  const tasksFile = queue.text("sqlite_path") || (0, import_node_path.join)((0, import_paths2.home)(), ".local/state/bouquet", `${name}.tasks.db`);
  const layers = [layerOf(file.origin, values, path !== usersFile)];
  const general = path === usersFile && !choice.config && !choice.name;
  return { name, tasksFile: (0, import_paths2.expandPath)(tasksFile, place.root), layers, notes: file.notes(), general };
}
var import_node_fs2, import_node_path, import_errors2, import_files, import_paths2, import_shell, import_store, import_parse, import_other_tools, import_user_file, CHOICE, ENV_FILES, BASH_ONLY;
var init_bouquet = __esm({
  "src/config/foreign/bouquet.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    import_errors2 = __toESM(require_errors(), 1);
    import_files = __toESM(require_files(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_shell = __toESM(require_shell(), 1);
    import_store = __toESM(require_store(), 1);
    import_parse = __toESM(require_parse(), 1);
    import_other_tools = __toESM(require_other_tools(), 1);
    import_user_file = __toESM(require_user_file(), 1);
    init_keys();
    init_reading();
    CHOICE = { version: 1, empty: () => ({ choice: {} }) };
    ENV_FILES = [".env", ".env.local", ".envrc"];
    BASH_ONLY = /\[\[ |<\(|<<<|\bpipefail\b/;
  }
});

// herd:config/merge.ts
var require_merge = __commonJS({
  "herd:config/merge.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/merge.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/config/foreign/codeherd.ts
var codeherd_exports = {};
__export(codeherd_exports, {
  codeherdProfile: () => codeherdProfile,
  readCodeherd: () => readCodeherd
});
function activeFile() {
  const folder = (0, import_other_tools2.userFolder)("codeherd");
  const main = folder && tomlKeys((0, import_node_path2.join)(folder, "config.toml"));
  if (!main) return void 0;
  const defaults = main.table("defaults");
  const profiles = (0, import_paths3.expandPath)(defaults.text("profiles_dir") || "profiles", (0, import_node_path2.dirname)(main.origin));
  const usual = defaults.text("main_profile");
  if (!defaults.flag("profiles_enabled")) return { file: main, notes: [] };
  const fileOf = (name) => (0, import_node_path2.join)(profiles, `${name}.toml`);
  const { HERD_PROFILE, CODEHERD_PROFILE } = process.env;
  const profile = HERD_PROFILE && (0, import_node_fs3.existsSync)(fileOf(HERD_PROFILE)) ? HERD_PROFILE : CODEHERD_PROFILE || usual;
  if (!profile) return void 0;
  const file = tomlKeys(fileOf(profile));
  if (!file) {
    const names = (0, import_files2.listIfPresent)(profiles).map((name) => (0, import_node_path2.basename)(name, ".toml"));
    throw new import_errors3.HerdError(
      "usage",
      `codeherd has no profile "${profile}".${(0, import_wording.didYouMean)(profile, names)}
Write it as ${(0, import_paths3.shortPath)(fileOf(profile))}.`
    );
  }
  const reason = `the profile "${profile}" takes its place`;
  for (const key of ["projects", "agents"]) main.decline(key, reason);
  for (const key of ["projects_dir", "agent"]) defaults.decline(key, reason);
  return { file, profile, notes: main.notes() };
}
function codeherdProfile() {
  return activeFile()?.profile;
}
function readAgent(agents, name) {
  const agent = agents.table(name);
  const env = agent.map("env", (values, variable) => verbatim(values.text(variable) ?? ""));
  agent.becomes("env", { env });
  return { cmd: verbatim(agent.text("cmd") || name), args: agent.texts("args")?.map(verbatim), env };
}
function projectValues(project, name, folder, profile) {
  const session = `${profile ? `${verbatim(profile)}-` : ""}{{ .SessionName }}`;
  const hooks = project.table("hooks");
  return {
    base: project.text("default_branch") || void 0,
    worktree_dir: `../${verbatim((0, import_node_path2.basename)(folder))}__worktrees/{{ .Slug }}`,
    mode: "session",
    session_name: session,
    layout: "solo",
    files: project.texts("files")?.map(verbatim),
    ports: { range: PORTS },
    hooks: Object.fromEntries(HOOKS.map((hook) => [hook, verbatim(hooks.text(hook) ?? "") || void 0])),
    env: {
      CODEHERD_SESSION: session,
      CODEHERD_SESSION_NAME: session,
      CODEHERD_PROJECT: verbatim(name),
      CODEHERD_BRANCH: "{{ .Branch }}",
      CODEHERD_REPO: verbatim(project.need("repo")),
      CODEHERD_CLONE_DIR: '{{ env "HERD_ROOT" }}',
      CODEHERD_WORKTREE_PATH: "{{ .WorktreePath }}",
      CODEHERD_PROFILE: profile && verbatim(profile)
    }
  };
}
function readCodeherd() {
  const active = activeFile();
  if (!active) return [];
  const { file, profile } = active;
  const defaults = file.table("defaults");
  const projectsDir = (0, import_paths3.expandPath)(defaults.text("projects_dir") || "~/projects", (0, import_paths3.home)());
  const shared = { agent: defaults.text("agent") || void 0, agents: file.map("agents", readAgent) };
  const projects = file.table("projects");
  const found = projects.names().flatMap((name) => {
    const project = projects.table(name);
    const repo = project.text("repo");
    if (!repo) {
      projects.decline(name, 'without a "repo" it has no folder');
      return [];
    }
    const folder = (0, import_node_path2.join)(projectsDir, (0, import_user_file2.repositoryPlace)(repo));
    const layer = layerOf(file.origin, { ...shared, ...projectValues(project, name, folder, profile) });
    return [{ layers: [layer], entry: { name, repo, folder, values: layer.values } }];
  });
  const notes = [...active.notes, ...file.notes()];
  return found.map((reading) => ({ ...reading, notes }));
}
var import_node_fs3, import_node_path2, import_errors3, import_files2, import_paths3, import_wording, import_other_tools2, import_user_file2, HOOKS, PORTS;
var init_codeherd = __esm({
  "src/config/foreign/codeherd.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path2 = require("node:path");
    import_errors3 = __toESM(require_errors(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_other_tools2 = __toESM(require_other_tools(), 1);
    import_user_file2 = __toESM(require_user_file(), 1);
    init_keys();
    init_reading();
    HOOKS = ["clone", "worktree", "copy", "template", "session"].flatMap((step) => [
      `pre-${step}`,
      `post-${step}`
    ]);
    PORTS = [1e4, 59999];
  }
});

// herd:config/sections/container.ts
var require_container = __commonJS({
  "herd:config/sections/container.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/container.ts"]();
  }
});

// src/config/foreign/swarm-container.ts
var swarm_container_exports = {};
__export(swarm_container_exports, {
  readSwarmContainer: () => readSwarmContainer
});
function readProcess(processes, name) {
  const process2 = processes.table(name);
  const port = process2.integer("internal_port", 1, 65535);
  const exposed = process2.flag("expose");
  if (exposed && !port) process2.fail("expose", 'needs an "internal_port" beside it');
  if (!exposed) process2.decline("internal_port", 'only a process with "expose: true" gets a port');
  return { command: verbatim(process2.need("command")), port: exposed ? port : void 0 };
}
function containerValues(file, repo) {
  if ((file.integer("schema_version", 0, 1e3) ?? 1) !== 1)
    file.fail("schema_version", "must be 1, the only version that herd knows");
  if ((0, import_files3.realPath)((0, import_paths4.expandPath)(file.need("repo_path"), (0, import_paths4.home)())) !== (0, import_files3.realPath)(repo))
    file.fail("repo_path", `must be ${repo}, the repository that the file is named after`);
  const preset = file.choice("preset", Object.keys(import_container.PRESET_IMAGES)) ?? "generic";
  const [runtime, env] = [file.table("runtime"), file.table("env")];
  const container = {
    image: runtime.text("base_image") || import_container.PRESET_IMAGES[preset],
    packages: runtime.texts("packages"),
    env_file: env.text("file") || void 0,
    env: env.map("vars", (vars, name) => verbatim(vars.text(name) ?? "")),
    install: verbatim(file.table("build").text("install") ?? "") || void 0,
    setup: verbatim(file.table("setup").text("command") ?? "") || void 0,
    processes: file.map("processes", readProcess)
  };
  runtime.becomes("base_image", { container: { image: container.image } });
  runtime.becomes("packages", { container: { packages: container.packages } });
  env.becomes("vars", { env: container.env });
  file.becomes("processes", { container: { processes: container.processes } });
  return container;
}
async function readSwarmContainer(paths) {
  const folder = (0, import_other_tools3.userFolder)("swarm");
  if (!folder) return void 0;
  const [repo] = paths;
  const named = (0, import_node_path3.join)(folder, "containers", (0, import_node_path3.basename)(repo));
  const hashed = paths.map((path) => (0, import_node_crypto.createHash)("sha256").update(path).digest("hex").slice(0, 12));
  const file = await yamlKeys(hashed.map((hash) => `${named}--${hash}.yml`));
  if (file)
    return {
      layers: [layerOf(file.origin, { container: containerValues(file, repo) })],
      notes: file.notes()
    };
  const compose = COMPOSE_FILES.map((name) => (0, import_node_path3.join)(named, name)).find(import_node_fs4.existsSync);
  if (!compose) return void 0;
  return {
    layers: [layerOf(compose, { container: { compose: verbatim(compose) } })],
    notes: [
      `${(0, import_paths4.shortPath)(compose)} is run as it stands: no path or port in it is rewritten. In it, "." is the worktree and \${HERD_PORT_WEB} a leased port.`
    ]
  };
}
var import_node_crypto, import_node_fs4, import_node_path3, import_files3, import_paths4, import_other_tools3, import_container, COMPOSE_FILES;
var init_swarm_container = __esm({
  "src/config/foreign/swarm-container.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs4 = require("node:fs");
    import_node_path3 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    import_other_tools3 = __toESM(require_other_tools(), 1);
    import_container = __toESM(require_container(), 1);
    init_reading();
    COMPOSE_FILES = ["docker-compose.yml", "docker-compose.yaml", "compose.yml", "compose.yaml"];
  }
});

// src/config/foreign/swarm.ts
var swarm_exports = {};
__export(swarm_exports, {
  readSwarm: () => readSwarm,
  swarmRepositories: () => swarmRepositories
});
async function swarmConfig() {
  if (!(0, import_other_tools4.hasSwarmConfig)()) return void 0;
  const folder = (0, import_other_tools4.userFolder)("swarm");
  const paths = folder ? [(0, import_node_path4.join)(folder, "config.yaml"), (0, import_node_path4.join)(folder, "config.yml")] : [];
  const file = await yamlKeys(paths) ?? new Keys("Swarm's default", {});
  const variables = [];
  function from(key) {
    const names = [`SWARM_${key.toUpperCase()}`, ...key === "ai_working_dir" ? ["AI_WORKING_DIR"] : []];
    const name = names.find((candidate) => process.env[candidate]?.trim());
    if (!name) return file;
    file.raw(key);
    const keys = new Keys(`$${name}`, { [key]: process.env[name]?.trim() });
    variables.push(keys);
    return keys;
  }
  const given = from("ai_working_dir").text("ai_working_dir");
  const roots = (given ? [given] : USUAL_ROOTS).map((root) => (0, import_paths5.expandPath)(root, (0, import_paths5.home)()));
  const notes = () => [file, ...variables].flatMap((keys) => keys.notes());
  return { file, root: roots.find(import_node_fs5.existsSync) ?? roots[0] ?? "", from, notes };
}
function declineTheRest({ from }) {
  from("status_cache_ttl").decline("status_cache_ttl", "herd reads the status afresh");
  for (const [key, reason] of [
    ["create_session_on_create", 'pass --no-open to "herd new"'],
    ["auto_prune_on_remove", "herd always forgets what it removes"]
  ]) {
    const keys = from(key);
    if (keys.flag(key) === false) keys.decline(key, reason);
  }
}
function layersFor({ file, from }, repo) {
  const name = verbatim((0, import_node_path4.basename)(repo));
  const layer = (key, values) => {
    const keys = from(key);
    return layerOf(keys.origin, values(keys, key));
  };
  const folders = {
    patternA: `../${name}__wt__${SLUG}`,
    patternB: `.worktrees/${SLUG}`,
    patternC: `../.worktrees/${name}/${SLUG}`
  };
  const prefix = `${(0, import_node_path4.basename)(repo).replace(/[.:$\\]/g, "_")}--wt--`;
  const low = from("container_port_range_start").integer("container_port_range_start", 1, 65535) ?? 4100;
  return [
    layerOf(file.origin, { mode: "session", session_name: verbatim(prefix) + SLUG }),
    layer("default_base_branch", (keys, key) => ({ base: keys.text(key) || void 0 })),
    layer("worktree_pattern", (keys, key) => ({
      worktree_dir: folders[keys.choice(key, ["patternA", "patternB", "patternC"]) ?? "patternA"]
    })),
    layer("container_port_range_end", (keys, key) => ({
      container: { port_range: [low, keys.integer(key, low, 65535) ?? Math.max(low, 4899)] }
    })),
    layer("tmux_layout_script", (keys, key) => {
      const script = keys.text(key);
      if (!script) return {};
      const call = `${verbatim((0, import_shell2.quoteAll)([(0, import_paths5.expandPath)(script, repo), prefix]))}${SLUG} "$HERD_WORKTREE"`;
      return { agent: "none", layout: "solo", hooks: { "post-session": call } };
    })
  ];
}
async function readSwarm(repo) {
  const config = await swarmConfig();
  if (!config) return void 0;
  const listed = (0, import_node_path4.join)(config.root, (0, import_node_path4.basename)(repo));
  const isListed = (0, import_files4.realPath)(listed) === repo && (0, import_files4.realPath)(config.root) === (0, import_node_path4.dirname)(repo);
  const container = await readSwarmContainer(isListed ? [listed, repo] : [repo]);
  if (!isListed && !container) return void 0;
  const layers = [...layersFor(config, repo), ...container?.layers ?? []];
  declineTheRest(config);
  return { layers, notes: [...config.notes(), ...container?.notes ?? []] };
}
async function swarmRepositories() {
  const root = (await swarmConfig())?.root;
  const folders = root ? (0, import_files4.listIfPresent)(root).map((name) => (0, import_node_path4.join)(root, name)) : [];
  return folders.filter((folder) => (0, import_files4.statIfPresent)((0, import_node_path4.join)(folder, ".git"))?.isDirectory());
}
var import_node_fs5, import_node_path4, import_files4, import_paths5, import_shell2, import_other_tools4, SLUG, USUAL_ROOTS;
var init_swarm = __esm({
  "src/config/foreign/swarm.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
    import_files4 = __toESM(require_files(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    import_other_tools4 = __toESM(require_other_tools(), 1);
    init_keys();
    init_reading();
    init_swarm_container();
    SLUG = '{{ .Branch | sanitize "A-Za-z0-9-" "_" }}';
    USUAL_ROOTS = ["~/swarm/ai_working", "~/amplifier/ai_working"];
  }
});

// src/config/foreign/swarmforge.ts
var swarmforge_exports = {};
__export(swarmforge_exports, {
  SWARMFORGE_LOG: () => SWARMFORGE_LOG,
  readSwarmForge: () => readSwarmForge
});
function parseConf(text, path) {
  const windows = [];
  const notes = [];
  for (const [at, line] of text.split("\n").entries()) {
    const place = `${(0, import_paths6.shortPath)(path)}:${at + 1}`;
    const fail = (problem) => {
      throw new import_errors4.HerdError("usage", `${place}: ${problem}
Each line is: ${SHAPE}`);
    };
    const [keyword = "", role = "", given = "", worktree = "", ...args] = line.trim().split(/\s+/);
    const agent = given.toLowerCase();
    if (keyword === "" || keyword.startsWith("#")) continue;
    if (!/^window(-invisible)?$/.test(keyword)) fail(`"${keyword}" is not known.`);
    if (!worktree) fail("a role, an agent and a worktree are needed.");
    if (!AGENTS.includes(agent)) fail(`the agent must be one of ${AGENTS.join(", ")}, not "${given}".`);
    if (/[/:]/.test(role) || role === "user") fail(`"${role}" cannot be a role's name.`);
    if (/\/|^\.+$/.test(worktree)) fail(`"${worktree}" cannot be a worktree's name.`);
    if (windows.some((known) => known.role === role)) fail(`the role "${role}" is there twice.`);
    const batch = /^(task|batch)$/.test(args[0] ?? "") && args.shift() === "batch";
    const propagation = /^(forward-only|back-one|back-all)$/.test(args[0] ?? "") && args.shift();
    if (propagation && propagation !== "forward-only")
      notes.push(
        `${place}: "${propagation}" has no effect: a hand-off goes only to the roles that it names.`
      );
    windows.push({ role, agent, worktree, batch, args });
  }
  if (windows.length === 0)
    throw new import_errors4.HerdError("usage", `${(0, import_paths6.shortPath)(path)}:1: there is no window.
Each line is: ${SHAPE}`);
  return { windows, notes };
}
function promptFile(root, role) {
  const [nested, flat] = [`swarmforge/roles/${role}.prompt`, `swarmforge/${role}.prompt`];
  return (0, import_node_fs6.existsSync)((0, import_node_path5.join)(root, nested)) ? nested : flat;
}
function readSwarmForge(root) {
  const path = (0, import_node_path5.join)(root, import_other_tools5.REPOSITORY_FILES.swarmforge[0]);
  const text = (0, import_decode2.readText)(path);
  if (text === void 0) return void 0;
  const { windows, notes } = parseConf(text, path);
  const roles = windows.map(({ role, agent, worktree, args }) => ({
    name: role,
    agent,
    args: args.length > 0 ? args.map(verbatim) : void 0,
    workspace: /^(master|none)$/.test(worktree) ? "main" : `swarmforge-${worktree}`,
    prompt_file: agent === "none" ? void 0 : promptFile(root, role),
    command: agent === "none" && role === "logger" ? `tail -n 200 -F "$HERD_ROOT/${SWARMFORGE_LOG}"` : void 0
  }));
  const values = {
    worktree_dir: '.worktrees/{{ .Slug | trimPrefix "swarmforge-" }}',
    mode: "session",
    session_name: '{{ with env "HERD_ROLE" }}swarmforge-{{ . }}{{ else }}{{ .SessionName }}{{ end }}',
    hooks: { "pre-session": "herd as swarmtools install" },
    env: {
      PATH: '{{ env "HERD_ROOT" }}/swarmtools:{{ env "PATH" }}',
      SWARMFORGE_ROLE: '{{ env "HERD_ROLE" }}',
      SWARMFORGE_BATCH_ROLES: verbatim(windows.flatMap(({ role, batch }) => batch ? [role] : []).join(" "))
    },
    team: { constitution: "swarmforge/constitution.prompt", roles }
  };
  return { layers: [layerOf(path, values, true)], notes };
}
var import_node_fs6, import_node_path5, import_decode2, import_errors4, import_paths6, import_other_tools5, SWARMFORGE_LOG, AGENTS, SHAPE;
var init_swarmforge = __esm({
  "src/config/foreign/swarmforge.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path5 = require("node:path");
    import_decode2 = __toESM(require_decode(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_paths6 = __toESM(require_paths(), 1);
    import_other_tools5 = __toESM(require_other_tools(), 1);
    init_reading();
    SWARMFORGE_LOG = "logs/agent_messages.log";
    AGENTS = ["claude", "codex", "copilot", "grok", "none"];
    SHAPE = "window <role> <agent> <worktree> [task|batch] [agent arguments\u2026]";
  }
});

// herd:config/sections/panes.ts
var require_panes = __commonJS({
  "herd:config/sections/panes.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/panes.ts"]();
  }
});

// src/config/foreign/workmux-panes.ts
var workmux_panes_exports = {};
__export(workmux_panes_exports, {
  readLayout: () => readLayout
});
function readPane(pane, agents) {
  const command = pane.text("command")?.trim();
  if (!command) return { kind: "shell" };
  const [placeholder, named, flags = ""] = PLACEHOLDER.exec(command) ?? [];
  if (placeholder)
    return {
      kind: "agent",
      agent: flags ? agents.commandOf(named ?? agents.usual) + verbatim(flags) : named
    };
  const program = (0, import_node_path6.basename)(command.split(/\s/)[0] ?? "");
  if (import_panes.KNOWN_AGENTS.some((known) => known === program) && !/[;&|<>\n]/.test(command))
    return { kind: "agent", agent: verbatim(command) };
  const kind = /^[\w.-]{1,40}$/.test(program) && program !== "user" ? program : "command";
  return { kind, command: `${verbatim(command)}
exec "\${SHELL:-sh}"` };
}
function readLayout(panes, agents) {
  const read = panes.map((pane) => readPane(pane, agents));
  const lead = Math.max(
    0,
    read.findIndex(({ kind }) => kind === "agent")
  );
  for (const [at, pane] of panes.entries()) {
    for (const key of ["size", "percentage", "target", "zoom"])
      pane.decline(key, "herd sizes and places the panes itself");
    if (pane.flag("focus") && at !== lead) pane.decline("focus", "the first agent gets the focus");
  }
  const [, second] = panes.map((pane) => pane.choice("split", ["horizontal", "vertical"]));
  return {
    arrange: second === "vertical" ? "main-horizontal" : "main-vertical",
    panes: read.map(({ kind, agent, command }, at) => {
      const count = read.slice(0, at + 1).filter((earlier) => earlier.kind === kind).length;
      const needsName = kind === "agent" && count > 1;
      return {
        role: count > 1 ? `${kind}-${count}` : kind,
        agent: agent ?? (needsName ? agents.usual : void 0),
        command
      };
    })
  };
}
var import_node_path6, import_panes, PLACEHOLDER;
var init_workmux_panes = __esm({
  "src/config/foreign/workmux-panes.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    import_panes = __toESM(require_panes(), 1);
    init_reading();
    PLACEHOLDER = /^<agent(?::([^>]+))?>(.*)$/s;
  }
});

// src/config/foreign/workmux.ts
var workmux_exports = {};
__export(workmux_exports, {
  readWorkmux: () => readWorkmux
});
function worktreeDir(file, global, place) {
  const [dir, , prefix = ""] = NAMING_KEYS.map((key) => file.text(key) ?? global?.text(key));
  const naming = (keys) => keys?.choice("worktree_naming", ["full", "basename"]);
  if (NAMING_KEYS.every((key) => file.raw(key) === void 0)) return void 0;
  const folder = (dir ?? "../{project}__worktrees").replaceAll("{project}", () => (0, import_node_path7.basename)(place.root));
  const name = (naming(file) ?? naming(global)) === "basename" ? "base .Branch" : ".Slug";
  return `${verbatim(`${folder.replace(/\/+$/, "")}/${prefix}`)}{{ ${name} }}`;
}
function readAgent2(agents, name) {
  if (!(0, import_check3.isTable)(agents.raw(name))) return { cmd: verbatim(agents.need(name)) };
  const agent = agents.table(name);
  const type = agent.text("type");
  return {
    cmd: verbatim(agent.text("command") ?? type ?? name),
    args: agent.texts("args")?.map(verbatim),
    kind: ["claude", "codex", "gemini", "opencode"].find((kind) => kind === type)
  };
}
function valuesOf(file, global, place) {
  const list = (read) => read(file)?.flatMap((item) => item === "<global>" ? (global && read(global)) ?? [] : [item]).map(verbatim);
  const defined = new Map(
    [global, file].flatMap((keys) => Object.entries(keys?.map("agents", readAgent2) ?? {}))
  );
  const agents = {
    usual: file.text("agent") ?? global?.text("agent") ?? "claude",
    commandOf(name) {
      const { cmd = name, args = [] } = defined.get(name) ?? {};
      return `${cmd} ${(0, import_shell3.quoteAll)(args)}`.trim();
    }
  };
  const panes = file.tables("panes");
  const [base, main] = [file.text("base_branch"), file.text("main_branch")];
  if (base && main && base !== main) file.decline("main_branch", `herd has one base, which is ${base}`);
  file.decline("windows", "a workspace has one window. List its panes under panes");
  return {
    agent: file.text("agent"),
    agents: file.map("agents", readAgent2),
    base: base ?? main,
    worktree_dir: worktreeDir(file, global, place),
    mode: file.choice("mode", ["window", "session"]),
    join_strategy: file.choice("merge_strategy", ["merge", "squash", "rebase"]),
    layout: panes?.length ? "workmux" : void 0,
    layouts: {
      ...file.map("layouts", (all, name) => readLayout(all.table(name).tables("panes") ?? [], agents)),
      workmux: panes?.length ? readLayout(panes, agents) : void 0
    },
    files: list((keys) => keys.table("files").texts("copy")),
    links: list((keys) => keys.table("files").texts("symlink")),
    install: list((keys) => keys.texts("post_create")),
    hooks: {
      "pre-join": list((keys) => keys.texts("pre_merge")),
      "pre-remove": list((keys) => keys.texts("pre_remove"))
    }
  };
}
async function readWorkmux(place) {
  const folder = (0, import_other_tools6.userFolder)("workmux");
  const global = await yamlKeys(folder ? [(0, import_node_path7.join)(folder, "config.yaml"), (0, import_node_path7.join)(folder, "config.yml")] : []);
  const own = await yamlKeys(import_other_tools6.REPOSITORY_FILES.workmux.map((name) => (0, import_node_path7.join)(place.root, name)));
  const files = [global, own].filter((file) => file !== void 0);
  if (files.length === 0) return void 0;
  const layers = files.map((file, at) => {
    const values = valuesOf(file, file === own ? global : void 0, place);
    return layerOf(file.origin, { ...values, env: at === 0 ? VARIABLES : void 0 }, file === own);
  });
  return { layers, notes: files.flatMap((file) => file.notes()), general: !own };
}
var import_node_path7, import_shell3, import_check3, import_other_tools6, VARIABLES, NAMING_KEYS;
var init_workmux = __esm({
  "src/config/foreign/workmux.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    import_shell3 = __toESM(require_shell(), 1);
    import_check3 = __toESM(require_check(), 1);
    import_other_tools6 = __toESM(require_other_tools(), 1);
    init_reading();
    init_workmux_panes();
    VARIABLES = {
      WM_HANDLE: "{{ base .WorktreePath }}",
      WM_WORKTREE_PATH: "{{ .WorktreePath }}",
      WM_PROJECT_ROOT: '{{ env "HERD_ROOT" }}',
      WM_CONFIG_DIR: "{{ .WorktreePath }}",
      WM_BRANCH_NAME: "{{ .Branch }}",
      WM_TARGET_BRANCH: '{{ env "HERD_TARGET" }}'
    };
    NAMING_KEYS = ["worktree_dir", "worktree_naming", "worktree_prefix"];
  }
});

// src/config/foreign/choose.ts
var choose_exports = {};
__export(choose_exports, {
  foreignProjects: () => foreignProjects,
  readForeign: () => readForeign
});
function codeherdReading(place) {
  const readings = readCodeherd();
  const entry = (0, import_user_file3.configuredEntry)(
    readings.flatMap((reading) => reading.entry ?? []),
    place
  );
  return entry && readings.find((reading) => reading.entry === entry);
}
async function worktreeTool(place) {
  const readers = [codeherdReading, readBouquet, () => readSwarm(place.root), readWorkmux];
  let general;
  for (const read of readers) {
    const reading = await read(place);
    if (reading && !reading.general) return reading;
    general = reading ?? general;
  }
  return general;
}
function withTeam(tool, team) {
  const [below = [], above = []] = [tool, team].map(
    ({ layers }) => layers.flatMap((layer) => (0, import_merge.settingsIn)(import_schema3.PROJECT_SCHEMA, layer))
  );
  const overridden = below.flatMap(({ key, origin, value }) => {
    const winner = above.find((setting) => setting.key === key && setting.value !== value);
    return winner ? [`${(0, import_paths7.shortPath)(origin)}: its ${key} gives way to that of ${(0, import_paths7.shortPath)(winner.origin)}.`] : [];
  });
  return {
    entry: tool.entry,
    layers: [...tool.layers, ...team.layers],
    notes: [...tool.notes, ...team.notes, ...overridden]
  };
}
async function readForeign(place) {
  const [tool, team] = [await worktreeTool(place), readSwarmForge(place.root)];
  const reading = tool && team ? withTeam(tool, team) : tool ?? team;
  if (!reading) return void 0;
  const passedOver = (0, import_other_tools7.foreignFilesIn)(place).filter((path) => !reading.layers.some(({ origin }) => origin === path)).map(
    (path) => `${(0, import_paths7.shortPath)(path)} is not read: ${(0, import_paths7.shortPath)(reading.layers[0]?.origin ?? "")} comes first.`
  );
  return { ...reading, notes: [.../* @__PURE__ */ new Set([...reading.notes, ...passedOver])] };
}
async function foreignProjects() {
  return [
    ...readCodeherd().flatMap(({ entry }) => entry ?? []),
    ...(await swarmRepositories()).map((folder) => ({ name: (0, import_node_path8.basename)(folder), folder, values: {} }))
  ];
}
var import_node_path8, import_paths7, import_merge, import_other_tools7, import_schema3, import_user_file3;
var init_choose = __esm({
  "src/config/foreign/choose.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    import_paths7 = __toESM(require_paths(), 1);
    import_merge = __toESM(require_merge(), 1);
    import_other_tools7 = __toESM(require_other_tools(), 1);
    import_schema3 = __toESM(require_schema(), 1);
    import_user_file3 = __toESM(require_user_file(), 1);
    init_bouquet();
    init_codeherd();
    init_swarm();
    init_swarmforge();
    init_workmux();
  }
});

// <stdin>
module.exports = {
  "config/foreign/bouquet.ts": () => (init_bouquet(), __toCommonJS(bouquet_exports)),
  "config/foreign/choose.ts": () => (init_choose(), __toCommonJS(choose_exports)),
  "config/foreign/codeherd.ts": () => (init_codeherd(), __toCommonJS(codeherd_exports)),
  "config/foreign/keys.ts": () => (init_keys(), __toCommonJS(keys_exports)),
  "config/foreign/reading.ts": () => (init_reading(), __toCommonJS(reading_exports)),
  "config/foreign/swarm-container.ts": () => (init_swarm_container(), __toCommonJS(swarm_container_exports)),
  "config/foreign/swarm.ts": () => (init_swarm(), __toCommonJS(swarm_exports)),
  "config/foreign/swarmforge.ts": () => (init_swarmforge(), __toCommonJS(swarmforge_exports)),
  "config/foreign/workmux-panes.ts": () => (init_workmux_panes(), __toCommonJS(workmux_panes_exports)),
  "config/foreign/workmux.ts": () => (init_workmux(), __toCommonJS(workmux_exports))
};
