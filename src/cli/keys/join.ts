import { baseBranch } from "../../workspace/base.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";
import { askLine } from "../ask.ts";
import type { Call } from "../call.ts";
import { dispatch } from "../run.ts";
import { askBranch } from "./workspaces.ts";

export async function askFork(call: Call): Promise<number | undefined> {
  const source = await call.workspace();
  const branch = await askBranch(call, `Fork ${source.branch} as: `);
  return branch ? dispatch(["fork", "--", source.branch, branch], call.terminal) : undefined;
}

export async function askJoin(call: Call): Promise<number | undefined> {
  const { branch, project } = await call.workspace();
  const base = await baseBranch(project);
  const usual = base === branch ? undefined : base;
  const others = (await listWorkspaces(project))
    .map((other) => other.branch)
    .filter((name) => name !== branch);
  const typed = await askLine(
    `Join ${branch} into (Tab completes${usual ? `, Enter for ${usual}` : ""}): `,
    others,
  );
  const target = typed === "" ? usual : typed;
  return target ? dispatch(["join", "--", branch, target], call.terminal) : undefined;
}
