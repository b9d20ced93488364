"use strict";
var import_screen = require("../agents/screen.cjs");
var import_look = require("../mail/look.cjs");
const memories = /* @__PURE__ */ new Map();
function heldFor({ clocks }, name, value, now) {
  const clock = clocks.get(name);
  if (clock && clock.value === value) return now - clock.since;
  clocks.set(name, { value, since: now });
  return 0;
}
async function oncePerScreen(pane, question, ask) {
  const key = `${question} ${pane.command}`;
  if (!pane.memory.answers.has(key)) pane.memory.answers.set(key, await ask());
  return pane.memory.answers.get(key);
}
function memoryOf(pane, now) {
  const process = `${pane.pid} ${pane.kind}`;
  const known = memories.get(pane.id);
  if (known?.process === process) return known;
  const memory = {
    process,
    screen: "",
    lastLine: "",
    reading: { shows: "unknown" },
    capturedAt: 0,
    changedAt: now,
    moved: false,
    sawWork: false,
    clocks: /* @__PURE__ */ new Map(),
    answers: /* @__PURE__ */ new Map()
  };
  memories.set(pane.id, memory);
  return memory;
}
const withoutHead = (screen) => screen.slice(screen.indexOf("\n")).trimEnd();
async function refreshScreens(panes, now) {
  const screens = await (0, import_look.capture)(panes);
  for (const pane of panes) {
    const { memory } = pane;
    const screen = screens.get(pane.id);
    if (screen === void 0) continue;
    if (screen !== memory.screen) {
      if (memory.capturedAt > 0 && withoutHead(screen) !== withoutHead(memory.screen))
        Object.assign(memory, { changedAt: now, moved: true });
      const parsed = (0, import_screen.parseScreen)(screen);
      Object.assign(memory, {
        screen,
        lastLine: parsed.lines.at(-1) ?? "",
        reading: pane.adapter.read(parsed)
      });
      memory.answers.clear();
    }
    memory.capturedAt = now;
  }
}
function forgetAllBut(panes) {
  const open = new Set(panes.map(({ id }) => id));
  for (const id of memories.keys()) if (!open.has(id)) memories.delete(id);
}
module.exports = {
  forgetAllBut: forgetAllBut,
  heldFor: heldFor,
  memoryOf: memoryOf,
  oncePerScreen: oncePerScreen,
  refreshScreens: refreshScreens
};
