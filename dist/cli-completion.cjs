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

// herd:setup/completion-scripts.ts
var require_completion_scripts = __commonJS({
  "herd:setup/completion-scripts.ts"(exports2, module2) {
    module2.exports = require("./setup.cjs")["setup/completion-scripts.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// herd:cli/table/all.ts
var require_all = __commonJS({
  "herd:cli/table/all.ts"(exports2, module2) {
    module2.exports = require("./cli-table.cjs")["cli/table/all.ts"]();
  }
});

// herd:cli/whereabouts.ts
var require_whereabouts = __commonJS({
  "herd:cli/whereabouts.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/whereabouts.ts"]();
  }
});

// herd:agents/catalogue.ts
var require_catalogue = __commonJS({
  "herd:agents/catalogue.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/catalogue.ts"]();
  }
});

// herd:config/load.ts
var require_load = __commonJS({
  "herd:config/load.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/load.ts"]();
  }
});

// herd:config/sources.ts
var require_sources = __commonJS({
  "herd:config/sources.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/sources.ts"]();
  }
});

// herd:lifecycle/layout.ts
var require_layout = __commonJS({
  "herd:lifecycle/layout.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/layout.ts"]();
  }
});

// herd:lifecycle/snapshots/store.ts
var require_store = __commonJS({
  "herd:lifecycle/snapshots/store.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/store.ts"]();
  }
});

// herd:mail/message.ts
var require_message = __commonJS({
  "herd:mail/message.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/message.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:tasks/list.ts
var require_list = __commonJS({
  "herd:tasks/list.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/list.ts"]();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// herd:workspace/ports.ts
var require_ports = __commonJS({
  "herd:workspace/ports.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/ports.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/cli/completion/values.ts
var values_exports = {};
__export(values_exports, {
  valuesOf: () => valuesOf,
  wantsFiles: () => wantsFiles
});
async function refs(project, ...places) {
  if (!project) return [];
  const listing = await (0, import_git.git)(project.root, ["for-each-ref", "--format=%(refname:lstrip=2)", ...places]);
  return listing.split("\n").filter((name) => name && !name.endsWith("/HEAD"));
}
async function addresses(project, word) {
  if (!project) return [];
  const [all, listed] = await Promise.all([(0, import_workspace.listWorkspaces)(project), (0, import_panes.listPanes)()]);
  const panes = listed.filter((pane) => pane.project === project.commonDir && pane.role);
  const typed = all.find(({ branch }) => word.startsWith(`${branch}:`));
  if (typed)
    return panes.filter(({ workspaceId }) => workspaceId === typed.id).map(({ role }) => `${typed.branch}:${role}`);
  const roles = panes.filter(({ type, role }) => type === "agent" && role !== "agent").map(({ role }) => role);
  return [...all.map(({ branch }) => branch), ...roles, import_message.USER];
}
function wantsFiles(kind) {
  return /^(file|dir|folder|path)\b/.test(kind);
}
async function valuesOf(kind, project, word) {
  const parts = kind.split(/ ?\| ?|-or-/);
  const source = Object.entries(SOURCES).find(([name]) => parts.includes(name))?.[1];
  return source ? source(project, word) : parts.length > 1 ? parts : [];
}
var import_node_path, import_catalogue, import_load, import_sources, import_layout, import_store, import_message, import_files, import_git, import_log, import_paths, import_list, import_known_projects, import_panes, import_ports, import_workspace, configOf, workspaces, SOURCES;
var init_values = __esm({
  "src/cli/completion/values.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_catalogue = __toESM(require_catalogue(), 1);
    import_load = __toESM(require_load(), 1);
    import_sources = __toESM(require_sources(), 1);
    import_layout = __toESM(require_layout(), 1);
    import_store = __toESM(require_store(), 1);
    import_message = __toESM(require_message(), 1);
    import_files = __toESM(require_files(), 1);
    import_git = __toESM(require_git(), 1);
    import_log = __toESM(require_log(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_list = __toESM(require_list(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_ports = __toESM(require_ports(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    configOf = (project) => project?.config ?? (0, import_load.loadUserConfig)().config;
    workspaces = async (project) => (project ? await (0, import_workspace.listWorkspaces)(project) : []).map(({ branch }) => branch);
    SOURCES = {
      workspace: workspaces,
      source: workspaces,
      target: workspaces,
      address: addresses,
      role: (project) => configOf(project).team.roles.map(({ name }) => name),
      agent: (project) => [...Object.keys(configOf(project).agents), ...(0, import_catalogue.installedAgents)(), import_catalogue.NO_AGENT],
      layout: (project) => (0, import_layout.layoutNames)(configOf(project)),
      service: (project) => configOf(project).services.map(({ name }) => name),
      port: async (project) => (project ? await (0, import_workspace.listWorkspaces)(project) : []).flatMap((workspace) => Object.keys((0, import_ports.heldPorts)(workspace))),
      project: async () => [...await (0, import_sources.configuredProjects)(), ...await (0, import_known_projects.knownProjects)()].map(({ name }) => name),
      profile: () => (0, import_files.listIfPresent)((0, import_node_path.join)((0, import_paths.configDir)(), "profiles")).map((file) => (0, import_node_path.basename)(file, ".toml")),
      branch: async (project) => [
        ...await refs(project, "refs/heads"),
        ...(await refs(project, "refs/remotes")).map((name) => name.replace(/^[^/]+\//, ""))
      ],
      ref: (project) => refs(project, "refs/heads", "refs/remotes", "refs/tags"),
      task: (project) => (project ? (0, import_list.storedTasks)(project) : []).map(({ id }) => id),
      snapshot: (project) => (project ? (0, import_store.listSnapshots)(project, () => {
      }) : []).map(({ branch }) => branch),
      state: () => import_panes.AGENT_STATES,
      "log-level": () => import_log.LOG_LEVELS
    };
  }
});

// herd:cli/command.ts
var require_command = __commonJS({
  "herd:cli/command.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/command.ts"]();
  }
});

// herd:cli/parse.ts
var require_parse = __commonJS({
  "herd:cli/parse.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/parse.ts"]();
  }
});

// src/cli/completion/wanted.ts
var wanted_exports = {};
__export(wanted_exports, {
  readLine: () => readLine,
  whatIsWanted: () => whatIsWanted
});
function readLine(line) {
  const bare = line.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(['"]).*/gs, (_, open) => open ?? "x");
  const openQuote = /['"]$/.exec(bare)?.[0] ?? "";
  const [, ...before] = (0, import_shell.splitWords)(`${line}\0${openQuote}`);
  return { word: before.pop()?.slice(0, -1) ?? "", before, openQuote };
}
function commandChoices(commands, words) {
  const lead = words.map((word) => `${word} `).join("");
  const below = commands.filter(({ name, group }) => group && name.startsWith(lead));
  const split = below.map(({ name, summary }) => [...name.slice(lead.length).split(" "), summary]);
  return [...new Set(split.map(([first = ""]) => first))].map((value) => ({
    value,
    doc: split.flatMap(([first, second]) => first === value ? second : []).join(", ")
  }));
}
function flagNamed(flags, word) {
  return Object.entries(flags).find(
    ([name, { short }]) => word === `--${name}` || short && word === `-${short}`
  );
}
function kindOf([name, { value }]) {
  return value && ["profile", "log-level"].includes(name) ? name : value;
}
function argumentAt({ name, args = [] }, position) {
  const last = args.at(-1);
  const kind = (args[position] ?? (last?.includes("\u2026") ? last : void 0))?.replace(/[<>[\]…]/g, "");
  return kind === "name" ? name.split(" ")[0] : kind;
}
function whatIsWanted(commands, { before, word }) {
  const { command, words, rest } = (0, import_parse.findCommand)(commands, before[0] === "help" ? before.slice(1) : before);
  const flags = { ...command?.flags, ...import_command.GLOBAL_FLAGS };
  const given = /* @__PURE__ */ new Map();
  const nothing = { choices: [], lead: "", given };
  let position = 0;
  let flagsEnded = false;
  for (let next = rest.shift(); next !== void 0; next = rest.shift()) {
    const [spelt = "", inline] = next.split(/=(.*)/s);
    const flag = flagsEnded ? void 0 : flagNamed(flags, spelt);
    if (flag) {
      const value = flag[1].value ? inline ?? rest.shift() : "";
      if (value === void 0) return { ...nothing, kind: kindOf(flag) };
      given.set(flag[0], value);
    } else if (next === "--" && !flagsEnded) flagsEnded = true;
    else position++;
  }
  if (word.startsWith("-") && !flagsEnded) {
    const [spelt = "", inline] = word.split("=");
    const flag = inline === void 0 ? void 0 : flagNamed(flags, spelt);
    if (flag) return { ...nothing, kind: kindOf(flag), lead: `${spelt}=` };
    const offered = Object.entries(flags).filter(([name, { repeats }]) => repeats || !given.has(name));
    return { ...nothing, choices: offered.map(([name, { doc }]) => ({ value: `--${name}`, doc })) };
  }
  if (!command) return { ...nothing, choices: commandChoices(commands, words) };
  return { ...nothing, kind: argumentAt(command, position + (given.has("all") ? 1 : 0)) };
}
var import_shell, import_command, import_parse;
var init_wanted = __esm({
  "src/cli/completion/wanted.ts"() {
    "use strict";
    import_shell = __toESM(require_shell(), 1);
    import_command = __toESM(require_command(), 1);
    import_parse = __toESM(require_parse(), 1);
  }
});

// src/cli/completion/complete.ts
var complete_exports = {};
__export(complete_exports, {
  complete: () => complete,
  script: () => script
});
function shellOf(call) {
  const shell = import_completion_scripts.SHELLS.find((known) => known === call.args[0]);
  if (!shell)
    throw call.usage(`There are completions for ${import_completion_scripts.SHELLS.join(", ")}, and none for "${call.args[0]}".`);
  return shell;
}
function forBash(value, { word, openQuote }, tail) {
  const typed = openQuote ? tail : (0, import_shell2.splitWords)(tail)[0] ?? "";
  const rest = value.slice(word.length - typed.length);
  if (openQuote === "'") return rest.replaceAll("'", "'\\''");
  if (openQuote) return rest.replace(/["\\$`]/g, "\\$&").replaceAll("!", '"\\!"');
  return rest.replace(/[^\w./:=@%+,\u0080-\uffff-]/g, "\\$&");
}
function spell(shell, { value, doc }, line, tail) {
  if (shell === "bash") return forBash(value, line, tail);
  const [name, divider] = shell === "zsh" ? [value.replace(/[\\:]/g, "\\$&"), ":"] : [value, "	"];
  return doc ? `${name}${divider}${doc}` : name;
}
async function script(call) {
  call.terminal.print(import_completion_scripts.COMPLETION_SCRIPTS[shellOf(call)]);
}
async function complete(call) {
  const shell = shellOf(call);
  const line = readLine(call.args[1] ?? "");
  const { choices, kind, lead, given } = whatIsWanted(import_all.COMMANDS, line);
  if (kind && wantsFiles(kind)) return call.terminal.print(import_completion_scripts.FILES);
  if (given.get("profile")) process.env.HERD_PROFILE = given.get("profile");
  const values = kind ? await valuesOf(kind, await (0, import_whereabouts.findProject)(given.get("project")), line.word.slice(lead.length)) : [];
  const all = [...choices, ...[...new Set(values)].map((value) => ({ value: lead + value }))];
  const offered = all.filter(({ value }) => shell !== "bash" || value.startsWith(line.word));
  call.terminal.print(
    offered.map((choice) => spell(shell, choice, line, call.args[2] ?? line.word)).join("\n")
  );
}
var import_completion_scripts, import_shell2, import_all, import_whereabouts;
var init_complete = __esm({
  "src/cli/completion/complete.ts"() {
    "use strict";
    import_completion_scripts = __toESM(require_completion_scripts(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    import_all = __toESM(require_all(), 1);
    import_whereabouts = __toESM(require_whereabouts(), 1);
    init_values();
    init_wanted();
  }
});

// <stdin>
module.exports = {
  "cli/completion/complete.ts": () => (init_complete(), __toCommonJS(complete_exports)),
  "cli/completion/values.ts": () => (init_values(), __toCommonJS(values_exports)),
  "cli/completion/wanted.ts": () => (init_wanted(), __toCommonJS(wanted_exports))
};
