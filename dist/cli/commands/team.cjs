"use strict";
var import_other_tools = require("../../config/other-tools.cjs");
var import_message = require("../../mail/message.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_repository = require("../../system/repository.cjs");
var import_wording = require("../../system/wording.cjs");
var import_down = require("../../team/down.cjs");
var import_handoff = require("../../team/handoff.cjs");
var import_init = require("../../team/init.cjs");
var import_mail_log = require("../../team/mail-log.cjs");
var import_status = require("../../team/status.cjs");
var import_up = require("../../team/up.cjs");
var import_focus = require("../../workspace/focus.cjs");
var import_own_config = require("../../workspace/own-config.cjs");
var import_present = require("../present.cjs");
async function init(call) {
  const project = await call.projectIfAny();
  if (project) (0, import_own_config.requireImported)(project);
  const written = (0, import_init.initTeam)(project?.root ?? (0, import_repository.currentFolder)());
  call.terminal.print(written.join("\n"));
  call.terminal.done('Wrote the team. Fit team/constitution/ to your project, then run "herd team up".');
}
async function offerRepository(call) {
  const folder = (0, import_repository.currentFolder)();
  const question = `${(0, import_paths.shortPath)(folder)} is not a git repository. Make it one, and commit its files?`;
  if (!call.flag("yes") && !await call.terminal.confirm(question)) {
    throw new import_errors.HerdError(
      "usage",
      `${(0, import_paths.shortPath)(folder)} is not a git repository, and a team needs one.
"herd team up --yes" makes it one, and commits its files.`
    );
  }
  await (await Promise.resolve().then(() => require("../../projects/repository.cjs"))).makeRepository(folder, (0, import_other_tools.repositoryHabits)(folder));
  return call.project();
}
async function up(call) {
  const { terminal } = call;
  const project = await call.projectIfAny() ?? await offerRepository(call);
  const { started, first } = await (0, import_up.teamUp)(project, { grid: call.flag("grid") }, terminal);
  terminal.done(started.length > 0 ? `Started ${started.join(", ")}.` : "Every role is running already.");
  if (first && terminal.interactive && !call.flag("detach")) await (0, import_focus.goTo)({ ...first, pane: first.id });
}
async function down(call) {
  const stopped = await (0, import_down.teamDown)(await call.project());
  call.terminal.done(
    stopped > 0 ? `Stopped ${(0, import_wording.plural)(stopped, "role")}. Every worktree stays.` : "The team was not running."
  );
}
async function status(call) {
  const roles = await (0, import_status.teamStatus)(await call.project());
  const rows = roles.map(({ role, agent, state, branch, mail, restarts, gaveUp }) => [
    call.terminal.paint("bold", role),
    agent,
    (0, import_present.stateLabel)(call.terminal, state),
    branch ?? "-",
    String(mail),
    restarts > 0 || gaveUp ? `${restarts}${gaveUp ? ", given up" : ""}` : ""
  ]);
  await call.report(
    roles,
    () => (0, import_present.table)(call.terminal, ["ROLE", "AGENT", "STATE", "BRANCH", "MAIL", "RESTARTS"], rows)
  );
}
async function handoff(call) {
  const [to = "", ...words] = call.args;
  const message = await (0, import_handoff.handOff)(
    await call.workspace(),
    { to, text: words.join(" "), commit: call.option("commit") },
    call.terminal
  );
  if (call.flag("json")) call.terminal.json((0, import_message.toMail)(message));
  call.terminal.done(`Handed off to ${to}.`);
}
async function log(call) {
  const { terminal } = call;
  for await (const mail of (0, import_mail_log.mailLog)(await call.project(), call.flag("follow"))) {
    const head = `${terminal.paint("dim", new Date(mail.sentAt).toTimeString().slice(0, 8))} ${terminal.paint("bold", `${mail.from} \u2192 ${mail.to}`)}`;
    if (call.flag("json")) terminal.json(mail, true);
    else terminal.print(`${head}
${(0, import_wording.indent)(mail.text)}`);
  }
}
module.exports = {
  down: down,
  handoff: handoff,
  init: init,
  log: log,
  status: status,
  up: up
};
