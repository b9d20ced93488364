"use strict";
var import_node_fs = require("node:fs");
var import_errors = require("../system/errors.cjs");
var import_process = require("../system/process.cjs");
var import_direct = require("./direct.cjs");
var import_stage = require("./stage.cjs");
async function withAudience(stage) {
  let over = false;
  const narrate = (line) => over ? void 0 : (0, import_node_fs.appendFileSync)(stage.narration, `${line}
`);
  await (0, import_direct.startTeam)(stage, narrate);
  const prefix = process.env.TMUX ? "C-b (twice, if that is your own prefix too)" : "C-b";
  narrate(`Press ${prefix}, then H for the dashboard, A for the menu, or d to leave.
`);
  (0, import_direct.directStory)(stage, narrate).catch((error) => narrate(`\u2715 ${(0, import_errors.explain)(error).message}`));
  await (0, import_process.runInTerminal)("tmux", ["-u", "attach-session", "-t", "=shop:=team"], { env: stage.env });
  over = true;
}
async function runDemo(attach, narrate) {
  const stage = (0, import_stage.makeStage)();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => stage.strike().finally(() => process.exit(1)));
  try {
    if (attach) await withAudience(stage);
    else {
      await (0, import_direct.startTeam)(stage, narrate);
      await (0, import_direct.directStory)(stage, narrate);
    }
  } finally {
    await stage.strike();
  }
}
module.exports = {
  runDemo: runDemo
};
