"use strict";
var import_load = require("../../config/load.cjs");
var import_editor = require("../../setup/editor.cjs");
var import_integrate = require("../../setup/integrate.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_process = require("../../system/process.cjs");
var import_wording = require("../../system/wording.cjs");
function describeEdit(edit) {
  const path = (0, import_paths.shortPath)(edit.path);
  if (edit.action === "link") return `link ${path} to ${(0, import_paths.shortPath)(edit.to)}`;
  return edit.action === "write" ? `write ${path}` : `add to ${path}:
${(0, import_wording.indent)(edit.text)}`;
}
function describe({ name, edits, note, prompt }, terminal) {
  const lines = [
    ...edits.map(describeEdit),
    ...note ? [terminal.paint("dim", note)] : [],
    ...prompt ? [(0, import_wording.indent)(prompt)] : []
  ];
  return `${terminal.paint("bold", name)}
${(0, import_wording.indent)(lines.join("\n"))}`;
}
async function askAgent({ name, prompt }, config, call) {
  const { terminal } = call;
  const launch = prompt && terminal.interactive ? (0, import_editor.agentLaunch)(config, prompt) : void 0;
  const [program, ...args] = launch?.command ?? [];
  if (!launch || !program) return terminal.done(`For ${name}, give your agent the prompt above.`);
  const question = launch.firstMail ? `${program} takes no prompt as it starts, so copy the one above. Start it now?` : `Start ${program} to wire up ${name}?`;
  if (call.flag("yes") && !launch.firstMail || await terminal.confirm(question))
    await (0, import_process.runInTerminal)(program, args, { cwd: (0, import_paths.home)(), env: launch.env });
}
async function run(call) {
  call.atMostOne("plan", "yes");
  const { terminal } = call;
  const { config } = (0, import_load.loadUserConfig)();
  const parts = (0, import_integrate.planIntegration)(config);
  await call.report(parts, () => parts.map((part) => describe(part, terminal)).join("\n"));
  if (call.flag("plan")) return;
  if (parts.some(({ edits }) => edits.length > 0)) {
    if (!call.flag("yes") && !await terminal.confirm("Make these changes?"))
      throw new import_errors.HerdError("refused", 'Nothing was changed.\n"herd integrate --yes" makes these changes.');
    const failed = await (0, import_integrate.applyIntegration)(parts, terminal);
    if (failed.length > 0)
      throw new import_errors.HerdError(
        "failed",
        `All is set up but ${failed.join(" and ")}.
Make those changes by hand, or run this again.`
      );
    terminal.done("Done. Open a new shell to have it all.");
  } else terminal.done("No file needs a change.");
  for (const part of parts.filter(({ prompt }) => prompt)) await askAgent(part, config, call);
}
module.exports = {
  run: run
};
