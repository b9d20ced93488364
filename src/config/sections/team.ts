import { integer, list, required, table, text, type ValueOf, withDefault } from "../fields.ts";
import { doubledProblem, mayLeaveRepository, roleProblem } from "./common.ts";
import { isPlainAgent } from "./panes.ts";

const role = table("A role.", {
  name: required(text("Its name, which is also its address.", { problem: roleProblem })),
  agent: text('Its agent, or "none". Default: the project\'s agent.'),
  command: text('With agent = "none", the shell command that its pane runs.'),
  args: list("More arguments for its agent.", text("An argument.")),
  workspace: text('The branch that it works on, or "main" for the main checkout. Default: its name.'),
  prompt_file: text("Its role prompt, relative to the main checkout."),
});

export const team = table("A standing team of agents.", {
  constitution: text("The rules that every role gets, relative to the main checkout.", {
    guarded: mayLeaveRepository,
  }),
  roles: list("The roles. Closing the first one's window stops the team.", role, {
    guarded: (
      roles: readonly { agent?: string; args?: string[]; command?: string; prompt_file?: string }[],
    ) =>
      roles.some(
        ({ agent = "none", args, command, prompt_file = "" }) =>
          !isPlainAgent(agent) || args?.length || command || mayLeaveRepository(prompt_file),
      ),
    problem: (roles) => doubledProblem(roles.map(({ name }) => name)),
  }),
  restarts: withDefault(
    integer("How often in a row a role is brought back before herd gives up.", 0, 100),
    5,
  ),
  terminal: text("In session mode, opens a desktop window for a role. The attach command is added to it.", {
    guarded: true,
  }),
});

export type RoleConfig = ValueOf<typeof role>;
