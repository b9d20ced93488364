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

// herd:workspace/diff.ts
var require_diff = __commonJS({
  "herd:workspace/diff.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/diff.ts"]();
  }
});

// herd:dashboard/terminal/captured.ts
var require_captured = __commonJS({
  "herd:dashboard/terminal/captured.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/captured.ts"]();
  }
});

// herd:dashboard/terminal/text.ts
var require_text = __commonJS({
  "herd:dashboard/terminal/text.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/text.ts"]();
  }
});

// herd:dashboard/view/facts.ts
var require_facts = __commonJS({
  "herd:dashboard/view/facts.ts"(exports2, module2) {
    module2.exports = require("./dashboard-view.cjs")["dashboard/view/facts.ts"]();
  }
});

// herd:dashboard/view/labels.ts
var require_labels = __commonJS({
  "herd:dashboard/view/labels.ts"(exports2, module2) {
    module2.exports = require("./dashboard-view.cjs")["dashboard/view/labels.ts"]();
  }
});

// src/dashboard/tabs/tabs.ts
var tabs_exports = {};
__export(tabs_exports, {
  diffLines: () => diffLines,
  mailLines: () => mailLines,
  screenLines: () => screenLines,
  workspaceFacts: () => workspaceFacts
});
function screenLines(captured) {
  const isBlank = (line) => !line?.some(({ text }) => text.trim());
  const lines = (0, import_captured.readCaptured)(captured).filter((line, at, all) => !isBlank(line) || !isBlank(all[at - 1]));
  return isBlank(lines.at(-1)) ? lines.slice(0, -1) : lines;
}
function diffLines({ base, files, added, removed, text, untracked }) {
  const counts = [
    (0, import_text.span)(`${(0, import_wording.plural)(files, "file")} against ${base}  `),
    (0, import_text.span)(`+${added} `, import_text.STYLE.green),
    (0, import_text.span)(`-${removed}`, import_text.STYLE.red)
  ];
  const lines = [
    files > 0 ? counts : [(0, import_text.span)(`No tracked file differs from ${base}.`, import_text.STYLE.dim)],
    ...untracked.slice(0, SHOWN_UNTRACKED).map((name) => [(0, import_text.span)("untracked ", import_text.STYLE.yellow), (0, import_text.span)(name)])
  ];
  if (untracked.length > SHOWN_UNTRACKED)
    lines.push([(0, import_text.span)(`and ${untracked.length - SHOWN_UNTRACKED} more`, import_text.STYLE.dim)]);
  if (added + removed > import_diff.MAX_DIFF_LINES)
    lines.push([(0, import_text.span)("Too long to show. Lines added and removed:", import_text.STYLE.yellow)]);
  let inHead = false;
  for (const line of text ? text.split(/\r?\n/) : []) {
    const file = /^diff --git "?a\/.* "?b\/(.*?)"?$/.exec(line)?.[1];
    inHead = file !== void 0 || inHead && !line.startsWith("@@");
    const style = inHead ? import_text.STYLE.dim : { "+": import_text.STYLE.green, "-": import_text.STYLE.red, "@": import_text.STYLE.cyan }[line[0] ?? ""];
    if (file !== void 0) lines.push([], () => [(0, import_text.span)(file, import_text.STYLE.bold)]);
    else if (!(inHead && /^(index|---|\+\+\+) /.test(line)))
      lines.push(() => [(0, import_text.span)(line.replaceAll("	", "    "), style)]);
  }
  return lines;
}
function mailLines(mail, width) {
  if (mail.length === 0)
    return [[(0, import_text.span)("No mail. ", import_text.STYLE.dim), (0, import_text.span)("p", import_text.STYLE.key), (0, import_text.span)(" sends a prompt.")]];
  const newestFirst = mail.toSorted((a, b) => a.id < b.id ? 1 : -1);
  return newestFirst.flatMap(({ from, to, text, status, sentAt, why }) => [
    (0, import_text.joined)(
      [
        [(0, import_text.span)(new Date(sentAt).toTimeString().slice(0, 5), import_text.STYLE.dim)],
        [(0, import_text.span)(`${from} \u2192 ${to}`, import_text.STYLE.bold)],
        [(0, import_text.span)(status, MAIL_STYLES[status]), ...(0, import_labels.when)(why, `: ${why}`, import_text.STYLE.dim)]
      ],
      "  "
    ),
    ...(0, import_text.wrap)(
      text.length > SHOWN_OF_A_MESSAGE ? `${text.slice(0, SHOWN_OF_A_MESSAGE)}\u2026` : text.trimEnd(),
      width
    ),
    []
  ]);
}
function containerFacts({ container }) {
  if (!container) return [];
  if (container.state === "unknown") return [["container", container.problem, import_text.STYLE.red]];
  const { state, engine, name, stale, outdated, processes } = container;
  const listed = processes.map(
    ({ name: name2, state: state2, exitCode }) => `${name2} ${state2}${exitCode === null ? "" : ` with code ${exitCode}`}`
  );
  return [
    ["container", `${state} (${engine}, ${name})`, state === "degraded" ? import_text.STYLE.red : import_text.STYLE.plain],
    ["", listed.join("\n")],
    ["", stale && "The image is stale. C, then b, builds a new one.", import_text.STYLE.yellow],
    ["", outdated && "A newer image is built. C, then s, changes to it.", import_text.STYLE.yellow]
  ];
}
function workspaceFacts(row, slow, { commit, services }, width) {
  const { outline, owner, panes } = row;
  const { git, pull, conflicts = [], listening = [] } = slow;
  const age = (0, import_labels.ageOf)(row, Date.now());
  const task = owner.tasks.findLast(({ workspace }) => workspace === outline.branch);
  const ports = Object.entries(slow.ports ?? outline.ports).map(
    ([name, port]) => `${name} http://localhost:${port}${listening.includes(name) ? " \u2713" : ""}`
  );
  const marks = (0, import_labels.badges)(row, slow, false);
  const facts = [
    ["branch", outline.branch + (outline.detached ? " (detached)" : ""), import_text.STYLE.bold],
    ["project", owner.name + (outline.main ? ", its main checkout" : "")],
    ["path", (0, import_paths.shortPath)(outline.path)],
    [
      "state",
      [
        ...(0, import_labels.stateWord)(row),
        ...(0, import_labels.when)(age, ` for ${age}`),
        ...(0, import_labels.when)(outline.step, `, at the ${outline.step} step`)
      ]
    ],
    ["error", outline.error, import_text.STYLE.red],
    ["git", marks.length > 0 ? marks : git && "clean"],
    ["last commit", commit],
    [
      "conflicts",
      conflicts.map(({ other, files }) => `with ${other}: ${files.slice(0, 10).join(", ")}`).join("\n"),
      import_text.STYLE.red
    ],
    ["ports", ports.join("\n")],
    [
      "services",
      services.map(
        ({ name, state, exitCode }) => `${name} ${state}${state === "crashed" && exitCode ? ` with code ${exitCode}` : ""}`
      ).join("\n")
    ],
    ["pull request", pull && [...(0, import_labels.pullLabel)(pull), (0, import_text.span)(` ${pull.title}`)]],
    ["", pull?.url, import_text.STYLE.dim],
    ["checks", pull?.checks && [pull.checks, pull.failing.join(", ")].filter(Boolean).join(": ")],
    ...containerFacts(slow),
    ["task", task && `#${task.id} ${task.title}`],
    [
      "panes",
      panes.map(({ role, id, kind, state }) => `${role || id}${kind ? ` (${kind}, ${state})` : ""}`).join(", ")
    ],
    ["problem", [...new Set(owner.problems.values())].join("\n"), import_text.STYLE.red]
  ];
  return (0, import_facts.factLines)(facts, width);
}
var import_paths, import_wording, import_diff, import_captured, import_text, import_facts, import_labels, SHOWN_UNTRACKED, SHOWN_OF_A_MESSAGE, MAIL_STYLES;
var init_tabs = __esm({
  "src/dashboard/tabs/tabs.ts"() {
    "use strict";
    import_paths = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_diff = __toESM(require_diff(), 1);
    import_captured = __toESM(require_captured(), 1);
    import_text = __toESM(require_text(), 1);
    import_facts = __toESM(require_facts(), 1);
    import_labels = __toESM(require_labels(), 1);
    SHOWN_UNTRACKED = 50;
    SHOWN_OF_A_MESSAGE = 4e3;
    MAIL_STYLES = { queued: import_text.STYLE.yellow, delivered: import_text.STYLE.green, failed: import_text.STYLE.red };
  }
});

// <stdin>
module.exports = {
  "dashboard/tabs/tabs.ts": () => (init_tabs(), __toCommonJS(tabs_exports))
};
