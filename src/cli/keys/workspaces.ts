import { branchProblem } from "../../workspace/names.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";
import { askLine } from "../ask.ts";
import type { Call } from "../call.ts";
import { dispatch } from "../run.ts";

/** Asks for a branch's name until it is one that git takes. */
export async function askBranch(call: Call, prompt: string): Promise<string | undefined> {
  call.terminal.output("Type a branch's name. Esc cancels.\n");
  for (;;) {
    const name = await askLine(prompt);
    const problem = name && branchProblem(name);
    if (!problem) return name || undefined;
    call.terminal.output(`That cannot be a branch name: ${problem}. Try again, or press Esc.\n`);
  }
}

export async function askNew(call: Call): Promise<number | undefined> {
  const branch = await askBranch(call, `New workspace in ${(await call.project()).name}: `);
  return branch ? dispatch(["new", "--", branch], call.terminal) : undefined;
}

export async function askOpen(call: Call): Promise<number | undefined> {
  const names = (await listWorkspaces(await call.project())).map(({ branch }) => branch);
  const name = await askLine("Open (Tab completes, Enter for this one): ", names);
  return name === undefined ? undefined : dispatch(["open", "--", ...(name ? [name] : [])], call.terminal);
}

export async function askClose(call: Call): Promise<number | undefined> {
  const { branch } = await call.workspace();
  const sure = await call.terminal.confirm(`Close ${branch}, and end what runs in it? Its files stay.`);
  return sure ? dispatch(["close", "--", branch], call.terminal) : undefined;
}
