// A workspace's review notes: one Markdown file, which people, editors and zproj's own plugins all write.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { destinationIn } from "../lifecycle/destination.ts";
import { hideFromGit } from "../lifecycle/exclude.ts";
import { decodeText, MAX_TEXT_BYTES, readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { ifPresent, realPath, removeIfPresent, replaceFile, statIfPresent } from "../system/files.ts";
import { withLock } from "../system/lock.ts";
import { isInside } from "../system/paths.ts";
import { plural } from "../system/wording.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { formatNote, type Place } from "./format.ts";

const NOTES_FILE = ".agents/plans/review-notes.md";
/** The notes must fit into one message, with the words that go before them. */
const MAX_NOTES_BYTES = MAX_TEXT_BYTES - 1024;

export interface NewNote extends Place {
  readonly text: string;
  /** The lines as an editor has them. Default: as they are on disk. */
  readonly quote?: string;
}

function notesPath({ path }: Workspace): string {
  return join(path, NOTES_FILE);
}

export function readNotes(workspace: Workspace): string {
  const path = notesPath(workspace);
  // A checkout could bring a link to one of the person's secrets, which would then be mailed to an agent.
  if (statIfPresent(path) && !isInside(workspace.path, realPath(path)))
    throw new HerdError("refused", `${path} leads outside the worktree, and was not read.\nRemove the link.`);
  return readText(path) ?? "";
}

export function hasNotes(workspace: Workspace): boolean {
  return (statIfPresent(notesPath(workspace))?.size ?? 0) > 1;
}

/** Makes the file's folder and keeps the file out of `git status`, for whoever is about to write it. */
export async function prepareNotes(workspace: Workspace): Promise<string> {
  await hideFromGit(workspace.project, workspace.path, NOTES_FILE);
  return destinationIn(workspace.path, NOTES_FILE);
}

export function withNotesLock<T>(workspace: Workspace, work: () => Promise<T>): Promise<T> {
  return withLock(join(workspace.folder, "review.lock"), work);
}

/** A source file may be in any encoding, and its line is quoted as well as it can be. */
function sourceText(bytes: Buffer, file: string): string {
  try {
    return decodeText(bytes, file);
  } catch {
    return bytes.includes(0) ? "" : bytes.toString("latin1").replaceAll("\r\n", "\n");
  }
}

function linesAt({ file, line, lastLine = line }: Place): string {
  if (!ifPresent(() => statSync(file))?.isFile())
    throw new HerdError("usage", `There is no file ${file}.\nGive its path from the folder that you are in.`);
  const lines = sourceText(readFileSync(file), file).replace(/\n$/, "").split("\n");
  if (lastLine > lines.length)
    throw new HerdError(
      "usage",
      `${file} has ${plural(lines.length, "line")}, so there is no line ${lastLine}.`,
    );
  return lines.slice(line - 1, lastLine).join("\n");
}

/** Gives all the notes. */
export function addNote(workspace: Workspace, note: NewNote): Promise<string> {
  if (note.text.trim() === "") throw new HerdError("usage", "The note is empty.\nSay what should change.");
  const entry = formatNote({ ...note, quote: note.quote ?? linesAt(note) }, new Date());
  return withNotesLock(workspace, async () => {
    const path = await prepareNotes(workspace);
    const before = readNotes(workspace).trimEnd();
    const notes = before ? `${before}\n\n${entry}` : entry;
    if (Buffer.byteLength(notes) > MAX_NOTES_BYTES)
      throw new HerdError(
        "usage",
        'The notes would pass their limit of 1 MiB.\nSend the others first, with "herd review dispatch".',
      );
    replaceFile(path, notes);
    return notes;
  });
}

/** Takes `notes` out of the file, keeping whatever an editor has added since they were read. */
export function removeNotes(workspace: Workspace, notes: string): void {
  const now = readNotes(workspace);
  if (!now.startsWith(notes)) return;
  const rest = now.slice(notes.length).trimStart();
  if (rest) replaceFile(notesPath(workspace), rest);
  else removeIfPresent(notesPath(workspace));
}

/** Gives the notes that there were, and where a copy of them stays until the next clearing. */
export function clearNotes(workspace: Workspace): Promise<{ notes: string; copy: string } | undefined> {
  return withNotesLock(workspace, async () => {
    const notes = readNotes(workspace);
    if (notes.trim() === "") return undefined;
    const copy = join(workspace.folder, "cleared-review-notes.md");
    replaceFile(copy, notes);
    removeNotes(workspace, notes);
    return { notes, copy };
  });
}
