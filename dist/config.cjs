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

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/config/fields.ts
var fields_exports = {};
__export(fields_exports, {
  childOf: () => childOf,
  choice: () => choice,
  commands: () => commands,
  flag: () => flag,
  integer: () => integer,
  list: () => list,
  map: () => map,
  required: () => required,
  table: () => table,
  text: () => text,
  withDefault: () => withDefault
});
function text(doc, traits = {}) {
  return { shape: { type: "string" }, doc, ...traits };
}
function choice(doc, choices, traits = {}) {
  return { shape: { type: "string", choices }, doc, ...traits };
}
function integer(doc, min, max, traits = {}) {
  return { shape: { type: "integer", min, max }, doc, ...traits };
}
function flag(doc, fallback, traits = {}) {
  return { shape: { type: "boolean" }, doc, fallback, ...traits };
}
function list(doc, item, traits = {}) {
  return { shape: { type: "list", item, orSingle: false }, doc, fallback: [], ...traits };
}
function commands(doc) {
  return {
    shape: { type: "list", item: text("A shell command."), orSingle: true },
    doc,
    fallback: [],
    guarded: true
  };
}
function map(doc, item, traits = {}) {
  return { shape: { type: "map", item }, doc, ...traits };
}
function table(doc, fields, traits = {}) {
  return { shape: { type: "table", fields }, doc, ...traits };
}
function withDefault(field, fallback) {
  return { ...field, fallback };
}
function required(field) {
  return { ...field, required: true };
}
function childOf({ shape }, key) {
  if (shape.type === "map") return shape.item;
  return shape.type === "table" && Object.hasOwn(shape.fields, key) ? shape.fields[key] : void 0;
}
var init_fields = __esm({
  "src/config/fields.ts"() {
    "use strict";
  }
});

// src/config/check.ts
var check_exports = {};
__export(check_exports, {
  checkValues: () => checkValues,
  isTable: () => isTable,
  keyName: () => keyName
});
function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
function keyName(path) {
  const part = (key) => typeof key === "number" ? `[${key}]` : `.${/^[\w-]+$/.test(key) ? key : JSON.stringify(key)}`;
  return path.map(part).join("").slice(1);
}
function expected(shape) {
  if (shape.type === "string")
    return shape.choices ? shape.choices.map((name) => `"${name}"`).join(" or ") : "text in quotes";
  if (shape.type === "integer") return `a whole number from ${shape.min} to ${shape.max}`;
  if (shape.type === "boolean") return "true or false";
  if (shape.type === "list") return shape.orSingle ? "a command or a list of commands" : "a list, as in [\u2026]";
  return "a table";
}
function fits(shape, value) {
  if (shape.type === "string")
    return typeof value === "string" && (shape.choices?.includes(value) ?? !value.includes("\0"));
  if (shape.type === "integer")
    return Number.isInteger(value) && Number(value) >= shape.min && Number(value) <= shape.max;
  if (shape.type === "boolean") return typeof value === "boolean";
  return shape.type === "list" ? Array.isArray(value) : isTable(value);
}
function misplaced(key, root) {
  if (childOf(root, key)) return ` "${key}" belongs at the top, above the first [table].`;
  const sections = root.shape.type === "table" ? Object.entries(root.shape.fields) : [];
  const home3 = sections.find(([, section]) => section.shape.type === "table" && childOf(section, key));
  return home3 && ` "${key}" belongs under [${home3[0]}].`;
}
function checkValues(root, values, origin) {
  const fail = (problem) => {
    throw new import_errors.HerdError("usage", `${(0, import_paths.shortPath)(origin)}: ${problem}`);
  };
  function entries(field, value, path) {
    const known = field.shape.type === "table" ? field.shape.fields : {};
    const checked = Object.entries(value).map(([key, inner]) => {
      const child = key === "__proto__" ? void 0 : childOf(field, key);
      if (child) return [key, check(child, inner, [...path, key])];
      return fail(
        `unknown key "${keyName([...path, key])}".${misplaced(key, root) ?? (0, import_wording.didYouMean)(key, Object.keys(known))}`
      );
    });
    const missing = Object.keys(known).find((key) => known[key]?.required && !(key in value));
    return missing ? fail(`"${keyName(path)}" needs "${missing}".`) : Object.fromEntries(checked);
  }
  function check(field, given, path) {
    const { shape } = field;
    const isVariable = path.at(-2) === "env" && shape.type === "string" && /number|boolean/.test(typeof given);
    let value = isVariable ? String(given) : shape.type === "list" && shape.orSingle && typeof given === "string" ? [given] : given;
    if (!fits(shape, value)) {
      const hint = shape.type === "string" && shape.choices ? (0, import_wording.didYouMean)(String(value), shape.choices) : "";
      fail(
        `"${keyName(path)}" must be ${expected(shape)}, not ${isTable(value) ? "a table" : JSON.stringify(value)}.${hint}`
      );
    }
    if (shape.type === "list")
      value = value.map((item, at) => check(shape.item, item, [...path, at]));
    else if (isTable(value)) value = entries(field, value, path);
    const problem = field.problem?.(value);
    return problem ? fail(`"${keyName(path)}" ${problem}.`) : value;
  }
  return check(root, values, []);
}
var import_errors, import_paths, import_wording;
var init_check = __esm({
  "src/config/check.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    init_fields();
  }
});

// src/config/merge.ts
var merge_exports = {};
__export(merge_exports, {
  settingsIn: () => settingsIn,
  toTable: () => toTable,
  withDefaults: () => withDefaults
});
function isGuarded({ guarded }, value) {
  return typeof guarded === "function" ? guarded(value) : guarded === true;
}
function settingsIn(root, layer) {
  const visit = (field, value, path, above) => {
    const guarded = above || isGuarded(field, value);
    if (!isTable(value)) {
      return [
        {
          path,
          key: keyName(path),
          value,
          origin: layer.origin,
          needsTrust: guarded && !!layer.fromRepository
        }
      ];
    }
    return Object.entries(value).flatMap(([key, inner]) => {
      const child = childOf(field, key);
      return child ? visit(child, inner, [...path, key], guarded) : [];
    });
  };
  return visit(root, layer.values, [], false);
}
function toTable(settings) {
  const root = {};
  for (const { path, value } of settings) {
    let table2 = root;
    for (const key of path.slice(0, -1)) {
      if (!Object.hasOwn(table2, key)) table2[key] = {};
      table2 = table2[key];
    }
    table2[path.at(-1) ?? ""] = value;
  }
  return root;
}
function withDefaults(field, given) {
  const { shape } = field;
  const value = given ?? field.fallback;
  if (shape.type === "list")
    return value?.map((item) => withDefaults(shape.item, item));
  if (shape.type !== "table" && shape.type !== "map") return value;
  const table2 = value ?? {};
  const children = shape.type === "table" ? Object.entries(shape.fields) : Object.keys(table2).map((key) => [key, shape.item]);
  return Object.fromEntries(children.map(([key, child]) => [key, withDefaults(child, table2[key])]));
}
var init_merge = __esm({
  "src/config/merge.ts"() {
    "use strict";
    init_check();
    init_fields();
  }
});

// herd:config/sections/common.ts
var require_common = __commonJS({
  "herd:config/sections/common.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/common.ts"]();
  }
});

// herd:config/sections/container.ts
var require_container = __commonJS({
  "herd:config/sections/container.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/container.ts"]();
  }
});

// herd:config/sections/join.ts
var require_join = __commonJS({
  "herd:config/sections/join.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/join.ts"]();
  }
});

// herd:config/sections/lifecycle.ts
var require_lifecycle = __commonJS({
  "herd:config/sections/lifecycle.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/lifecycle.ts"]();
  }
});

// herd:config/sections/mail.ts
var require_mail = __commonJS({
  "herd:config/sections/mail.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/mail.ts"]();
  }
});

// herd:config/sections/panes.ts
var require_panes = __commonJS({
  "herd:config/sections/panes.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/panes.ts"]();
  }
});

// herd:config/sections/safety.ts
var require_safety = __commonJS({
  "herd:config/sections/safety.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/safety.ts"]();
  }
});

// herd:config/sections/tasks.ts
var require_tasks = __commonJS({
  "herd:config/sections/tasks.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/tasks.ts"]();
  }
});

// herd:config/sections/team.ts
var require_team = __commonJS({
  "herd:config/sections/team.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/team.ts"]();
  }
});

// src/config/schema.ts
var schema_exports = {};
__export(schema_exports, {
  PROJECT_SCHEMA: () => PROJECT_SCHEMA,
  USER_SCHEMA: () => USER_SCHEMA
});
var import_common, import_container, import_join, import_lifecycle, import_mail, import_panes, import_safety, import_tasks, import_team, range, KEYS, PROJECT_SCHEMA, USER_SCHEMA;
var init_schema = __esm({
  "src/config/schema.ts"() {
    "use strict";
    init_fields();
    import_common = __toESM(require_common(), 1);
    import_container = __toESM(require_container(), 1);
    import_join = __toESM(require_join(), 1);
    import_lifecycle = __toESM(require_lifecycle(), 1);
    import_mail = __toESM(require_mail(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_safety = __toESM(require_safety(), 1);
    import_tasks = __toESM(require_tasks(), 1);
    import_team = __toESM(require_team(), 1);
    range = list("The lowest and highest port to lease.", integer("A port.", 1, 65535), {
      problem: ([low = 1, high = 0, extra]) => low <= high && !extra ? void 0 : "must be [low, high], as in [10000, 32767]"
    });
    KEYS = {
      agent: text('An [agents] name, a command, or "none". Default: $CODING_AGENT, else the first agent found.', {
        guarded: (name) => !(0, import_panes.isPlainAgent)(name)
      }),
      base: text("The branch that work starts from. Default: origin's HEAD branch, else the main checkout's."),
      worktree_dir: withDefault(
        text("Where a new worktree goes, relative to the main checkout.", { guarded: true }),
        "../{{ .Project }}__worktrees/{{ .Slug }}"
      ),
      mode: withDefault(
        choice("One tmux window per workspace, or one session.", ["window", "session"]),
        "window"
      ),
      session_name: text(
        "The tmux session's name. Default: the project's, or in session mode {{ .SessionName }}."
      ),
      editor: text("The editor pane's command. Default: $VISUAL, $EDITOR, nvim, vim.", { guarded: true }),
      layout: withDefault(text('"solo", "pair", "dev", or a [layouts] name.'), "pair"),
      ...import_lifecycle.preparation,
      ...import_join.joinSections,
      ...import_safety.safetySections,
      // The default lies below the kernel's ephemeral ports.
      ports: table("Port leases.", { range: withDefault(range, [1e4, 32767]) }),
      env: (0, import_common.variables)("Variables for every hook and pane."),
      services: import_panes.services,
      agents: import_panes.agents,
      layouts: import_panes.layouts,
      ...import_mail.mailSections,
      team: import_team.team,
      tasks: import_tasks.tasks,
      container: import_container.container
    };
    PROJECT_SCHEMA = table("A project's herd config.", KEYS);
    USER_SCHEMA = table("A user's herd config.", {
      ...KEYS,
      projects_dir: withDefault(text("Where clones go: <projects_dir>/<host>/<owner>/<name>."), "~/projects"),
      projects: map(
        "Projects, by name.",
        table("A project, and the keys that apply to it alone.", {
          repo: text("Its git URL."),
          path: text("Its folder."),
          ...KEYS
        })
      )
    });
  }
});

// src/config/other-tools.ts
var other_tools_exports = {};
__export(other_tools_exports, {
  BOUQUET_CHOICE: () => BOUQUET_CHOICE,
  REPOSITORY_FILES: () => REPOSITORY_FILES,
  SWARMFORGE_FOLDERS: () => SWARMFORGE_FOLDERS,
  foreignFilesIn: () => foreignFilesIn,
  foreignVariables: () => foreignVariables,
  hasForeignProjects: () => hasForeignProjects,
  hasSwarmConfig: () => hasSwarmConfig,
  mayHaveForeignConfig: () => mayHaveForeignConfig,
  repositoryHabits: () => repositoryHabits,
  userFolder: () => userFolder
});
function userFolder(tool) {
  const homes = /* @__PURE__ */ new Set([(0, import_paths2.xdgDir)("XDG_CONFIG_HOME", ".config"), (0, import_node_path.join)((0, import_paths2.home)(), ".config")]);
  return [...homes].map((folder) => (0, import_node_path.join)(folder, tool)).find(import_node_fs.existsSync);
}
function hasSwarmConfig() {
  return !!(process.env.SWARM_AI_WORKING_DIR || process.env.AI_WORKING_DIR || userFolder("swarm"));
}
function hasForeignProjects() {
  return hasSwarmConfig() || userFolder("codeherd") !== void 0;
}
function foreignFilesIn({ root }) {
  return Object.values(REPOSITORY_FILES).flatMap((names) => names.map((name) => (0, import_node_path.join)(root, name))).filter(import_node_fs.existsSync);
}
function mayHaveForeignConfig(place) {
  return hasForeignProjects() || !!(userFolder("bouquet") || userFolder("workmux")) || foreignFilesIn(place).length > 0 || (0, import_node_fs.existsSync)((0, import_node_path.join)(place.commonDir, BOUQUET_CHOICE));
}
function repositoryHabits(folder) {
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, REPOSITORY_FILES.swarmforge[0])) ? { branch: "master", ignore: SWARMFORGE_FOLDERS } : {};
}
function foreignVariables() {
  const editor = process.env.ZPROJ_EDITOR?.trim();
  const cooldown = process.env.ZPROJ_NOTIFY_COOLDOWN?.trim();
  const layers = editor ? [{ origin: "$ZPROJ_EDITOR", values: { editor } }] : [];
  if (!cooldown) return { layers, notes: [] };
  const interval = Math.ceil(Number(cooldown));
  return interval >= 0 && interval <= 3600 ? {
    layers: [...layers, { origin: "$ZPROJ_NOTIFY_COOLDOWN", values: { notify: { interval } } }],
    notes: []
  } : { layers, notes: [`$ZPROJ_NOTIFY_COOLDOWN has no effect: "${cooldown}" is not 0 to 3600 seconds.`] };
}
var import_node_fs, import_node_path, import_paths2, REPOSITORY_FILES, BOUQUET_CHOICE, SWARMFORGE_FOLDERS;
var init_other_tools = __esm({
  "src/config/other-tools.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_paths2 = __toESM(require_paths(), 1);
    REPOSITORY_FILES = {
      bouquet: [".bouquet.toml"],
      workmux: [".workmux.yaml", ".workmux.yml"],
      swarmforge: ["swarmforge/swarmforge.conf"]
    };
    BOUQUET_CHOICE = "herd/bouquet.json";
    SWARMFORGE_FOLDERS = [
      ".swarmforge/",
      ".worktrees/",
      "swarmtools/",
      "logs/",
      "agent_context/"
    ];
  }
});

// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
  let lines = string.slice(0, ptr).split(/\r?\n/);
  return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
  let lines = string.split(/\r?\n/);
  let codeblock = "";
  let numberLen = (Math.log10(line + 1) | 0) + 1;
  for (let i = line - 1; i <= line + 1; i++) {
    let l = lines[i - 1];
    if (!l)
      continue;
    codeblock += i.toString().padEnd(numberLen, " ");
    codeblock += ":  ";
    codeblock += l;
    codeblock += "\n";
    if (i === line) {
      codeblock += " ".repeat(numberLen + column + 2);
      codeblock += "^\n";
    }
  }
  return codeblock;
}
var TomlError;
var init_error = __esm({
  "node_modules/smol-toml/dist/error.js"() {
    TomlError = class _TomlError extends Error {
      line;
      column;
      codeblock;
      constructor(message, options) {
        const [line, column] = getLineColFromPtr(options.toml, options.ptr);
        const codeblock = makeCodeBlock(options.toml, line, column);
        super(`Invalid TOML document: ${message}

${codeblock}`, options);
        this.line = line;
        this.column = column;
        this.codeblock = codeblock;
      }
      /** @internal */
      static x(message, ctx, ptr) {
        throw new _TomlError(message, { toml: ctx.s, ptr: ptr ?? ctx.p });
      }
    };
  }
});

// node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
  let startPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p++);
  let first = c;
  let isLiteral = c === 39;
  let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
  if (isMultiline) {
    if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10)
      ctx.p++;
    else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)
      ctx.p += 2;
  }
  let parsed = "";
  let sliceStart = ctx.p;
  let state = 0;
  for (; ctx.p < ctx.s.length; ctx.p++) {
    c = ctx.s.charCodeAt(ctx.p);
    if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) {
      state = state && 3;
    } else if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in strings", ctx);
    } else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
      if (isMultiline) {
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
      }
      if (!state) {
        let s = ctx.s.slice(sliceStart, ctx.p);
        parsed = parsed ? parsed + s : s;
      }
      ctx.p += isMultiline ? 3 : 1;
      return parsed;
    } else if (!state) {
      if (!isLiteral && c === 92) {
        parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
        state = 1;
      }
    } else if (state === 1) {
      if (c === 120 || c === 117 || c === 85) {
        let errPtr = ctx.p++ - 1;
        let value = 0;
        let len = c === 120 ? 2 : c === 117 ? 4 : 8;
        for (let j = 0; j < len; j++, ctx.p++) {
          let hex = ctx.s.charCodeAt(ctx.p);
          let digit = (
            /* 0-9 */
            hex >= 48 && hex <= 57 ? hex - 48 : (
              /* A-F */
              hex >= 65 && hex <= 70 ? hex - 65 + 10 : (
                /* a-f */
                hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1
              )
            )
          );
          if (digit < 0)
            TomlError.x("invalid non-hex character in unicode escape", ctx);
          value = value << 4 | digit;
        }
        if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) {
          TomlError.x("invalid unicode escape", ctx, errPtr);
        }
        parsed += String.fromCodePoint(value);
        sliceStart = ctx.p--;
        state = 0;
      } else if (isMultiline && (c === 32 || c === 9)) {
        state = 2;
      } else {
        if (c === 98)
          parsed += "\b";
        else if (c === 116)
          parsed += "	";
        else if (c === 110)
          parsed += "\n";
        else if (c === 102)
          parsed += "\f";
        else if (c === 114)
          parsed += "\r";
        else if (c === 101)
          parsed += "\x1B";
        else if (c === 34)
          parsed += '"';
        else if (c === 92)
          parsed += "\\";
        else
          TomlError.x("unrecognised escape sequence", ctx);
        sliceStart = ctx.p + 1;
        state = 0;
      }
    } else if (c !== 32 && c !== 9) {
      if (state === 2)
        TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
      state = !isLiteral && c === 92 ? 1 : 0;
      sliceStart = ctx.p;
    }
  }
  TomlError.x("unfinished string", ctx, startPtr);
}
var init_primitive = __esm({
  "node_modules/smol-toml/dist/primitive.js"() {
    init_error();
  }
});

// node_modules/smol-toml/dist/date.js
var DATE_TIME_RE, TomlDate;
var init_date = __esm({
  "node_modules/smol-toml/dist/date.js"() {
    DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
    TomlDate = class _TomlDate extends Date {
      #hasDate = false;
      #hasTime = false;
      #offset = null;
      constructor(date, fasttype, unsafeDelim) {
        let hasDate = true;
        let hasTime = true;
        let offset = "Z";
        let c;
        if (typeof date === "string") {
          if (fasttype)
            prep: {
              if (fasttype < 3) {
                if (+date.slice(11, 13) > 23) {
                  date = "";
                  break prep;
                }
                if (fasttype === 2) {
                  offset = null;
                  date += "Z";
                } else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) {
                  offset = date.slice(date.length - 6);
                }
                if (unsafeDelim)
                  date = date.slice(0, 10) + "T" + date.slice(11);
              } else if (fasttype === 4) {
                date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
              }
              hasDate = fasttype !== 4;
              hasTime = fasttype !== 3;
            }
          else {
            let match = date.match(DATE_TIME_RE);
            if (match) {
              if (!match[1]) {
                hasDate = false;
                date = `0000-01-01T${date}`;
              }
              hasTime = !!match[2];
              hasTime && date[10] === " " && (date = date.replace(" ", "T"));
              if (match[2] && +match[2] > 23) {
                date = "";
              } else {
                offset = match[3] || null;
                if (!offset && hasTime)
                  date += "Z";
              }
            } else {
              date = "";
            }
          }
        }
        super(date);
        if (!isNaN(this.getTime())) {
          this.#hasDate = hasDate;
          this.#hasTime = hasTime;
          this.#offset = offset;
        }
      }
      isDateTime() {
        return this.#hasDate && this.#hasTime;
      }
      isLocal() {
        return !this.#hasDate || !this.#hasTime || !this.#offset;
      }
      isDate() {
        return this.#hasDate && !this.#hasTime;
      }
      isTime() {
        return this.#hasTime && !this.#hasDate;
      }
      isValid() {
        return this.#hasDate || this.#hasTime;
      }
      toISOString() {
        let iso = super.toISOString();
        if (this.isDate())
          return iso.slice(0, 10);
        if (this.isTime())
          return iso.slice(11, 23);
        if (this.#offset === null)
          return iso.slice(0, -1);
        if (this.#offset === "Z" || this.#offset === "z")
          return iso;
        let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
        offset = this.#offset[0] === "-" ? offset : -offset;
        let offsetDate = new Date(this.getTime() - offset * 6e4);
        return offsetDate.toISOString().slice(0, -1) + this.#offset;
      }
      static wrapAsOffsetDateTime(jsDate, offset = "Z") {
        let date = new _TomlDate(jsDate);
        date.#offset = offset;
        return date;
      }
      static wrapAsLocalDateTime(jsDate) {
        let date = new _TomlDate(jsDate);
        date.#offset = null;
        return date;
      }
      static wrapAsLocalDate(jsDate) {
        let date = new _TomlDate(jsDate);
        date.#hasTime = false;
        date.#offset = null;
        return date;
      }
      static wrapAsLocalTime(jsDate) {
        let date = new _TomlDate(jsDate);
        date.#hasDate = false;
        date.#offset = null;
        return date;
      }
    };
  }
});

// node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
  return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
  return char === 32 || char === 9 || char === 10 || char === 13 || // Structure end or next value delimiter
  delim && (char === delim || char === 44) || // Comment
  char === 35;
}
function extractValue(ctx, end) {
  let errPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p);
  if (c === 91 || c === 123) {
    ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
    let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
    ctx.d++;
    return value;
  }
  if (c === 34 || c === 39) {
    return parseString(ctx);
  }
  if (c === 116) {
    if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, true;
  }
  if (c === 102) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, false;
  }
  if (c === 43 || c === 45) {
    return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) {
    return parseDate(ctx, c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 2) === 58) {
    return parseTime(ctx, c, end);
  }
  return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
  let c = startChr;
  let state = 0;
  let hasUnderscores = false;
  if (c === 105) {
    if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, (sign || 1) / 0;
  }
  if (c === 110) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, NaN;
  }
  if (c === 48) {
    if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr))
      return ctx.bi === true ? 0n : 0;
    if (!sign) {
      if (c === 120)
        return parseIntegerBaseN(ctx, startPtr, 16, endChr);
      else if (c === 98)
        return parseIntegerBaseN(ctx, startPtr, 2, endChr);
      else if (c === 111)
        return parseIntegerBaseN(ctx, startPtr, 8, endChr);
    }
    if (c === 46)
      state = 2;
    else if (c === 101 || c === 69)
      state = 4;
    else
      TomlError.x("illegal leading zero", ctx, startPtr);
  } else if (!isDigit(c))
    TomlError.x("invalid value", ctx, startPtr);
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (!state)
      state = 1;
    if (c === 95) {
      if (!(state & 1))
        TomlError.x("illegal underscore", ctx);
      state += 11;
      hasUnderscores = true;
    } else if (state === 1 && c === 46)
      state = 2;
    else if ((state === 1 || state === 3) && (c === 101 || c === 69))
      state = 4;
    else if (state === 4 && (c === 43 || c === 45)) {
      state = 6;
    } else if (!isDigit(c))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (state > 9)
      state -= 11;
    else if (!(state & 1))
      state++;
  }
  if (!state) {
    let val = (startChr - 48) * (sign || 1);
    return ctx.bi === true ? BigInt(val) : val;
  }
  if (!(state & 1))
    TomlError.x("unfinished numeric value", ctx, startPtr);
  let str = ctx.s.slice(startPtr, ctx.p);
  if (hasUnderscores)
    str = str.replaceAll("_", "");
  return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
  let c, underscore = 1;
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (c === 95) {
      if (underscore & 1)
        TomlError.x("illegal underscore", ctx);
      underscore = 3;
    } else if (!isDigit(c, base))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (underscore & 1)
      underscore--;
  }
  if (underscore & 1)
    TomlError.x("unfinished numeric value", ctx);
  let str = ctx.s.slice(startPtr + 2, ctx.p);
  if (underscore)
    str = str.replaceAll("_", "");
  return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
  if (ctx.bi !== true)
    int: {
      let val = parseInt(str, base);
      if (!Number.isSafeInteger(val)) {
        if (ctx.bi)
          break int;
        TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
      }
      return val;
    }
  return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
  let startPtr = ctx.p++, unsafeSeparator;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) {
    return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
  }
  ctx.p += 5;
  if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
    TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
  if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) {
    let t2 = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t2, 3, false, startPtr);
  }
  if (ctx.s.charCodeAt(ctx.p += 3) !== 58)
    TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
  if (ctx.s.charCodeAt(ctx.p += 3) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  if (c = ctx.s.charCodeAt(ctx.p)) {
    if (c === 90 || c === 122) {
      let t2 = ctx.s.slice(startPtr, ++ctx.p);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, "[+00:00]");
    }
    if (c === 43 || c === 45) {
      let t2 = ctx.s.slice(startPtr, ctx.p += 6);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
    }
  }
  let t = ctx.s.slice(startPtr, ctx.p);
  return readDate(ctx, t, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
  let start = ctx.p;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
    return parseNumber(ctx, --ctx.p, c, 0, endChr);
  }
  if (ctx.s.charCodeAt(ctx.p += 4) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  let t = ctx.s.slice(start, ctx.p);
  return readDate(ctx, t, 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
  if (ctx.ld) {
    let date = new TomlDate(str, type, unsafeDelim);
    if (!date.isValid())
      TomlError.x("invalid date", ctx, errPtr);
    return date;
  }
  try {
    if (temporalSuffix)
      str += temporalSuffix;
    switch (type) {
      case 1:
        return Temporal.ZonedDateTime.from(str);
      case 2:
        return Temporal.PlainDateTime.from(str);
      case 3:
        return Temporal.PlainDate.from(str);
      case 4:
        return Temporal.PlainTime.from(str);
    }
  } catch (e) {
    TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
  }
}
var init_extract = __esm({
  "node_modules/smol-toml/dist/extract.js"() {
    init_primitive();
    init_struct();
    init_error();
    init_date();
  }
});

// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
  for (; ctx.p < ctx.s.length; ctx.p++) {
    let c = ctx.s.charCodeAt(ctx.p);
    if (c === 10)
      break;
    if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
      ctx.p++;
      break;
    }
    if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in comments", ctx);
    }
  }
}
function skipVoid(ctx, banNewLines, banComments) {
  let c;
  while (ctx.p < ctx.s.length) {
    while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)))
      ctx.p++;
    if (banComments || c !== 35)
      break;
    skipComment(ctx);
  }
}
var init_util = __esm({
  "node_modules/smol-toml/dist/util.js"() {
    init_error();
  }
});

// node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
  let startPtr;
  let state = 0;
  let parsed = [];
  let sliceStart;
  let c = ctx.s.charCodeAt(startPtr = ctx.p);
  do {
    if (c === end) {
      if (!state)
        TomlError.x("unexpected end of key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      return ctx.p++, parsed;
    } else if (c === 46) {
      if (!state)
        TomlError.x("illegal empty bare key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      state = 0;
    } else if (!state && (c === 34 || c === 39)) {
      if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2))
        TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
      parsed.push(parseString(ctx));
      state = 2;
      ctx.p--;
    } else if (c === 32 || c === 9) {
      if (state === 1) {
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
        state = 2;
      }
    } else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) {
      TomlError.x("illegal character in key", ctx);
    } else if (!state) {
      state = 1;
      sliceStart = ctx.p;
    }
  } while (c = ctx.s.charCodeAt(++ctx.p));
  TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
  let startPtr = ctx.p++;
  let res = /* @__PURE__ */ Object.create(null);
  let seen = /* @__PURE__ */ new Set();
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
      ctx.p++;
      return res;
    }
    let k;
    let t = res;
    let hasOwn = false;
    let errPtr = ctx.p;
    let key = parseKey(ctx);
    for (let i = 0; i < key.length; i++) {
      if (i)
        t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      k = key[i];
      if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) {
        TomlError.x("trying to redefine an already defined value", ctx, errPtr);
      }
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor")) {
        t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
        break;
      }
      if (!hasOwn && unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
      }
    }
    if (hasOwn) {
      TomlError.x("trying to redefine an already defined value", ctx, errPtr);
    }
    skipVoid(ctx, true, true);
    let value = extractValue(
      ctx,
      125
      /* } */
    );
    if (t && typeof (t[k] = value) === "object")
      seen.add(value);
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
  let startPtr = ctx.p++;
  let res = [];
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
      ctx.p++;
      return res;
    }
    res.push(extractValue(
      ctx,
      93
      /* ] */
    ));
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished array", ctx, startPtr);
}
var init_struct = __esm({
  "node_modules/smol-toml/dist/struct.js"() {
    init_primitive();
    init_extract();
    init_util();
    init_error();
  }
});

// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table2, meta, type) {
  let t = table2;
  let m = meta;
  let k;
  let hasOwn = false;
  let state;
  for (let i = 0; i < key.length; i++) {
    if (i) {
      t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      m = (state = m[k]).c;
      if (type === 0 && (state.t === 1 || state.t === 2)) {
        return null;
      }
      if (state.t === 2) {
        let l = t.length - 1;
        t = t[l];
        m = m[l].c;
      }
    }
    k = key[i];
    if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) {
      return null;
    }
    if (!hasOwn) {
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor"))
        return false;
      if (unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
        Object.defineProperty(m, k, { enumerable: true, configurable: true, writable: true });
      }
      m[k] = {
        t: i < key.length - 1 && type === 2 ? 3 : type,
        d: false,
        i: 0,
        c: /* @__PURE__ */ Object.create(null)
      };
    }
  }
  state = m[k];
  if (state.t !== type && !(type === 1 && state.t === 3)) {
    return null;
  }
  if (type === 2) {
    if (!state.d) {
      state.d = true;
      t[k] = [];
    }
    t[k].push(t = /* @__PURE__ */ Object.create(null));
    state.c[state.i++] = state = { t: 1, d: false, i: 0, c: /* @__PURE__ */ Object.create(null) };
  }
  if (state.d) {
    return null;
  }
  state.d = true;
  if (type === 1) {
    t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
  } else if (type === 0 && hasOwn) {
    return null;
  }
  return [k, t, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
  if (peek === null || ctx.uk === 2)
    TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
  let ctx = {
    s: toml,
    p: 0,
    d: options.maxDepth ?? 1e3,
    bi: options.integersAsBigInt ?? false,
    ld: options.useLegacyDate ?? true,
    uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
  };
  let res = /* @__PURE__ */ Object.create(null);
  let meta = /* @__PURE__ */ Object.create(null);
  let tmp;
  let skipping = false;
  let tbl = res;
  let m = meta;
  if (toml.charCodeAt(0) === 65279)
    ctx.p++;
  skipVoid(ctx);
  while (ctx.p < toml.length) {
    if (toml.charCodeAt(ctx.p) === 91) {
      let isTableArray = toml.charCodeAt(++ctx.p) === 91;
      tmp = ctx.p += +isTableArray;
      skipping = false;
      let k = parseKey(
        ctx,
        93
        /* ] */
      );
      if (isTableArray) {
        if (toml.charCodeAt(ctx.p) !== 93) {
          TomlError.x("expected end of table array declaration", ctx);
        }
        ctx.p++;
      }
      let p = peekTable(
        ctx,
        k,
        res,
        meta,
        isTableArray ? 2 : 1
        /* Type.EXPLICIT */
      );
      if (!p) {
        validateTablePeek(ctx, p, tmp);
        skipping = true;
      } else {
        m = p[2];
        tbl = p[1];
      }
    } else {
      tmp = ctx.p;
      let k = parseKey(ctx);
      let p = peekTable(
        ctx,
        k,
        tbl,
        m,
        0
        /* Type.DOTTED */
      );
      if (!p && !skipping)
        validateTablePeek(ctx, p, tmp);
      skipVoid(ctx, true, true);
      let v = extractValue(ctx, void 0);
      if (p && !skipping)
        p[1][p[0]] = v;
    }
    skipVoid(ctx, true);
    if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) {
      TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
    }
    skipVoid(ctx);
  }
  return res;
}
var init_parse = __esm({
  "node_modules/smol-toml/dist/parse.js"() {
    init_struct();
    init_extract();
    init_util();
    init_error();
  }
});

// node_modules/smol-toml/dist/stringify.js
var HAS_WELLFORMED;
var init_stringify = __esm({
  "node_modules/smol-toml/dist/stringify.js"() {
    HAS_WELLFORMED = !!"".isWellFormed;
  }
});

// node_modules/smol-toml/dist/index.js
var init_dist = __esm({
  "node_modules/smol-toml/dist/index.js"() {
    init_parse();
    init_stringify();
    init_date();
    init_error();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// src/config/stray-space.ts
var stray_space_exports = {};
__export(stray_space_exports, {
  straySpaceHint: () => straySpaceHint
});
function straySpaceHint(text2, line) {
  return /[\u00a0\u2000-\u200b\u202f\u3000]/.test(text2.split("\n")[line - 1] ?? "") ? "\nThat line has a no-break or other special space. Type a plain one in its place." : "";
}
var init_stray_space = __esm({
  "src/config/stray-space.ts"() {
    "use strict";
  }
});

// src/config/toml-file.ts
var toml_file_exports = {};
__export(toml_file_exports, {
  readToml: () => readToml
});
function readToml(path) {
  const text2 = (0, import_decode.readText)(path);
  try {
    return text2 === void 0 ? void 0 : parse(text2, { maxDepth: 20 });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    throw new import_errors2.HerdError(
      "usage",
      `${(0, import_paths3.shortPath)(path)}:${error.line}: ${reason}
${error.codeblock.trimEnd()}${straySpaceHint(text2 ?? "", error.line)}`
    );
  }
}
var import_decode, import_errors2, import_paths3;
var init_toml_file = __esm({
  "src/config/toml-file.ts"() {
    "use strict";
    init_dist();
    import_decode = __toESM(require_decode(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    init_stray_space();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// src/config/user-file.ts
var user_file_exports = {};
__export(user_file_exports, {
  configuredEntry: () => configuredEntry,
  folderName: () => folderName,
  readUserFile: () => readUserFile,
  repositoryPlace: () => repositoryPlace,
  userFilePath: () => userFilePath
});
function userFilePath() {
  const profile = process.env.HERD_PROFILE;
  return profile ? (0, import_node_path2.join)((0, import_paths4.configDir)(), "profiles", `${profile}.toml`) : (0, import_node_path2.join)((0, import_paths4.configDir)(), "config.toml");
}
function repositoryPlace(url) {
  const bare = url.trim().replace(/(\/?\.git)?\/*$/, "");
  const remote = /^\w[\w+.-]*:\/\/(?:[^@/]*@)?([^/:]+)(?::\d*)?\/(.+)$/.exec(bare) ?? /^(?:[^@/]*@)?([^/:]+):(?!\/\/)(.+)$/.exec(bare);
  const parts = remote ? [remote[1]?.toLowerCase(), ...remote[2]?.split("/") ?? []] : ["local", ...bare.split("/").slice(-2)];
  return parts.filter((part) => part && part !== "." && part !== "..").join("/");
}
function readUserFile({ mayBeMissing = false } = {}) {
  const path = userFilePath();
  const raw = readToml(path);
  const profile = process.env.HERD_PROFILE;
  if (!raw && profile && !mayBeMissing) {
    const names = (0, import_files.listIfPresent)((0, import_node_path2.join)((0, import_paths4.configDir)(), "profiles")).map((file2) => (0, import_node_path2.basename)(file2, ".toml"));
    throw new import_errors3.HerdError(
      "usage",
      `There is no profile "${profile}".${(0, import_wording2.didYouMean)(profile, names)}
Write it as ${(0, import_paths4.shortPath)(path)}.`
    );
  }
  const { projects_dir = "~/projects", projects = {}, ...values } = checkValues(USER_SCHEMA, raw ?? {}, path);
  const projectsDir = (0, import_paths4.expandPath)(projects_dir, (0, import_paths4.home)());
  const entries = Object.entries(projects);
  return {
    path,
    values,
    projectsDir,
    projects: entries.map(([name, { repo, path: given, ...own }]) => ({
      name,
      repo,
      folder: given ? (0, import_paths4.expandPath)(given, (0, import_paths4.home)()) : repo && (0, import_node_path2.join)(projectsDir, repositoryPlace(repo)),
      values: own
    }))
  };
}
function folderName(place) {
  return (0, import_node_path2.basename)(place.folder).replace(/(?<=.)\.git$/, "");
}
function configuredEntry(projects, place) {
  if (projects.length === 0) return void 0;
  const gitConfig = (0, import_files.readIfPresent)((0, import_node_path2.join)(place.commonDir, "config")) ?? "";
  const origin = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(.+)$/m.exec(gitConfig)?.[1];
  return projects.find(({ folder }) => folder && [place.root, place.folder].includes((0, import_files.realPath)(folder))) ?? projects.find(({ repo }) => repo && origin && repositoryPlace(repo) === repositoryPlace(origin)) ?? projects.find(({ name, folder }) => !folder && name === folderName(place));
}
var import_node_path2, import_errors3, import_files, import_paths4, import_wording2;
var init_user_file = __esm({
  "src/config/user-file.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_errors3 = __toESM(require_errors(), 1);
    import_files = __toESM(require_files(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    init_check();
    init_schema();
    init_toml_file();
  }
});

// herd:config/foreign/codeherd.ts
var require_codeherd = __commonJS({
  "herd:config/foreign/codeherd.ts"(exports2, module2) {
    module2.exports = require("./config-foreign.cjs")["config/foreign/codeherd.ts"]();
  }
});

// herd:config/foreign/choose.ts
var require_choose = __commonJS({
  "herd:config/foreign/choose.ts"(exports2, module2) {
    module2.exports = require("./config-foreign.cjs")["config/foreign/choose.ts"]();
  }
});

// src/config/sources.ts
var sources_exports = {};
__export(sources_exports, {
  PROJECT_FILE: () => PROJECT_FILE,
  activeUserFile: () => activeUserFile,
  configuredProjects: () => configuredProjects,
  hasOwnConfig: () => hasOwnConfig,
  readSources: () => readSources,
  variableLayers: () => variableLayers
});
function variableLayers() {
  return Object.entries(VARIABLES).flatMap(([variable, key]) => {
    const value = process.env[variable]?.trim();
    const origin = `$${variable}`;
    return value ? [{ origin, values: checkValues(PROJECT_SCHEMA, { [key]: value }, origin) }] : [];
  });
}
async function activeUserFile() {
  const profile = process.env.HERD_PROFILE;
  const isForeign = !!profile && !(0, import_node_fs2.existsSync)(userFilePath()) && hasForeignProjects() && (await Promise.resolve().then(() => __toESM(require_codeherd(), 1))).codeherdProfile() === profile;
  return readUserFile({ mayBeMissing: isForeign });
}
async function configuredProjects() {
  const { projects } = await activeUserFile();
  const foreign = hasForeignProjects() ? await (await Promise.resolve().then(() => __toESM(require_choose(), 1))).foreignProjects() : [];
  const all = [...projects, ...foreign];
  return all.filter(
    (project, at) => at < projects.length || all.findIndex(({ name, folder }) => name === project.name || folder === project.folder) === at
  );
}
function hasOwnConfig(place, entry) {
  return Object.keys(entry?.values ?? {}).length > 0 || (0, import_node_fs2.existsSync)((0, import_node_path3.join)(place.root, PROJECT_FILE));
}
function layoutDefaults(place) {
  if (place.commonDir !== (0, import_node_path3.join)(place.folder, ".bare")) return [];
  const worktree_dir = `${place.root === place.folder ? "." : ".."}/{{ .Slug }}`;
  return [{ origin: "default", values: { worktree_dir } }];
}
async function readSources(place) {
  const user = await activeUserFile();
  const entry = configuredEntry(user.projects, place);
  const file2 = (0, import_node_path3.join)(place.root, PROJECT_FILE);
  const own = readToml(file2);
  const isOwn = hasOwnConfig(place, entry);
  const foreign = !isOwn && mayHaveForeignConfig(place) ? await (await Promise.resolve().then(() => __toESM(require_choose(), 1))).readForeign(place) : void 0;
  const variables2 = foreignVariables();
  const layers = [...layoutDefaults(place), ...variables2.layers, ...foreign?.general ? foreign.layers : []];
  layers.push({ origin: user.path, values: user.values });
  if (foreign && !foreign.general) layers.push(...foreign.layers);
  if (own)
    layers.push({ origin: file2, values: checkValues(PROJECT_SCHEMA, own, file2), fromRepository: true });
  if (entry)
    layers.push({ origin: `${user.path} [${keyName(["projects", entry.name])}]`, values: entry.values });
  layers.push(...variableLayers());
  const named = entry ?? foreign?.entry;
  return {
    name: named?.name ?? folderName(place),
    layers,
    namedByUser: named !== void 0,
    borrowed: foreign?.layers[0]?.origin,
    notes: [...foreign?.notes ?? [], ...variables2.notes]
  };
}
var import_node_fs2, import_node_path3, PROJECT_FILE, VARIABLES;
var init_sources = __esm({
  "src/config/sources.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    init_check();
    init_other_tools();
    init_schema();
    init_toml_file();
    init_user_file();
    PROJECT_FILE = ".herd.toml";
    VARIABLES = {
      HERD_AGENT: "agent",
      HERD_LAYOUT: "layout",
      HERD_MODE: "mode",
      HERD_BASE: "base",
      HERD_EDITOR: "editor"
    };
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// src/config/trust-store.ts
var trust_store_exports = {};
__export(trust_store_exports, {
  readTrust: () => readTrust,
  settingItem: () => settingItem,
  updateTrust: () => updateTrust
});
function settingItem({ key, value, origin }) {
  return { kind: "setting", origin, text: `${key} = ${JSON.stringify(value)}` };
}
function readTrust(commonDir) {
  return (0, import_store.readStored)(file(), FORMAT).projects[commonDir] ?? nothing();
}
function updateTrust(commonDir, change) {
  return (0, import_store.updateStored)(file(), FORMAT, ({ projects }) => {
    projects[commonDir] ??= nothing();
    change(projects[commonDir]);
  });
}
var import_node_path4, import_paths5, import_store, FORMAT, file, nothing;
var init_trust_store = __esm({
  "src/config/trust-store.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    import_paths5 = __toESM(require_paths(), 1);
    import_store = __toESM(require_store(), 1);
    FORMAT = {
      version: 1,
      empty: () => ({ projects: {} })
    };
    file = () => (0, import_node_path4.join)((0, import_paths5.stateDir)(), "trust.json");
    nothing = () => ({ settings: [], templates: [], asked: [] });
  }
});

// src/config/load.ts
var load_exports = {};
__export(load_exports, {
  loadConfig: () => loadConfig,
  loadUserConfig: () => loadUserConfig
});
function settingsOf(layers) {
  return layers.flatMap((layer) => settingsIn(PROJECT_SCHEMA, layer));
}
function configFrom(settings) {
  return withDefaults(PROJECT_SCHEMA, toTable(settings));
}
async function loadConfig(place) {
  const { layers, ...sources } = await readSources(place);
  const settings = settingsOf(layers);
  const guarded = settings.filter((setting) => setting.needsTrust);
  const trusted = guarded.length > 0 ? readTrust(place.commonDir).settings : [];
  const untrusted = guarded.filter((setting) => !trusted.includes(settingItem(setting).text));
  const config = configFrom(settings.filter((setting) => !untrusted.includes(setting)));
  return { ...sources, config, settings, untrusted };
}
function loadUserConfig() {
  const user = readUserFile();
  const settings = settingsOf([{ origin: user.path, values: user.values }, ...variableLayers()]);
  return { name: "", namedByUser: false, notes: [], config: configFrom(settings), settings, untrusted: [] };
}
var init_load = __esm({
  "src/config/load.ts"() {
    "use strict";
    init_merge();
    init_schema();
    init_sources();
    init_trust_store();
    init_user_file();
  }
});

// <stdin>
module.exports = {
  "config/check.ts": () => (init_check(), __toCommonJS(check_exports)),
  "config/fields.ts": () => (init_fields(), __toCommonJS(fields_exports)),
  "config/load.ts": () => (init_load(), __toCommonJS(load_exports)),
  "config/merge.ts": () => (init_merge(), __toCommonJS(merge_exports)),
  "config/other-tools.ts": () => (init_other_tools(), __toCommonJS(other_tools_exports)),
  "config/schema.ts": () => (init_schema(), __toCommonJS(schema_exports)),
  "config/sources.ts": () => (init_sources(), __toCommonJS(sources_exports)),
  "config/stray-space.ts": () => (init_stray_space(), __toCommonJS(stray_space_exports)),
  "config/toml-file.ts": () => (init_toml_file(), __toCommonJS(toml_file_exports)),
  "config/trust-store.ts": () => (init_trust_store(), __toCommonJS(trust_store_exports)),
  "config/user-file.ts": () => (init_user_file(), __toCommonJS(user_file_exports))
};
