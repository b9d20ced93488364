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

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/cli/ask.ts
var ask_exports = {};
__export(ask_exports, {
  askKey: () => askKey,
  askLine: () => askLine,
  askYesNo: () => askYesNo
});
function askKey(prompt) {
  const { stdin, stderr } = process;
  (0, import_node_readline.emitKeypressEvents)(stdin, { escapeCodeTimeout: 25 });
  stdin.setRawMode(true).resume();
  stderr.write((0, import_wording.visibleLine)(prompt));
  return new Promise((answer) => {
    stdin.once("keypress", (text, key) => {
      stdin.setRawMode(false).pause();
      stderr.write("\n");
      answer(key.name === "escape" || key.ctrl ? void 0 : text);
    });
  });
}
function askLine(prompt, choices = []) {
  const reader = (0, import_node_readline.createInterface)({
    input: process.stdin,
    output: process.stderr,
    escapeCodeTimeout: 25,
    completer: (typed) => [choices.filter((choice) => choice.startsWith(typed)), typed]
  });
  const onKey = (_, key) => key.name === "escape" ? reader.close() : void 0;
  process.stdin.on("keypress", onKey);
  return new Promise((answer) => {
    reader.on("SIGINT", () => reader.close());
    reader.on("close", () => {
      process.stdin.off("keypress", onKey);
      answer(void 0);
    });
    reader.question((0, import_wording.visibleLine)(prompt), (text) => {
      answer(text.trim());
      reader.close();
    });
  });
}
async function askYesNo(question, oneKey) {
  const prompt = `${question} (y/n) `;
  return /^y(es)?$/i.test(await (oneKey ? askKey(prompt) : askLine(prompt)) ?? "");
}
var import_node_readline, import_wording;
var init_ask = __esm({
  "src/cli/ask.ts"() {
    "use strict";
    import_node_readline = require("node:readline");
    import_wording = __toESM(require_wording(), 1);
  }
});

// node_modules/mri/lib/index.mjs
function toArr(any) {
  return any == null ? [] : Array.isArray(any) ? any : [any];
}
function toVal(out, key, val, opts) {
  var x, old = out[key], nxt = !!~opts.string.indexOf(key) ? val == null || val === true ? "" : String(val) : typeof val === "boolean" ? val : !!~opts.boolean.indexOf(key) ? val === "false" ? false : val === "true" || (out._.push((x = +val, x * 0 === 0) ? x : val), !!val) : (x = +val, x * 0 === 0) ? x : val;
  out[key] = old == null ? nxt : Array.isArray(old) ? old.concat(nxt) : [old, nxt];
}
function lib_default(args, opts) {
  args = args || [];
  opts = opts || {};
  var k, arr, arg, name, val, out = { _: [] };
  var i = 0, j = 0, idx = 0, len = args.length;
  const alibi = opts.alias !== void 0;
  const strict = opts.unknown !== void 0;
  const defaults = opts.default !== void 0;
  opts.alias = opts.alias || {};
  opts.string = toArr(opts.string);
  opts.boolean = toArr(opts.boolean);
  if (alibi) {
    for (k in opts.alias) {
      arr = opts.alias[k] = toArr(opts.alias[k]);
      for (i = 0; i < arr.length; i++) {
        (opts.alias[arr[i]] = arr.concat(k)).splice(i, 1);
      }
    }
  }
  for (i = opts.boolean.length; i-- > 0; ) {
    arr = opts.alias[opts.boolean[i]] || [];
    for (j = arr.length; j-- > 0; ) opts.boolean.push(arr[j]);
  }
  for (i = opts.string.length; i-- > 0; ) {
    arr = opts.alias[opts.string[i]] || [];
    for (j = arr.length; j-- > 0; ) opts.string.push(arr[j]);
  }
  if (defaults) {
    for (k in opts.default) {
      name = typeof opts.default[k];
      arr = opts.alias[k] = opts.alias[k] || [];
      if (opts[name] !== void 0) {
        opts[name].push(k);
        for (i = 0; i < arr.length; i++) {
          opts[name].push(arr[i]);
        }
      }
    }
  }
  const keys = strict ? Object.keys(opts.alias) : [];
  for (i = 0; i < len; i++) {
    arg = args[i];
    if (arg === "--") {
      out._ = out._.concat(args.slice(++i));
      break;
    }
    for (j = 0; j < arg.length; j++) {
      if (arg.charCodeAt(j) !== 45) break;
    }
    if (j === 0) {
      out._.push(arg);
    } else if (arg.substring(j, j + 3) === "no-") {
      name = arg.substring(j + 3);
      if (strict && !~keys.indexOf(name)) {
        return opts.unknown(arg);
      }
      out[name] = false;
    } else {
      for (idx = j + 1; idx < arg.length; idx++) {
        if (arg.charCodeAt(idx) === 61) break;
      }
      name = arg.substring(j, idx);
      val = arg.substring(++idx) || (i + 1 === len || ("" + args[i + 1]).charCodeAt(0) === 45 || args[++i]);
      arr = j === 2 ? [name] : name;
      for (idx = 0; idx < arr.length; idx++) {
        name = arr[idx];
        if (strict && !~keys.indexOf(name)) return opts.unknown("-".repeat(j) + name);
        toVal(out, name, idx + 1 < arr.length || val, opts);
      }
    }
  }
  if (defaults) {
    for (k in opts.default) {
      if (out[k] === void 0) {
        out[k] = opts.default[k];
      }
    }
  }
  if (alibi) {
    for (k in out) {
      arr = opts.alias[k] || [];
      while (arr.length > 0) {
        out[arr.shift()] = out[k];
      }
    }
  }
  return out;
}
var init_lib = __esm({
  "node_modules/mri/lib/index.mjs"() {
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// src/cli/command.ts
var command_exports = {};
__export(command_exports, {
  GLOBAL_FLAGS: () => GLOBAL_FLAGS,
  GROUPS: () => GROUPS,
  JSON_FLAG: () => JSON_FLAG
});
var GROUPS, JSON_FLAG, GLOBAL_FLAGS;
var init_command = __esm({
  "src/cli/command.ts"() {
    "use strict";
    GROUPS = ["Workspaces", "Environment", "Agents", "Teams and tasks", "Projects", "herd"];
    JSON_FLAG = { json: { doc: "Print the result as JSON." } };
    GLOBAL_FLAGS = {
      project: { value: "project", doc: "The project's name or path. Default: the one you are in." },
      profile: { value: "name", doc: "Use profiles/<name>.toml in place of your config file." },
      "log-level": { value: "level", doc: "debug, info, warn or error." },
      help: { short: "h", doc: "Show this help." }
    };
  }
});

// src/cli/parse.ts
var parse_exports = {};
__export(parse_exports, {
  checkArity: () => checkArity,
  findCommand: () => findCommand,
  parseArguments: () => parseArguments,
  usageError: () => usageError,
  usageOf: () => usageOf
});
function usageOf({ name, args = [] }) {
  return ["herd", name, ...args].join(" ");
}
function usageError(command, problem) {
  return new import_errors.HerdError(
    "usage",
    `${problem}
Usage: ${usageOf(command)}   ("herd ${command.name} --help" says more)`
  );
}
function looksLikeFlag(word) {
  return /^--?[A-Za-z][\w-]*(=|$)/.test(word);
}
function flagFor(word, flags) {
  const [given] = word.split("=");
  return Object.entries(flags).find(
    ([name, { short }]) => given === `--${name}` || short && given === `-${short}`
  );
}
function findCommand(commands, argv) {
  const rest = [...argv];
  const words = [];
  for (let at = 0; at < rest.length && words.length < 2; ) {
    const word = rest[at] ?? "";
    if (looksLikeFlag(word)) {
      at += flagFor(word, GLOBAL_FLAGS)?.[1].value && !word.includes("=") ? 2 : 1;
      continue;
    }
    words.push(...rest.splice(at, 1));
    const command = commands.find(({ name }) => name === words.join(" "));
    if (command) return { command, words, rest };
  }
  return { words, rest };
}
function parseArguments(command, argv) {
  const known = { ...GLOBAL_FLAGS, ...command.flags };
  const positional = [];
  const spelt = [];
  const words = [...argv];
  for (let word = words.shift(); word !== void 0; word = words.shift()) {
    if (word === "--") positional.push(...words.splice(0));
    else if (!looksLikeFlag(word)) positional.push(word);
    else {
      const found = flagFor(word, known);
      if (!found) {
        const hint = (0, import_wording2.didYouMean)(
          word,
          Object.keys(known).map((name2) => `--${name2}`)
        );
        throw usageError(
          command,
          `"${command.name}" has no flag ${word}.${hint} Put "--" before text that starts with a dash.`
        );
      }
      const [name, flag] = found;
      const inline = /=(.*)/s.exec(word)?.[1];
      if (!flag.value && inline !== void 0) throw usageError(command, `--${name} takes no value.`);
      const value = flag.value ? inline ?? words.shift() : "";
      if (value === void 0)
        throw usageError(command, `--${name} needs a value: --${name} <${flag.value}>.`);
      spelt.push(`--:${name}=:${value}`);
    }
  }
  const { _, ...given } = lib_default(spelt);
  const flags = new Map(
    Object.entries(given).map(([name, values]) => [
      name.slice(1),
      [values].flat().map((value) => value.slice(1))
    ])
  );
  return { positional, flags };
}
function checkArity(command, { positional }) {
  const args = command.args ?? [];
  const missing = args.filter((arg) => arg.startsWith("<"))[positional.length];
  if (missing) throw usageError(command, `${missing} is missing.`);
  if (positional.length > args.length && !args.at(-1)?.includes("\u2026")) {
    throw usageError(
      command,
      `"${positional[args.length]}" is one argument too many. Put text that has spaces in quotes.`
    );
  }
}
var import_errors, import_wording2;
var init_parse = __esm({
  "src/cli/parse.ts"() {
    "use strict";
    init_lib();
    import_errors = __toESM(require_errors(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    init_command();
  }
});

// herd:system/reporter.ts
var require_reporter = __commonJS({
  "herd:system/reporter.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/reporter.ts"]();
  }
});

// herd:system/repository.ts
var require_repository = __commonJS({
  "herd:system/repository.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/repository.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:projects/bare.ts
var require_bare = __commonJS({
  "herd:projects/bare.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/bare.ts"]();
  }
});

// src/cli/whereabouts.ts
var whereabouts_exports = {};
__export(whereabouts_exports, {
  findProject: () => findProject,
  findWorkspaceOrCurrent: () => findWorkspaceOrCurrent,
  requireProject: () => requireProject
});
async function named(name) {
  return (await Promise.resolve().then(() => __toESM(require_known_projects(), 1))).namedProject(name);
}
async function findProject(name) {
  if (name !== void 0) return named(name);
  const { HERD_ROOT } = process.env;
  return await (0, import_project.projectAt)((0, import_repository.currentFolder)()) ?? (HERD_ROOT ? (0, import_project.projectAt)(HERD_ROOT) : void 0);
}
async function requireProject(name) {
  const project = await findProject(name);
  if (project) return project;
  await (await Promise.resolve().then(() => __toESM(require_bare(), 1))).finishConversion((0, import_repository.currentFolder)(), import_reporter.UNATTENDED);
  return (0, import_project.requireProjectAt)((0, import_repository.currentFolder)());
}
async function findWorkspaceOrCurrent(project, name) {
  if (name !== void 0) return (0, import_workspace.findWorkspace)(project, name);
  const { HERD_WORKTREE } = process.env;
  return await (0, import_workspace.workspaceAt)(project, (0, import_repository.currentFolder)()) ?? (HERD_WORKTREE ? (0, import_workspace.workspaceAt)(project, HERD_WORKTREE) : void 0);
}
var import_reporter, import_repository, import_project, import_workspace;
var init_whereabouts = __esm({
  "src/cli/whereabouts.ts"() {
    "use strict";
    import_reporter = __toESM(require_reporter(), 1);
    import_repository = __toESM(require_repository(), 1);
    import_project = __toESM(require_project(), 1);
    import_workspace = __toESM(require_workspace(), 1);
  }
});

// src/cli/call.ts
var call_exports = {};
__export(call_exports, {
  makeCall: () => makeCall
});
function makeCall(command, { positional, flags }, terminal) {
  const where = () => Promise.resolve().then(() => (init_whereabouts(), whereabouts_exports));
  const call = {
    args: positional,
    terminal,
    flag: (name) => flags.has(name),
    option: (name) => flags.get(name)?.at(-1),
    options: (name) => flags.get(name) ?? [],
    number(name) {
      const text = call.option(name);
      if (text !== void 0 && !/^\d+(\.\d+)?$/.test(text))
        throw call.usage(`--${name} needs a number, not "${text}".`);
      return text === void 0 ? void 0 : Number(text);
    },
    atMostOne(...names) {
      const given = names.filter(call.flag).map((name) => `--${name}`);
      if (given.length > 1) throw call.usage(`${given.join(" and ")} cannot go together.`);
    },
    usage: (problem) => usageError(command, problem),
    project: async () => (await where()).requireProject(call.option("project")),
    projectIfAny: async () => (await where()).findProject(call.option("project")),
    async workspace(name) {
      const workspace = await (await where()).findWorkspaceOrCurrent(await call.project(), name);
      if (!workspace) throw call.usage("You are not in one of this project's workspaces. Name one.");
      return workspace;
    },
    async report(result, present) {
      if (flags.has("json")) terminal.json(result);
      else terminal.print(await present(result));
    }
  };
  return call;
}
var init_call = __esm({
  "src/cli/call.ts"() {
    "use strict";
    init_parse();
  }
});

// src/cli/help.ts
var help_exports = {};
__export(help_exports, {
  commandHelp: () => commandHelp,
  familyHelp: () => familyHelp,
  flagLabel: () => flagLabel,
  overview: () => overview
});
function columns(rows) {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
function flagLabel(name, { short, value }) {
  return `${short ? `-${short}, ` : ""}--${name}${value ? ` <${value}>` : ""}`;
}
function commandHelp(command) {
  const flags = Object.entries({ ...command.flags, ...GLOBAL_FLAGS });
  return [
    `Usage: ${usageOf(command)}`,
    "",
    command.summary,
    ...command.details ? [
      "",
      command.details.replace(/(.{1,78})(?: +|$)/gm, "$1\n").replaceAll("\n\n", "\n").trimEnd()
    ] : [],
    "",
    "Flags:",
    ...columns(flags.map(([name, flag]) => [flagLabel(name, flag), flag.doc])),
    "",
    "Example:",
    `  ${command.example}`
  ].join("\n");
}
function familyHelp(word, family) {
  const rows = family.map((command) => [usageOf(command).slice("herd ".length), command.summary]);
  return [
    `Usage: herd ${word} <command>`,
    "",
    ...columns(rows),
    "",
    "Example:",
    `  ${family[0]?.example}`
  ].join("\n");
}
function overview(commands) {
  const listed = commands.filter(({ group }) => group);
  const lines = columns(listed.map(({ name, summary }) => [name, summary]));
  return [
    "herd gives each task its own worktree, ports, services and coding agent, in tmux.",
    "",
    "Usage: herd <command> [flags]",
    ...GROUPS.flatMap((group) => ["", `${group}:`, ...lines.filter((_, at) => listed[at]?.group === group)]),
    "",
    "Example:",
    '  herd new fix-login --prompt "Fix the login redirect"',
    "",
    '"herd <command> --help" says more, and "herd --version" gives the version.'
  ].join("\n");
}
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    init_command();
    init_parse();
  }
});

// herd:system/build-info.ts
var require_build_info = __commonJS({
  "herd:system/build-info.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/build-info.ts"]();
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports2, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});

// src/cli/terminal.ts
var terminal_exports = {};
__export(terminal_exports, {
  PAINT_MARK: () => PAINT_MARK,
  openTerminal: () => openTerminal
});
function write(descriptor, text) {
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += (0, import_node_fs.writeSync)(descriptor, bytes, sent);
    } catch (error) {
      if ((0, import_errors2.errorCode)(error) === "EPIPE" || (0, import_errors2.errorCode)(error) === "EIO") return;
      if ((0, import_errors2.errorCode)(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
async function isTerminal(descriptor) {
  const stats = (0, import_node_fs.fstatSync)(descriptor);
  return stats.isCharacterDevice() && (await Promise.resolve().then(() => __toESM(require("node:tty"), 1))).isatty(descriptor);
}
async function openTerminal(popup) {
  const [toScreen, errorsToScreen] = [await isTerminal(1), await isTerminal(2)];
  const interactive = errorsToScreen && await isTerminal(0);
  const coloured = toScreen && errorsToScreen && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const colours = coloured ? (await Promise.resolve().then(() => __toESM(require_picocolors(), 1))).default.createColors(true) : void 0;
  const paint = (style, text) => colours?.[style]("\0").replaceAll("\x1B", PAINT_MARK).replace("\0", () => text) ?? text;
  const shown = { toRead: [] };
  const line = (descriptor, text, toRead = true) => {
    const safe = `${(0, import_wording3.visible)(text).replaceAll(PAINT_MARK, "\x1B")}
`;
    if (popup && toRead) shown.toRead.push(safe);
    write(descriptor, safe);
  };
  return {
    interactive,
    popup,
    shown,
    paint,
    print: (text) => text === "" ? void 0 : line(1, text),
    // JSON.stringify leaves the C1 controls as they are, and some terminals act on them.
    json: (value, oneLine) => line(
      1,
      JSON.stringify(value, null, oneLine ? 0 : 2).replace(
        /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
        (raw) => `\\u${raw.charCodeAt(0).toString(16).padStart(4, "0")}`
      )
    ),
    done(text) {
      shown.done = text;
      line(2, text, false);
    },
    step: (text) => line(2, paint("dim", `\u203A ${text}`), false),
    output: (text) => write(2, (0, import_wording3.plainOutput)(text)),
    warn: (text) => line(2, `${paint("yellow", "herd:")} ${text}`),
    error: (text) => line(2, `${paint("red", "herd:")} ${text}`),
    async confirm(question, details) {
      if (!interactive) return false;
      if (details) line(2, details, false);
      return (await Promise.resolve().then(() => (init_ask(), ask_exports))).askYesNo(question, popup);
    }
  };
}
var import_node_fs, import_errors2, import_wording3, PAINT_MARK;
var init_terminal = __esm({
  "src/cli/terminal.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_errors2 = __toESM(require_errors(), 1);
    import_wording3 = __toESM(require_wording(), 1);
    PAINT_MARK = `\uF8FF${Math.random().toString(36).slice(2, 10)}`;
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

// herd:cli/table/all.ts
var require_all = __commonJS({
  "herd:cli/table/all.ts"(exports2, module2) {
    module2.exports = require("./cli-table.cjs")["cli/table/all.ts"]();
  }
});

// src/cli/run.ts
var run_exports = {};
__export(run_exports, {
  applyGlobalFlags: () => applyGlobalFlags,
  dispatch: () => dispatch,
  reportFailure: () => reportFailure
});
function applyGlobalFlags(call) {
  const given = call.option("log-level");
  const level = import_log.LOG_LEVELS.find((known) => known === given?.toLowerCase().replace("warning", "warn"));
  if (given !== void 0 && !level) throw call.usage(`--log-level must be one of ${import_log.LOG_LEVELS.join(", ")}.`);
  if (level) (0, import_log.setLogLevel)(level);
  if (call.option("profile")) process.env.HERD_PROFILE = call.option("profile");
}
async function withoutCommand([first, second], rest, terminal) {
  const { familyHelp: familyHelp2, overview: overview2 } = await Promise.resolve().then(() => (init_help(), help_exports));
  const wantsHelp = rest.includes("--help") || rest.includes("-h");
  if (first === void 0) {
    const hasDashboard = import_all.COMMANDS.some(({ name }) => name === "dashboard");
    if (!wantsHelp && terminal.interactive && hasDashboard) return dispatch(["dashboard", ...rest], terminal);
    const stray = rest.find((word) => /^-/.test(word) && !/^--(project|profile|log-level)/.test(word));
    if (stray && !wantsHelp)
      throw new import_errors3.HerdError("usage", `${stray} needs a command.
"herd --help" lists them.`);
    terminal.print(overview2(import_all.COMMANDS));
    return import_errors3.EXIT.done;
  }
  if (first === "help") return dispatch([...second ? [second] : [], ...rest, "--help"], terminal);
  const family = import_all.COMMANDS.filter(({ name, group }) => group && name.startsWith(`${first} `));
  if (family.length > 0 && wantsHelp) {
    terminal.print(familyHelp2(first, family));
    return import_errors3.EXIT.done;
  }
  if (family.length > 0 && second === void 0)
    throw new import_errors3.HerdError("usage", `"${first}" needs a second word.
${familyHelp2(first, family)}`);
  const wrong = family.length > 0 ? `${first} ${second}` : first;
  const names = (family.length > 0 ? family : import_all.COMMANDS.filter(({ group }) => group)).map(({ name }) => name);
  throw new import_errors3.HerdError(
    "usage",
    `There is no command "${wrong}".${(0, import_wording4.didYouMean)(wrong, names)}
"herd --help" lists them.`
  );
}
async function dispatch(argv, terminal) {
  const { command, words, rest } = findCommand(import_all.COMMANDS, argv);
  if (!command) return withoutCommand(words, rest, terminal);
  const parsed = parseArguments(command, rest);
  if (parsed.flags.has("help")) {
    terminal.print((await Promise.resolve().then(() => (init_help(), help_exports))).commandHelp(command));
    return import_errors3.EXIT.done;
  }
  checkArity(command, parsed);
  const call = makeCall(command, parsed, terminal);
  applyGlobalFlags(call);
  return await (await command.load())(call) ?? import_errors3.EXIT.done;
}
function reportFailure(thrown, terminal) {
  const error = (0, import_errors3.explain)(thrown);
  const cause = error.cause instanceof Error ? error.cause : error;
  const logged = (0, import_log.log)(error.kind === "failed" ? "error" : "info", error.message, { stack: cause.stack });
  terminal.error(
    error.kind === "failed" && logged ? `${error.message}
Log: ${(0, import_paths.shortPath)((0, import_log.logPath)())}` : error.message
  );
  return import_errors3.EXIT[error.kind];
}
var import_errors3, import_log, import_paths, import_wording4, import_all;
var init_run = __esm({
  "src/cli/run.ts"() {
    "use strict";
    import_errors3 = __toESM(require_errors(), 1);
    import_log = __toESM(require_log(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_wording4 = __toESM(require_wording(), 1);
    init_call();
    init_parse();
    import_all = __toESM(require_all(), 1);
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// src/cli/popup.ts
var popup_exports = {};
__export(popup_exports, {
  leavePopup: () => leavePopup
});
async function leavePopup({ shown, interactive }) {
  const text = shown.toRead.join("");
  if (text === "") {
    if (shown.done)
      await (0, import_tmux.tryTmux)([["display-message", "--", (0, import_tmux.drawnLiteral)((0, import_wording5.visibleLine)(shown.done)).replaceAll("%", "%%")]]);
    return;
  }
  if (!interactive) return;
  const { rows, columns: columns2 } = process.stderr;
  const height = text.split("\n").reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / columns2)), 0);
  if (height > rows && (0, import_process.findProgram)("less")) {
    await (0, import_process.runInTerminal)("less", ["-R", "-Psq closes"], {
      input: text,
      env: { ...process.env, LESS: "", LESSCHARSET: "utf-8" }
    });
  } else await askKey("Press any key to close.");
}
var import_process, import_tmux, import_wording5;
var init_popup = __esm({
  "src/cli/popup.ts"() {
    "use strict";
    import_process = __toESM(require_process(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_wording5 = __toESM(require_wording(), 1);
    init_ask();
  }
});

// src/cli/main.ts
var main_exports = {};
__export(main_exports, {
  main: () => main
});
async function main(given) {
  const popup = given[0] === "--popup";
  const argv = popup ? given.slice(1) : given;
  const terminal = await openTerminal(popup);
  if (argv[0] === "--version" || argv[0] === "-V") terminal.print(`herd ${(0, import_build_info.installedBuild)().version}`);
  else {
    const { dispatch: dispatch2, reportFailure: reportFailure2 } = await Promise.resolve().then(() => (init_run(), run_exports));
    process.on("uncaughtException", (error) => process.exit(reportFailure2(error, terminal)));
    process.exitCode = await dispatch2(argv, terminal).catch((error) => reportFailure2(error, terminal));
  }
  if (popup) await (await Promise.resolve().then(() => (init_popup(), popup_exports))).leavePopup(terminal);
}
var import_build_info;
var init_main = __esm({
  "src/cli/main.ts"() {
    "use strict";
    import_build_info = __toESM(require_build_info(), 1);
    init_terminal();
  }
});

// herd:agents/catalogue.ts
var require_catalogue = __commonJS({
  "herd:agents/catalogue.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/catalogue.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// herd:workspace/focus.ts
var require_focus = __commonJS({
  "herd:workspace/focus.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/focus.ts"]();
  }
});

// herd:workspace/summary.ts
var require_summary = __commonJS({
  "herd:workspace/summary.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/summary.ts"]();
  }
});

// src/cli/opening.ts
var opening_exports = {};
__export(opening_exports, {
  finishOpening: () => finishOpening,
  openOptions: () => openOptions
});
function firstPrompt(call) {
  const file = call.option("prompt-file");
  if (file === void 0) return call.option("prompt");
  const text = file === "-" ? (0, import_decode.decodeText)((0, import_node_fs2.readFileSync)(0), "stdin") : (0, import_decode.readText)((0, import_node_path.resolve)(file));
  if (text === void 0) throw call.usage(`There is no file ${file}.`);
  return text;
}
function openOptions(call) {
  call.atMostOne("agent", "shell");
  call.atMostOne("prompt", "prompt-file");
  call.atMostOne("detach", "no-open");
  return {
    launch: {
      agent: call.flag("shell") ? import_catalogue.NO_AGENT : call.option("agent"),
      layout: call.option("layout"),
      container: call.flag("container") || void 0
    },
    prompt: firstPrompt(call),
    noWindow: call.flag("no-open"),
    // A popup would hide the window, and attaching takes this terminal over.
    background: goesThere(call) && (call.terminal.popup || !(0, import_focus.insideTmux)()),
    onWindow: goesThere(call) && (0, import_focus.insideTmux)() ? import_focus.switchTo : void 0
  };
}
async function finishOpening(call, { workspace, place }, message) {
  if (call.flag("json"))
    call.terminal.json((await (await Promise.resolve().then(() => __toESM(require_summary(), 1))).summarise([workspace]))[0]);
  if (!call.terminal.popup || !goesThere(call)) call.terminal.done(message);
  if (place && goesThere(call) && !(0, import_focus.insideTmux)()) await (0, import_focus.goTo)(place);
}
var import_node_fs2, import_node_path, import_catalogue, import_decode, import_focus, goesThere;
var init_opening = __esm({
  "src/cli/opening.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    import_catalogue = __toESM(require_catalogue(), 1);
    import_decode = __toESM(require_decode(), 1);
    import_focus = __toESM(require_focus(), 1);
    goesThere = (call) => call.terminal.interactive && !call.flag("detach") && !call.flag("no-open");
  }
});

// herd:cli/width/measure.ts
var require_measure = __commonJS({
  "herd:cli/width/measure.ts"(exports2, module2) {
    module2.exports = require("./cli-width.cjs")["cli/width/measure.ts"]();
  }
});

// src/cli/present.ts
var present_exports = {};
__export(present_exports, {
  portsLabel: () => portsLabel,
  stateLabel: () => stateLabel,
  table: () => table
});
function stateLabel(terminal, state) {
  const [symbol, style] = STATES[state];
  return terminal.paint(style, `${symbol} ${state}`);
}
function portsLabel(ports, listening) {
  return Object.entries(ports).map(([name, port]) => `${name}:${port}${listening.includes(name) ? "\u2713" : ""}`).join(" ");
}
async function table(terminal, head, rows) {
  const paintCodes = new RegExp(`${PAINT_MARK}\\[\\d+m`, "g");
  const used = (_, column) => rows.some((row) => row[column]);
  const cells = [...head ? [head.map((title) => terminal.paint("dim", title))] : [], ...rows].map(
    (row) => row.filter(used).map(import_wording6.visibleLine)
  );
  const bare = cells.map((row) => row.map((cell) => cell.replace(paintCodes, "")));
  const isNarrow = bare.every((row) => /^[ -~●◆○◌✕·✓↑↓…]*$/.test(row.join("")));
  const measure = isNarrow ? (text) => text.length : (await Promise.resolve().then(() => __toESM(require_measure(), 1))).textWidth;
  const sizes = bare.map((row) => row.map((cell) => measure(cell)));
  const widths = (sizes[0] ?? []).map(
    (_, column) => sizes.reduce((most, row) => Math.max(most, row[column] ?? 0), 0)
  );
  const padded = cells.map(
    (row, at) => row.map((cell, column) => cell + " ".repeat((widths[column] ?? 0) - (sizes[at]?.[column] ?? 0)))
  );
  return padded.map((row) => row.join("  ").trimEnd()).join("\n");
}
var import_wording6, STATES;
var init_present = __esm({
  "src/cli/present.ts"() {
    "use strict";
    import_wording6 = __toESM(require_wording(), 1);
    init_terminal();
    STATES = {
      working: ["\u25CF", "green"],
      waiting: ["\u25C6", "yellow"],
      idle: ["\u25CB", "blue"],
      starting: ["\u25CC", "cyan"],
      preparing: ["\u25CC", "cyan"],
      exited: ["\u2715", "red"],
      failed: ["\u2715", "red"],
      closed: ["\xB7", "dim"]
    };
  }
});

// <stdin>
module.exports = {
  "cli/ask.ts": () => (init_ask(), __toCommonJS(ask_exports)),
  "cli/call.ts": () => (init_call(), __toCommonJS(call_exports)),
  "cli/command.ts": () => (init_command(), __toCommonJS(command_exports)),
  "cli/help.ts": () => (init_help(), __toCommonJS(help_exports)),
  "cli/main.ts": () => (init_main(), __toCommonJS(main_exports)),
  "cli/opening.ts": () => (init_opening(), __toCommonJS(opening_exports)),
  "cli/parse.ts": () => (init_parse(), __toCommonJS(parse_exports)),
  "cli/popup.ts": () => (init_popup(), __toCommonJS(popup_exports)),
  "cli/present.ts": () => (init_present(), __toCommonJS(present_exports)),
  "cli/run.ts": () => (init_run(), __toCommonJS(run_exports)),
  "cli/terminal.ts": () => (init_terminal(), __toCommonJS(terminal_exports)),
  "cli/whereabouts.ts": () => (init_whereabouts(), __toCommonJS(whereabouts_exports))
};
