import { z } from "zod";
import { isPlainAgent } from "../config/sections/panes.ts";
import { newWorkspace } from "../lifecycle/new.ts";
import { ask } from "../mail/ask.ts";
import { readInbox } from "../mail/inbox.ts";
import { toMail } from "../mail/message.ts";
import { peek } from "../mail/peek.ts";
import { sendMail } from "../mail/send.ts";
import { waitFor } from "../mail/wait.ts";
import { HerdError } from "../system/errors.ts";
import { handOff } from "../team/handoff.ts";
import { AGENT_STATES } from "../workspace/panes.ts";
import { summarise } from "../workspace/summary.ts";
import { listWorkspaces } from "../workspace/workspace.ts";
import { type Tool, tool } from "./tool.ts";

const address = z.string().describe("<workspace>, <workspace>:<role>, a team role, or user (the person)");
const timeout = z
  .number()
  .positive()
  .default(50)
  .describe("Seconds. Most agents give up on a tool call after 60.");

export const TOOLS: readonly Tool[] = [
  tool({
    name: "list",
    description: "List the project's workspaces, with their state, ports, git status and panes.",
    input: {},
    readOnly: true,
    run: async (_, call) => summarise(await listWorkspaces(await call.project())),
  }),
  tool({
    name: "new",
    description: "Give a branch its own worktree and window, and start an agent there.",
    input: {
      branch: z.string(),
      prompt: z.string().optional().describe("The agent's first prompt"),
      from: z.string().optional().describe("Where a new branch starts. Default: the base branch"),
      agent: z.string().optional().describe("The name of a known or configured agent"),
      layout: z.string().optional(),
    },
    runsPrograms: true,
    async run({ agent, layout, ...request }, call) {
      const project = await call.project();
      // On the command line any other name is run as a command. Here that would lead out of the caller's sandbox.
      if (agent !== undefined && !isPlainAgent(agent) && !Object.hasOwn(project.config.agents, agent)) {
        throw new HerdError(
          "usage",
          `There is no agent "${agent}".\nName a known one, or one under [agents].`,
        );
      }
      const { workspace } = await newWorkspace(
        project,
        { ...request, launch: { agent, layout } },
        call.reporter,
      );
      return (await summarise([workspace]))[0];
    },
  }),
  tool({
    name: "send",
    description: "Send mail to another agent or to the person. It arrives when they can take it.",
    input: { to: address, text: z.string() },
    run: async ({ to, text }, call) => toMail(await sendMail(await call.project(), to, text)),
  }),
  tool({
    name: "handoff",
    description: "Send mail that carries a commit for the reader to merge. Commit your work first.",
    input: {
      to: address,
      text: z.string(),
      commit: z.string().optional().describe("Default: your last commit"),
    },
    run: async (input, call) => toMail(await handOff(await call.workspace(), input, call.reporter)),
  }),
  tool({
    name: "ask",
    description: "Send mail to an agent, wait for the end of that turn, and get its answer.",
    input: { to: address, text: z.string(), timeout },
    run: async ({ to, text, timeout }, { project, signal }) =>
      ask(await project(), to, text, { timeout, signal }),
  }),
  tool({
    name: "inbox",
    description: "Read your waiting mail now, rather than after this turn.",
    input: { all: z.boolean().optional().describe("Include mail that you have had before") },
    run: async ({ all }, call) => readInbox(await call.project(), { all }),
  }),
  tool({
    name: "wait",
    description: "Wait until an agent is idle, waiting or exited, or in the given state.",
    input: { address, state: z.enum(AGENT_STATES).optional(), timeout },
    readOnly: true,
    run: async ({ address, state, timeout }, { project, signal }) =>
      waitFor(await project(), address, { states: state && [state], timeout, signal }),
  }),
  tool({
    name: "peek",
    description: "Read what another pane shows.",
    input: {
      address,
      lines: z
        .number()
        .int()
        .positive()
        .optional()
        .describe("Its last lines, from the scrollback if need be"),
    },
    readOnly: true,
    run: async ({ address, lines }, call) => (await peek(await call.project(), address, lines)).text,
  }),
];
