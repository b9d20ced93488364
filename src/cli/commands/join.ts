import { STRATEGIES } from "../../config/sections/join.ts";
import { findConflicts } from "../../join/conflicts.ts";
import { forkWorkspace } from "../../join/fork.ts";
import type { Joined } from "../../join/join.ts";
import { fileList } from "../../join/obstacle.ts";
import { shortPath } from "../../system/paths.ts";
import { finishJoinByHand, joinByHand } from "../../tasks/join-by-hand.ts";
import { workspaceNamed } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";

/** Of `[source] <other>`. */
function sourceAndOther({ args }: Call): [source: string | undefined, other: string] {
  return [args.at(-2), args.at(-1) ?? ""];
}

export async function fork(call: Call): Promise<void> {
  const [name, branch] = sourceAndOther(call);
  const source = await call.workspace(name);
  const opened = await forkWorkspace(source, branch, openOptions(call), call.terminal);
  await finishOpening(
    call,
    opened,
    `Forked ${source.branch} as ${branch} in ${shortPath(opened.workspace.path)}`,
  );
}

function outcome({ source, target, commit, moved, removed }: Joined): string {
  const joined = moved
    ? `Joined ${source} into ${target}, now at ${commit.slice(0, 7)}.`
    : `${target} has all of ${source}'s commits already.`;
  return removed ? `${joined} Removed ${source}; "herd undo" brings it back.` : joined;
}

async function joinAsAsked(call: Call): Promise<Joined> {
  const [name, branch] = sourceAndOther(call);
  const project = await call.project();
  const isGone = name !== undefined && !(await workspaceNamed(project, name));
  const finished = isGone && (await finishJoinByHand(project, name, branch, call.terminal));
  if (finished) return finished;
  const options = {
    strategy: STRATEGIES.find(call.flag),
    keep: call.flag("keep"),
    message: call.option("message"),
  };
  return joinByHand(await call.workspace(name), branch, options, call.terminal);
}

export async function join(call: Call): Promise<void> {
  call.atMostOne(...STRATEGIES);
  call.atMostOne("rebase", "message");
  const joined = await joinAsAsked(call);
  if (call.flag("json")) call.terminal.json(joined);
  call.terminal.done(outcome(joined));
}

export async function conflicts(call: Call): Promise<void> {
  const { paint } = call.terminal;
  await call.report(
    await findConflicts(await call.project()),
    (collisions) =>
      collisions
        .map(
          ({ workspaces: [a, b], files }) =>
            `${paint("bold", a)} and ${paint("bold", b)}\n${fileList(files)}`,
        )
        .join("\n") || "No workspace collides with another, or with the base.",
  );
}
