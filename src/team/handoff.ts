import type { Message } from "../mail/message.ts";
import { sendMail } from "../mail/send.ts";
import { HerdError } from "../system/errors.ts";
import { git, resolveCommit } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { hasUncommittedWork } from "../workspace/git-status.ts";
import type { Workspace } from "../workspace/workspace.ts";

export interface HandOff {
  readonly to: string;
  readonly text?: string;
  /** Default: the workspace's last commit. */
  readonly commit?: string;
}

/** Mails a commit for the reader to merge. It goes by its id, since the branch may have moved on when they read it. */
export async function handOff(
  from: Workspace,
  { to, text, commit: name }: HandOff,
  reporter: Reporter,
): Promise<Message> {
  const commit = await resolveCommit(from.path, name ?? "HEAD");
  if (!commit)
    throw new HerdError(
      "usage",
      `"${name ?? "HEAD"}" is no commit.\nCommit the work first, or name a commit that exists.`,
    );
  if (!name && (await hasUncommittedWork(from)))
    reporter.warn(`${from.branch} has uncommitted changes, which the hand-off does not carry.`);
  const subject = await git(from.path, ["log", "-1", "--no-show-signature", "--format=%s", commit]);
  const note = `Hand-off from the branch ${from.branch}: "${subject}". Merge it first: git merge ${commit}`;
  return sendMail(from.project, to, text ? `${text}\n\n${note}` : note);
}
