"use strict";
var import_node_os = require("node:os");
var import_ink = require("./ink.cjs");
const TAKE = "\x1B[?1049h\x1B[?25l\x1B[?7l\x1B[?1000h\x1B[?1006h\x1B[?2004h";
const GIVE_BACK = "\x1B[0m\x1B[?2004l\x1B[?1006l\x1B[?1000l\x1B[?7h\x1B[?25h\x1B[?1049l";
function takeScreen() {
  const { stdin, stdout } = process;
  const abilities = (0, import_ink.abilitiesOf)(process.env);
  let shown = [];
  let held = false;
  let lent = false;
  const take = () => {
    [held, shown] = [true, []];
    stdin.setRawMode(true);
    stdout.write(TAKE);
  };
  const release = () => {
    if (!held) return;
    held = false;
    stdout.write(GIVE_BACK);
    stdin.setRawMode(false).pause();
  };
  for (const stream of [stdin, stdout]) stream.on("error", () => process.exit(0));
  stdin.on("end", () => process.exit(0));
  process.prependListener("uncaughtException", release).on("exit", release);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"])
    process.on(signal, () => lent && signal === "SIGINT" || process.exit(128 + import_node_os.constants.signals[signal]));
  take();
  return {
    size: () => ({ width: stdout.columns || 80, height: stdout.rows || 24 }),
    paint(lines) {
      if (!held) return;
      const rows = lines.map((line, row) => (0, import_ink.ink)(line, row, abilities));
      const changed = rows.filter((bytes, row) => bytes !== shown[row]).join("");
      if (changed) stdout.write((shown.length === 0 ? "\x1B[2J" : "") + changed);
      shown = rows;
    },
    forget() {
      shown = [];
    },
    async lend(work) {
      release();
      lent = true;
      try {
        await work();
      } finally {
        lent = false;
        take();
        stdin.resume();
      }
    },
    isLent: () => lent,
    setClipboard: (text) => void stdout.write(`\x1B]52;c;${Buffer.from(text).toString("base64")}\x07`),
    release
  };
}
module.exports = {
  takeScreen: takeScreen
};
