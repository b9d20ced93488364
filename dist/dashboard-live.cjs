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

// herd:dashboard/model/rows.ts
var require_rows = __commonJS({
  "herd:dashboard/model/rows.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/rows.ts"]();
  }
});

// herd:dashboard/model/state.ts
var require_state = __commonJS({
  "herd:dashboard/model/state.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/state.ts"]();
  }
});

// herd:dashboard/terminal/editor.ts
var require_editor = __commonJS({
  "herd:dashboard/terminal/editor.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/editor.ts"]();
  }
});

// herd:dashboard/view/layout.ts
var require_layout = __commonJS({
  "herd:dashboard/view/layout.ts"(exports2, module2) {
    module2.exports = require("./dashboard-view.cjs")["dashboard/view/layout.ts"]();
  }
});

// src/dashboard/live/moving.ts
var moving_exports = {};
__export(moving_exports, {
  moveByKey: () => moveByKey,
  moveByMouse: () => moveByMouse,
  stepOf: () => stepOf,
  typeFilter: () => typeFilter
});
function stepOf(name, page) {
  const steps = {
    ...{ down: 1, j: 1, "ctrl-n": 1, "wheel-down": 3, pagedown: page, "ctrl-d": page, end: FAR, G: FAR },
    ...{ up: -1, k: -1, "ctrl-p": -1, "wheel-up": -3, pageup: -page, "ctrl-u": -page, home: -FAR, g: -FAR }
  };
  return steps[name] ?? 0;
}
function select(state, list, index) {
  const rows = import_rows.SHOWN[list](state);
  state.cursors[list].id = rows[(0, import_layout.clamp)(index, 0, rows.length - 1)]?.id;
  state.pane = void 0;
}
function focus(state, panel) {
  state.inDetail = panel === "detail";
  if (panel !== "detail") state.list = panel;
}
function moveIn(state, panel, step) {
  if (panel === "detail") state.scroll += step;
  else select(state, panel, state.cursors[panel].index + step);
}
function nextPanel({ list, inDetail }, step) {
  const stops = [
    ["projects", false],
    ["workspaces", false],
    ["workspaces", true],
    ["tasks", false]
  ];
  const at = stops.findIndex(
    ([name, detail]) => name === list && (detail === inDetail || name !== "workspaces")
  );
  return stops[(at + step + stops.length) % stops.length] ?? stops[1];
}
function moveByKey(state, name, page) {
  const step = stepOf(name, page);
  const turn = { right: 1, l: 1, "]": 1, left: -1, h: -1, "[": -1 }[name];
  const numbered = /^[1-4]$/.test(name) && PANELS[Number(name) - 1];
  const cursor = state.cursors[state.list];
  if (step) moveIn(state, state.inDetail || /^ctrl-[du]$/.test(name) ? "detail" : state.list, step);
  else if (turn) state.tab = import_state.TABS[(import_state.TABS.indexOf(state.tab) + turn + import_state.TABS.length) % import_state.TABS.length] ?? state.tab;
  else if (numbered) focus(state, numbered);
  else if (name === "tab" || name === "shift-tab")
    [state.list, state.inDetail] = nextPanel(state, name === "tab" ? 1 : -1);
  else if (name === "/") {
    state.inDetail = false;
    state.filtering = { label: "/", editor: (0, import_editor.makeEditor)(cursor.filter), chosen: 0 };
  } else if (name !== "escape") return false;
  else if (state.inDetail) state.inDetail = false;
  else if (cursor.filter) cursor.filter = "";
  else select(state, "projects", 0);
  return true;
}
function moveByMouse(state, button, target) {
  if (!("panel" in target)) return;
  const { panel, row, tab } = target;
  if (button !== "click") moveIn(state, panel, (button === "down" ? 1 : -1) * (panel === "detail" ? 3 : 1));
  else if (tab) state.tab = tab;
  else {
    focus(state, panel);
    if (panel !== "detail" && row !== void 0) select(state, panel, row);
  }
}
function typeFilter(state, input) {
  const cursor = state.cursors[state.list];
  const name = input.kind === "key" ? input.name : "";
  if (name === "up" || name === "down") moveIn(state, state.list, stepOf(name, 1));
  const cancels = name === "escape" || name === "ctrl-c";
  state.filtering?.editor?.take(input);
  const filter = cancels ? "" : state.filtering?.editor?.value() ?? "";
  if (filter !== cursor.filter) Object.assign(cursor, { filter, index: 0 });
  if (cancels || name === "enter" || name === "tab" || input.kind === "mouse") state.filtering = void 0;
}
var import_rows, import_state, import_editor, import_layout, PANELS, FAR;
var init_moving = __esm({
  "src/dashboard/live/moving.ts"() {
    "use strict";
    import_rows = __toESM(require_rows(), 1);
    import_state = __toESM(require_state(), 1);
    import_editor = __toESM(require_editor(), 1);
    import_layout = __toESM(require_layout(), 1);
    PANELS = [...import_state.LISTS, "detail"];
    FAR = 1e9;
  }
});

// src/dashboard/live/dialog-keys.ts
var dialog_keys_exports = {};
__export(dialog_keys_exports, {
  inDialog: () => inDialog
});
function inQuestion(state, dialog, name, clicked, page) {
  const { options, selected } = dialog;
  const close = (option) => {
    state.dialog = void 0;
    dialog.answer(option);
  };
  const picked = options.find(({ key }) => key === name) ?? options[clicked ?? (name === "enter" ? selected : -1)];
  const step = stepOf(name, page);
  const isText = options.length === 0 && !dialog.pending;
  if (picked) close(picked);
  else if (["escape", "ctrl-c", "q"].includes(name) || isText && ["enter", "?"].includes(name)) close();
  else if (options.length > 0 && Math.abs(step) === 1)
    dialog.selected = around(Math.max(selected + step, -1), options.length);
  else dialog.scroll += step;
}
function inForm(state, form, input, name, clicked) {
  const field = form.fields[form.selected];
  const move = { tab: 1, down: 1, "shift-tab": -1, up: -1 }[name];
  const turn = { right: 1, " ": 1, l: 1, left: -1, h: -1 }[name];
  if (name === "escape" || name === "ctrl-c") {
    state.dialog = void 0;
    form.cancel();
  } else if (name === "enter") form.submit();
  else if (clicked !== void 0) form.selected = clicked;
  else if (move) form.selected = around(form.selected + move, form.fields.length);
  else if (field?.choices && turn) field.chosen = around(field.chosen + turn, field.choices.length);
  else {
    field?.editor?.take(input);
    form.problem = void 0;
  }
}
function inDialog(state, dialog, input, target, page) {
  const isClick = input.kind === "mouse" && input.button === "click";
  const name = input.kind === "key" ? input.name : input.kind === "mouse" ? `wheel-${input.button}` : "";
  const clicked = isClick && target && "option" in target ? target.option : void 0;
  if (dialog.kind === "form") inForm(state, dialog, input, name, clicked);
  else inQuestion(state, dialog, name, clicked, page);
}
var around;
var init_dialog_keys = __esm({
  "src/dashboard/live/dialog-keys.ts"() {
    "use strict";
    init_moving();
    around = (index, count) => (index + count) % count;
  }
});

// herd:dashboard/keys/table.ts
var require_table = __commonJS({
  "herd:dashboard/keys/table.ts"(exports2, module2) {
    module2.exports = require("./dashboard-keys.cjs")["dashboard/keys/table.ts"]();
  }
});

// herd:dashboard/model/dialog.ts
var require_dialog = __commonJS({
  "herd:dashboard/model/dialog.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/dialog.ts"]();
  }
});

// herd:dashboard/terminal/text.ts
var require_text = __commonJS({
  "herd:dashboard/terminal/text.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/text.ts"]();
  }
});

// src/dashboard/live/help.ts
var help_exports = {};
__export(help_exports, {
  showHelp: () => showHelp
});
function linesOf(sections) {
  const lines = sections.flatMap(([heading, entries]) => [
    [],
    [(0, import_text.span)(heading, import_text.STYLE.bold)],
    ...entries.map(([key, does]) => [...(0, import_text.fit)([(0, import_text.span)(key, import_text.STYLE.key)], 10), (0, import_text.span)(does)])
  ]);
  return lines.slice(1);
}
function helpLines(current, width) {
  const section = (name) => [
    HEADINGS[name],
    import_table.BINDINGS[name].map(({ key, help }) => [key, help])
  ];
  const first = [section(current), section("anywhere"), MOVING];
  const rest = [...import_state2.LISTS.filter((list) => list !== current).map(section), MARKS];
  if (width < 2 * COLUMN) return linesOf([...first, ...rest]);
  const [left, right] = [linesOf(first), linesOf(rest)];
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [
    ...(0, import_text.fit)(left[at] ?? [], COLUMN + 2),
    ...right[at] ?? []
  ]);
}
function showHelp({ state }) {
  state.dialog = (0, import_dialog.question)({ title: "Keys", text: (width) => helpLines(state.list, width) });
}
var import_table, import_dialog, import_state2, import_text, MOVING, MARKS, HEADINGS, COLUMN;
var init_help = __esm({
  "src/dashboard/live/help.ts"() {
    "use strict";
    import_table = __toESM(require_table(), 1);
    import_dialog = __toESM(require_dialog(), 1);
    import_state2 = __toESM(require_state(), 1);
    import_text = __toESM(require_text(), 1);
    MOVING = [
      "Moving",
      [
        ["\u2191 \u2193 j k", "Select; also PgUp, PgDn, g, G and the mouse"],
        ["tab 1-4", "Change panel"],
        ["\u2190 \u2192 [ ]", "Change the detail's tab"],
        ["^u ^d", "Scroll the detail"],
        ["/", "Filter the list; Esc clears it"],
        ["r", "Refresh"],
        ["q", "Leave; everything keeps running"]
      ]
    ];
    MARKS = [
      "Marks",
      [
        ["\u25C6 \u25CF \u25CB \u2715", "Waiting, working, idle, exited or failed"],
        ["* \u21E1", "Modified, unpushed"],
        ["\u21912\u21931", "Commits ahead of the base, and behind it"],
        ["conflict", "Would collide with the base or a workspace"],
        ["auto \u2709", "Auto-accept is on; mail waits"],
        [":3000\u2713", "A port, which answers"],
        ["svc 1/2", "Services that run"],
        ["#12\u2713", "Pull request; checks pass, fail \u2715 or run \u2026"],
        ["ctr\u25CF", "Container; runs, is degraded \u2715 or down \u25CB"]
      ]
    ];
    HEADINGS = { workspaces: "A workspace", tasks: "A task", projects: "A project", anywhere: "Anywhere" };
    COLUMN = 56;
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// src/dashboard/live/route.ts
var route_exports = {};
__export(route_exports, {
  route: () => route
});
function press(session, name, page) {
  const { state } = session;
  const binding = (0, import_table2.bindingsFor)(state).find(({ key }) => key === name);
  if (name === "q" || name === "ctrl-c") session.leave();
  else if (name === "?") showHelp(session);
  else if (name === "r" || name === "ctrl-l") {
    session.screen.forget();
    void session.refresh(true);
  } else if (!moveByKey(state, name, page) && binding) {
    binding.load().then((action) => action(session)).catch((thrown) => {
      const { message, kind } = (0, import_errors.explain)(thrown);
      if (kind === "failed") (0, import_log.log)("error", message, { stack: thrown.stack });
      const failure = (0, import_dialog2.question)({ title: `Could not: ${binding.label}`, text: message, alarming: true });
      if (state.dialog) session.interrupt(failure);
      else state.dialog = failure;
    }).finally(session.repaint);
  }
}
function route(session, input, spots) {
  const { state } = session;
  const page = Math.max(2, (session.screen.size().height >> 1) - 2);
  const isUnder = ({ x, y, width, height }) => input.kind === "mouse" && input.x >= x && input.x < x + width && input.y >= y && input.y < y + height;
  const target = spots.findLast(isUnder)?.target;
  state.notice = "";
  if (!state.dialog) state.awaited = void 0;
  if (state.dialog) inDialog(state, state.dialog, input, target, page);
  else if (state.filtering) typeFilter(state, input);
  else if (input.kind === "key") press(session, input.name, page);
  else if (input.kind === "mouse" && target) {
    if ("key" in target && input.button === "click") press(session, target.key, page);
    else moveByMouse(state, input.button, target);
  }
}
var import_errors, import_log, import_table2, import_dialog2;
var init_route = __esm({
  "src/dashboard/live/route.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_log = __toESM(require_log(), 1);
    import_table2 = __toESM(require_table(), 1);
    import_dialog2 = __toESM(require_dialog(), 1);
    init_dialog_keys();
    init_help();
    init_moving();
  }
});

// herd:dashboard/follow/follow.ts
var require_follow = __commonJS({
  "herd:dashboard/follow/follow.ts"(exports2, module2) {
    module2.exports = require("./dashboard-follow.cjs")["dashboard/follow/follow.ts"]();
  }
});

// herd:dashboard/terminal/input.ts
var require_input = __commonJS({
  "herd:dashboard/terminal/input.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/input.ts"]();
  }
});

// herd:dashboard/view/compose.ts
var require_compose = __commonJS({
  "herd:dashboard/view/compose.ts"(exports2, module2) {
    module2.exports = require("./dashboard-view.cjs")["dashboard/view/compose.ts"]();
  }
});

// src/dashboard/live/run.ts
var run_exports = {};
__export(run_exports, {
  runSession: () => runSession
});
function runSession(state, screen, popup, here) {
  return new Promise((leave, crash) => {
    const interruptions = [];
    const inputs = [];
    let spots = [];
    let [lastInput, noticeAt, notice, subject, isDue] = [0, 0, "", "", false];
    let again;
    function draw() {
      const now = Date.now();
      (0, import_rows2.settleAll)(state);
      if (!state.dialog && !state.filtering && now - lastInput > KEYS_REST_MS)
        state.dialog = interruptions.shift();
      if (state.notice !== notice) [notice, noticeAt] = [state.notice, now];
      else if (now - noticeAt > NOTICE_MS) state.notice = "";
      const isNew = subject !== (0, import_rows2.detailSubject)(state);
      if (isNew) [subject, state.scroll] = [(0, import_rows2.detailSubject)(state), 0];
      const picture = (0, import_compose.compose)(state, (0, import_table3.hintsFor)(state), screen.size(), now);
      spots = picture.spots;
      screen.paint(picture.lines);
      if (isNew) follower.showDetail();
      clearTimeout(again);
      if (state.jobs.size > 0 || interruptions.length > 0 && !state.dialog)
        again = setTimeout(repaint, SPINNER_MS);
    }
    function repaint() {
      if (isDue) return;
      isDue = true;
      (0, import_promises.setImmediate)().then(() => {
        isDue = false;
        draw();
      }).catch(crash);
    }
    async function drain() {
      for (let input = inputs[0]; input; input = inputs[0]) {
        const isTyping = state.dialog?.kind === "form" && input.kind === "key" && input.name === input.text;
        route(session, input, spots);
        (0, import_rows2.settleAll)(state);
        repaint();
        if (!isTyping) await (0, import_promises.setImmediate)();
        inputs.shift();
      }
    }
    const session = {
      state,
      screen,
      popup,
      repaint,
      leave,
      refresh: (everything) => follower.refresh(everything),
      interrupt(asked) {
        interruptions.push(asked);
        repaint();
      },
      fail: (title, text, onRead) => session.interrupt((0, import_dialog3.question)({ title, text, alarming: true, answer: () => onRead?.() }))
    };
    const follower = (0, import_follow.follow)(session, here, () => Date.now() - lastInput);
    (0, import_input.listenToInput)((input) => {
      lastInput = Date.now();
      if (inputs.push(input) === 1) drain().catch(crash);
    });
    process.stdout.on("resize", () => {
      screen.forget();
      repaint();
    });
    repaint();
  });
}
var import_promises, import_follow, import_table3, import_dialog3, import_rows2, import_input, import_compose, KEYS_REST_MS, SPINNER_MS, NOTICE_MS;
var init_run = __esm({
  "src/dashboard/live/run.ts"() {
    "use strict";
    import_promises = require("node:timers/promises");
    import_follow = __toESM(require_follow(), 1);
    import_table3 = __toESM(require_table(), 1);
    import_dialog3 = __toESM(require_dialog(), 1);
    import_rows2 = __toESM(require_rows(), 1);
    import_input = __toESM(require_input(), 1);
    import_compose = __toESM(require_compose(), 1);
    init_route();
    KEYS_REST_MS = 400;
    SPINNER_MS = 250;
    NOTICE_MS = 6e3;
  }
});

// <stdin>
module.exports = {
  "dashboard/live/dialog-keys.ts": () => (init_dialog_keys(), __toCommonJS(dialog_keys_exports)),
  "dashboard/live/help.ts": () => (init_help(), __toCommonJS(help_exports)),
  "dashboard/live/moving.ts": () => (init_moving(), __toCommonJS(moving_exports)),
  "dashboard/live/route.ts": () => (init_route(), __toCommonJS(route_exports)),
  "dashboard/live/run.ts": () => (init_run(), __toCommonJS(run_exports))
};
