"use strict";
var import_build_info = require("../system/build-info.cjs");
var import_terminal = require("./terminal.cjs");
function exitIfDone() {
  if (process.getActiveResourcesInfo().every((kind) => kind === "PipeWrap" || kind === "TTYWrap"))
    process.exit();
}
async function main(given) {
  const popup = given[0] === "--popup";
  const argv = popup ? given.slice(1) : given;
  const terminal = await (0, import_terminal.openTerminal)(popup);
  if (argv[0] === "--version" || argv[0] === "-V") terminal.print(`herd ${(0, import_build_info.installedBuild)().version}`);
  else {
    const { dispatch, reportFailure } = await Promise.resolve().then(() => require("./run.cjs"));
    process.on("uncaughtException", (error) => process.exit(reportFailure(error, terminal)));
    process.exitCode = await dispatch(argv, terminal).catch((error) => reportFailure(error, terminal));
  }
  if (popup) await (await Promise.resolve().then(() => require("./popup.cjs"))).leavePopup(terminal);
  setImmediate(() => {
    exitIfDone();
    setImmediate(exitIfDone);
  });
}
module.exports = {
  main: main
};
