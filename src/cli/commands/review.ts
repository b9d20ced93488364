import { dirname, resolve } from "node:path";
import { dispatchNotes } from "../../review/dispatch.ts";
import { parseNotes, parsePlace } from "../../review/format.ts";
import { addNote, clearNotes, prepareNotes, readNotes } from "../../review/notes.ts";
import { readGiven } from "../../system/decode.ts";
import { realPath } from "../../system/files.ts";
import { isInside, shortPath } from "../../system/paths.ts";
import { currentFolder } from "../../system/repository.ts";
import { plural } from "../../system/wording.ts";
import { type Workspace, workspaceAt } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";

const counted = (notes: string): string => plural(parseNotes(notes).length || 1, "note");

/** A note is for the workspace that holds its file. With --workspace, the file is named from that one's top. */
async function locate(call: Call, name: string): Promise<{ workspace: Workspace; file: string }> {
  const named = call.option("workspace");
  if (named === undefined) {
    const file = resolve(realPath(currentFolder()), name);
    return {
      file,
      workspace: (await workspaceAt(await call.project(), dirname(file))) ?? (await call.workspace()),
    };
  }
  const workspace = await call.workspace(named);
  const here = realPath(currentFolder());
  return { workspace, file: resolve(isInside(workspace.path, here) ? here : workspace.path, name) };
}

export async function add(call: Call): Promise<void> {
  const [where = "", ...words] = call.args;
  const place = parsePlace(where);
  if (!place) throw call.usage(`"${where}" names no line. Write it as src/app.ts:12, or src/app.ts:12-15.`);
  const { workspace, file } = await locate(call, place.file);
  const text = words.join(" ") === "-" ? readGiven("-") : words.join(" ");
  const notes = await addNote(workspace, { ...place, file, text, quote: call.option("quote") });
  call.terminal.done(`${workspace.branch} has ${counted(notes)} to dispatch.`);
}

export async function path(call: Call): Promise<void> {
  const file = await prepareNotes(await call.workspace(call.args[0]));
  await call.report({ path: file }, () => file);
}

export async function view(call: Call): Promise<void> {
  const workspace = await call.workspace(call.args[0]);
  const notes = readNotes(workspace);
  await call.report(parseNotes(notes), () => notes.trim());
  if (notes.trim() === "") call.terminal.done(`${workspace.branch} has no review notes.`);
}

export async function dispatch(call: Call): Promise<void> {
  const workspace = await call.workspace(call.args[0]);
  const mail = await dispatchNotes(workspace, call.option("to"));
  if (call.flag("json")) call.terminal.json(mail ?? null);
  const waits = mail?.why ? ` The mail is queued: ${mail.why}.` : "";
  call.terminal.done(
    mail ? `Mailed ${counted(mail.text)} to ${mail.to}.${waits}` : `${workspace.branch} has no review notes.`,
  );
}

export async function clear(call: Call): Promise<void> {
  const workspace = await call.workspace(call.args[0]);
  const cleared = await clearNotes(workspace);
  call.terminal.done(
    cleared
      ? `Cleared ${counted(cleared.notes)}. A copy is in ${shortPath(cleared.copy)}`
      : `${workspace.branch} has no review notes.`,
  );
}
