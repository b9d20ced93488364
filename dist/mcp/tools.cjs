"use strict";
var import_zod = require("../vendor/modelcontextprotocol.cjs")["zod"]();
var import_panes = require("../config/sections/panes.cjs");
var import_new = require("../lifecycle/new.cjs");
var import_ask = require("../mail/ask.cjs");
var import_inbox = require("../mail/inbox.cjs");
var import_message = require("../mail/message.cjs");
var import_peek = require("../mail/peek.cjs");
var import_send = require("../mail/send.cjs");
var import_wait = require("../mail/wait.cjs");
var import_errors = require("../system/errors.cjs");
var import_handoff = require("../team/handoff.cjs");
var import_panes2 = require("../workspace/panes.cjs");
var import_summary = require("../workspace/summary.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_tool = require("./tool.cjs");
const address = import_zod.z.string().describe("<workspace>, <workspace>:<role>, a team role, or user (the person)");
const timeout = import_zod.z.number().positive().default(50).describe("Seconds. Most agents give up on a tool call after 60.");
const TOOLS = [
  (0, import_tool.tool)({
    name: "list",
    description: "List the project's workspaces, with their state, ports, git status and panes.",
    input: {},
    readOnly: true,
    run: async (_, call) => (0, import_summary.summarise)(await (0, import_workspace.listWorkspaces)(await call.project()))
  }),
  (0, import_tool.tool)({
    name: "new",
    description: "Give a branch its own worktree and window, and start an agent there.",
    input: {
      branch: import_zod.z.string(),
      prompt: import_zod.z.string().optional().describe("The agent's first prompt"),
      from: import_zod.z.string().optional().describe("Where a new branch starts. Default: the base branch"),
      agent: import_zod.z.string().optional().describe("The name of a known or configured agent"),
      layout: import_zod.z.string().optional()
    },
    runsPrograms: true,
    async run({ agent, layout, ...request }, call) {
      const project = await call.project();
      if (agent !== void 0 && !(0, import_panes.isPlainAgent)(agent) && !Object.hasOwn(project.config.agents, agent)) {
        throw new import_errors.HerdError(
          "usage",
          `There is no agent "${agent}".
Name a known one, or one under [agents].`
        );
      }
      const { workspace } = await (0, import_new.newWorkspace)(
        project,
        { ...request, launch: { agent, layout } },
        call.reporter
      );
      return (await (0, import_summary.summarise)([workspace]))[0];
    }
  }),
  (0, import_tool.tool)({
    name: "send",
    description: "Send mail to another agent or to the person. It arrives when they can take it.",
    input: { to: address, text: import_zod.z.string() },
    run: async ({ to, text }, call) => (0, import_message.toMail)(await (0, import_send.sendMail)(await call.project(), to, text))
  }),
  (0, import_tool.tool)({
    name: "handoff",
    description: "Send mail that carries a commit for the reader to merge. Commit your work first.",
    input: {
      to: address,
      text: import_zod.z.string(),
      commit: import_zod.z.string().optional().describe("Default: your last commit")
    },
    run: async (input, call) => (0, import_message.toMail)(await (0, import_handoff.handOff)(await call.workspace(), input, call.reporter))
  }),
  (0, import_tool.tool)({
    name: "ask",
    description: "Send mail to an agent, wait for the end of that turn, and get its answer.",
    input: { to: address, text: import_zod.z.string(), timeout },
    run: async ({ to, text, timeout: timeout2 }, { project, signal }) => (0, import_ask.ask)(await project(), to, text, { timeout: timeout2, signal })
  }),
  (0, import_tool.tool)({
    name: "inbox",
    description: "Read your waiting mail now, rather than after this turn.",
    input: { all: import_zod.z.boolean().optional().describe("Include mail that you have had before") },
    run: async ({ all }, call) => (0, import_inbox.readInbox)(await call.project(), { all })
  }),
  (0, import_tool.tool)({
    name: "wait",
    description: "Wait until an agent is idle, waiting or exited, or in the given state.",
    input: { address, state: import_zod.z.enum(import_panes2.AGENT_STATES).optional(), timeout },
    readOnly: true,
    run: async ({ address: address2, state, timeout: timeout2 }, { project, signal }) => (0, import_wait.waitFor)(await project(), address2, { states: state && [state], timeout: timeout2, signal })
  }),
  (0, import_tool.tool)({
    name: "peek",
    description: "Read what another pane shows.",
    input: {
      address,
      lines: import_zod.z.number().int().positive().optional().describe("Its last lines, from the scrollback if need be")
    },
    readOnly: true,
    run: async ({ address: address2, lines }, call) => (await (0, import_peek.peek)(await call.project(), address2, lines)).text
  })
];
module.exports = {
  TOOLS: TOOLS
};
