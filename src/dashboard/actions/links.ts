// Copying and opening what a row names.
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { findProgram, runDetached } from "../../system/process.ts";
import { tryTmux } from "../../system/tmux.ts";
import { scopeOf, selectedTask } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import type { WorkspaceRow } from "../model/state.ts";
import { type Entry, keyAt, menu } from "./ask.ts";
import { forWorkspace } from "./selection.ts";

export async function copyText({ screen, state }: Session, text: string): Promise<void> {
  screen.setClipboard(text);
  // -w has tmux send OSC 52 itself, since by default it passes on none from a pane or popup. With no server
  // there is no buffer to set, and the terminal has the text already.
  await tryTmux([["set-buffer", "-w", "--", text]]);
  state.notice = `Copied ${text}`;
}

async function openUrl({ state }: Session, url: string): Promise<void> {
  const opener = [process.env.BROWSER, process.platform === "darwin" ? "open" : "xdg-open", "wslview"]
    .map((name) => name && findProgram(name))
    .find(Boolean);
  if (!/^https?:\/\//.test(url)) throw new HerdError("refused", `${url} is not a web address.`);
  if (!opener)
    throw new HerdError(
      "failed",
      `No program was found to open ${url}\nSet $BROWSER, or copy the address with y.`,
    );
  await runDetached(opener, [url]);
  state.notice = `Opened ${url}`;
}

function urlEntries(
  { state }: Session,
  { id, outline }: WorkspaceRow,
  use: (url: string) => unknown,
): Entry[] {
  const pull = state.slow.get(id)?.pull;
  const entry = (key: string, name: string, url: string): Entry => ({
    key,
    label: `${name.padEnd(7)} ${url}`,
    run: () => use(url),
  });
  return [
    ...Object.entries(outline.ports)
      .slice(0, 9)
      .map(([name, port], at) => entry(keyAt(at), name, `http://localhost:${port}`)),
    ...(pull ? [entry("r", `#${pull.number}`, pull.url)] : []),
  ];
}

export const copy = forWorkspace((session, row) => {
  const { path, branch } = row.outline;
  return menu(session, { title: "Copy" }, [
    { key: "p", label: `path    ${shortPath(path)}`, run: () => copyText(session, path) },
    { key: "b", label: `branch  ${branch}`, run: () => copyText(session, branch) },
    ...urlEntries(session, row, (url) => copyText(session, url)),
  ]);
});

export const open = forWorkspace((session, row) => {
  const entries = urlEntries(session, row, (url) => openUrl(session, url));
  if (entries.length === 0) session.state.notice = `${row.outline.branch} has no port and no pull request.`;
  return entries.length > 1 ? menu(session, { title: "Open" }, entries) : entries[0]?.run();
});

export async function copyProject(session: Session): Promise<void> {
  const path = scopeOf(session.state)?.path;
  if (path) await copyText(session, path);
}

export async function openIssue(session: Session): Promise<void> {
  const url = selectedTask(session.state)?.task?.url;
  if (url) await openUrl(session, url);
}
