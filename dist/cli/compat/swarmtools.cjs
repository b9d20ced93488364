"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_destination = require("../../lifecycle/destination.cjs");
var import_send = require("../../mail/send.cjs");
var import_decode = require("../../system/decode.cjs");
var import_errors = require("../../system/errors.cjs");
var import_git = require("../../system/git.cjs");
var import_lock = require("../../system/lock.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_handoff_draft = require("./handoff-draft.cjs");
var import_handoff_inbox = require("./handoff-inbox.cjs");
var import_swarmforge_files = require("./swarmforge-files.cjs");
const rolesOf = ({ config }) => config.team.roles.map(({ name }) => name);
function ownRole(project) {
  const role = process.env.SWARMFORGE_ROLE ?? "";
  if (rolesOf(project).includes(role)) return role;
  throw new import_errors.HerdError(
    "usage",
    `SWARMFORGE_ROLE must be one of ${rolesOf(project).join(", ")}.
Run this in a role's window, or set it.`
  );
}
async function inboxOf(project, role) {
  const branch = project.config.team.roles.find(({ name }) => name === role)?.workspace ?? role;
  const { path } = await (branch === "main" ? (0, import_workspace.mainWorkspace)(project) : (0, import_workspace.findWorkspace)(project, branch));
  return { worktree: path, role };
}
async function notifyAgent(call) {
  const project = await call.project();
  const [given = "", ...words] = call.args;
  const role = rolesOf(project).find((name, at) => [name.toLowerCase(), String(at + 1)].includes(given.toLowerCase())) ?? given;
  const { from } = await (0, import_send.sendMail)(project, role, words.join(" "));
  (0, import_swarmforge_files.logLine)(project, `[${from} \u2192 ${role}] ${words.join(" ")}`);
}
async function sendHandoff(call) {
  const project = await call.project();
  const from = ownRole(project);
  const [name = ""] = call.args;
  const text = (0, import_decode.readText)((0, import_node_path.resolve)(name));
  if (text === void 0) throw (0, import_handoff_draft.invalidDraft)([`There is no file ${name}.`]);
  const draft = (0, import_handoff_draft.parseDraft)(text, name, rolesOf(project));
  if (draft.commit && !await (0, import_git.resolveCommit)(project.root, draft.commit))
    throw (0, import_handoff_draft.invalidDraft)([`${name}: there is no commit ${draft.commit}.`]);
  for (const inbox of await Promise.all(draft.to.map((role) => inboxOf(project, role)))) {
    (0, import_handoff_inbox.putHandoff)(inbox, from, draft);
    const payload = (0, import_handoff_inbox.payloadOf)(from, draft);
    (0, import_swarmforge_files.logLine)(project, `[${from} \u2192 ${inbox.role}] ${payload}`);
    await (0, import_send.sendMail)(
      project,
      inbox.role,
      `A hand-off waits: ${payload}
When you are free, take it with ready_for_next.sh.`
    );
  }
  (0, import_node_fs.unlinkSync)((0, import_node_path.resolve)(name));
  call.terminal.print(`HANDOFF QUEUED: ${draft.to.join(", ")}`);
}
function describe(work) {
  if (!work) return "NO_TASK";
  const item = ({ path, headers: { from, type, priority, task }, body }) => [
    `${work.batch ? "BATCH_ITEM" : "TASK"}: ${path}`,
    `FROM: ${from}
TYPE: ${type}
PRIORITY: ${priority}`,
    ...task ? [`TASK_NAME: ${task}`] : [],
    `PAYLOAD:
${body}`
  ];
  const head = work.batch ? [`BATCH: ${work.batch}`, `COUNT: ${work.items.length}`] : [];
  return [...head, ...work.items.flatMap(item)].join("\n");
}
async function nextWork(call, finishFirst) {
  const project = await call.project();
  const inbox = await inboxOf(project, ownRole(project));
  const asBatch = !!project.config.env.SWARMFORGE_BATCH_ROLES?.split(" ").includes(inbox.role);
  await (0, import_lock.withLock)((0, import_destination.destinationIn)(inbox.worktree, ".swarmforge/inbox.lock"), async () => {
    if (finishFirst) {
      const current = (0, import_handoff_inbox.workInHand)(inbox);
      if (!current)
        throw new import_errors.HerdError("failed", "No hand-off is in process.\nTake one with ready_for_next.sh.");
      for (const { path } of (0, import_handoff_inbox.finish)(inbox, current)) call.terminal.print(`COMPLETED: ${path}`);
    }
    call.terminal.print(describe((0, import_handoff_inbox.workInHand)(inbox) ?? (0, import_handoff_inbox.takeNext)(inbox, asBatch)));
  });
}
const HELPERS = [
  { name: "notify-agent.sh", args: ["<role>", "<message\u2026>"], summary: "herd send", to: notifyAgent },
  { name: "swarm_handoff.sh", args: ["<draft>"], summary: "Queue a hand-off.", to: sendHandoff },
  {
    name: "ready_for_next.sh",
    summary: "Print the work in hand, or the next.",
    to: (call) => nextWork(call, false)
  },
  {
    name: "done_with_current.sh",
    summary: "Finish it, and print the next.",
    to: (call) => nextWork(call, true)
  },
  {
    name: "swarmlog.sh",
    args: ["<role>", "<message\u2026>"],
    summary: "Add a line to the log.",
    to: async ({ project, args: [role, ...words] }) => (0, import_swarmforge_files.logLine)(await project(), `[${role}] ${words.join(" ")}`)
  }
];
const SWARMTOOLS = [
  {
    name: "install",
    summary: "Write these helpers to swarmtools/.",
    to: async (call) => (0, import_swarmforge_files.installTools)(
      await call.workspace(),
      HELPERS.map(({ name }) => name),
      call.terminal
    )
  },
  ...HELPERS
];
module.exports = {
  SWARMTOOLS: SWARMTOOLS
};
