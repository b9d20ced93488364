"use strict";
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_process = require("../../system/process.cjs");
var import_tmux = require("../../system/tmux.cjs");
var import_rows = require("../model/rows.cjs");
var import_ask = require("./ask.cjs");
var import_selection = require("./selection.cjs");
async function copyText({ screen, state }, text) {
  screen.setClipboard(text);
  await (0, import_tmux.tryTmux)([["set-buffer", "-w", "--", text]]);
  state.notice = `Copied ${text}`;
}
async function openUrl({ state }, url) {
  const opener = [process.env.BROWSER, process.platform === "darwin" ? "open" : "xdg-open", "wslview"].map((name) => name && (0, import_process.findProgram)(name)).find(Boolean);
  if (!/^https?:\/\//.test(url)) throw new import_errors.HerdError("refused", `${url} is not a web address.`);
  if (!opener)
    throw new import_errors.HerdError(
      "failed",
      `No program was found to open ${url}
Set $BROWSER, or copy the address with y.`
    );
  await (0, import_process.runDetached)(opener, [url]);
  state.notice = `Opened ${url}`;
}
function urlEntries({ state }, { id, outline }, use) {
  const pull = state.slow.get(id)?.pull;
  const entry = (key, name, url) => ({
    key,
    label: `${name.padEnd(7)} ${url}`,
    run: () => use(url)
  });
  return [
    ...Object.entries(outline.ports).slice(0, 9).map(([name, port], at) => entry((0, import_ask.keyAt)(at), name, `http://localhost:${port}`)),
    ...pull ? [entry("r", `#${pull.number}`, pull.url)] : []
  ];
}
const copy = (0, import_selection.forWorkspace)((session, row) => {
  const { path, branch } = row.outline;
  return (0, import_ask.menu)(session, { title: "Copy" }, [
    { key: "p", label: `path    ${(0, import_paths.shortPath)(path)}`, run: () => copyText(session, path) },
    { key: "b", label: `branch  ${branch}`, run: () => copyText(session, branch) },
    ...urlEntries(session, row, (url) => copyText(session, url))
  ]);
});
const open = (0, import_selection.forWorkspace)((session, row) => {
  const entries = urlEntries(session, row, (url) => openUrl(session, url));
  if (entries.length === 0) session.state.notice = `${row.outline.branch} has no port and no pull request.`;
  return entries.length > 1 ? (0, import_ask.menu)(session, { title: "Open" }, entries) : entries[0]?.run();
});
async function copyProject(session) {
  const path = (0, import_rows.scopeOf)(session.state)?.path;
  if (path) await copyText(session, path);
}
async function openIssue(session) {
  const url = (0, import_rows.selectedTask)(session.state)?.task?.url;
  if (url) await openUrl(session, url);
}
module.exports = {
  copy: copy,
  copyProject: copyProject,
  copyText: copyText,
  open: open,
  openIssue: openIssue
};
