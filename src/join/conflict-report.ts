// Says what a conflict is and how to resolve it, to the caller and to an agent.
import { join } from "node:path";
import type { Strategy } from "../config/sections/join.ts";
import { HERD } from "../mail/address.ts";
import { explainMail } from "../mail/list.ts";
import { sendMail } from "../mail/send.ts";
import { explain } from "../system/errors.ts";
import { quote, quoteAll } from "../system/shell.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import { plural } from "../system/wording.ts";
import { type Workspace, workspaceNamed } from "../workspace/workspace.ts";
import { fileList, JoinError } from "./obstacle.ts";
import { type Sides, SQUASH_TRAILER } from "./strategies.ts";

export type Resolver = "target" | "source" | "nobody";

interface Conflict extends Sides {
  readonly strategy: Strategy;
  readonly files: readonly string[];
  readonly keep?: boolean;
}

/** What was last mailed about a workspace's conflict, so that trying again does not say it twice. */
const FORMAT: Format<{ mailed: string }> = { version: 1, empty: () => ({ mailed: "" }) };

function remedy({ source, target, strategy }: Conflict, sourcePath: string, inTarget: boolean): string {
  if (strategy === "rebase")
    return `In ${quote(sourcePath)}, run "git rebase ${quote(target.branch)}", and resolve each commit.`;
  if (!inTarget)
    return `In ${source.branch}, run "git merge ${quote(target.branch)}", resolve the files, and commit.`;
  return strategy === "merge"
    ? `In ${target.branch}, run "git merge ${quote(source.branch)}", resolve the files, and commit.`
    : `In ${target.branch}, run "git merge --squash ${quote(source.branch)}", resolve the files, and commit with git's message, or with one that has the line "${SQUASH_TRAILER}: ${source.commit}".`;
}

async function mailOnce(source: Workspace, reader: Workspace, tip: string, text: string): Promise<string> {
  const file = join(source.folder, "conflict.json");
  const mailed = `${reader.id} ${tip} ${text}`;
  if (readStored(file, FORMAT).mailed === mailed)
    return `The agent in ${reader.branch} was mailed this before.`;
  try {
    const message = await sendMail(source.project, reader.branch, text, { from: HERD });
    writeStored(file, FORMAT, { mailed });
    const [mail] = await explainMail(source.project, [message]);
    return `This was mailed to the agent in ${reader.branch}${mail?.why ? ` (${mail.why})` : ""}.`;
  } catch (error) {
    // The conflict is still the news, and has its own exit code.
    return `The agent in ${reader.branch} could not be mailed: ${explain(error).message}`;
  }
}

export async function reportConflict(
  source: Workspace,
  conflict: Conflict,
  resolver: Resolver,
): Promise<JoinError> {
  const { project, target, files, strategy } = conflict;
  const inTarget = resolver === "source" ? undefined : await workspaceNamed(project, target.branch);
  const reader = resolver === "nobody" ? undefined : (inTarget ?? source);
  const problem = [
    `${source.branch} conflicts with ${target.branch} in ${plural(files.length, "file")}, so nothing was joined:`,
    fileList(files),
    remedy(conflict, source.path, inTarget !== undefined),
  ].join("\n");
  // An agent that ran the join for its own workspace would remove the ground that it stands on.
  const command = quoteAll([
    "herd",
    "join",
    source.branch,
    target.branch,
    ...(strategy === "merge" ? [] : [`--${strategy}`]),
    ...(conflict.keep ? ["--keep"] : []),
  ]);
  const text =
    reader === source
      ? problem
      : `${problem}\nThen "${command}" finishes the join. If ${source.branch} has been joined or removed since, there is nothing to do.`;
  const told = reader ? [await mailOnce(source, reader, conflict.source.commit, text)] : [];
  return new JoinError(
    { kind: "conflict", files },
    [problem, "Then run the command again.", ...told].join("\n"),
  );
}
