"use strict";
var import_node_events = require("node:events");
var import_node_fs = require("node:fs");
var import_node_http = require("node:http");
var import_concurrency = require("../system/concurrency.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_process = require("../system/process.cjs");
var import_shell = require("../system/shell.cjs");
var import_story = require("./story.cjs");
const BEAT_MS = 1500;
const say = (text) => process.stdout.write(`${text}
`);
const become = (state) => (0, import_process.run)("herd-state", [state]);
async function show(program, ...args) {
  say(`\x1B[2m$ ${(0, import_shell.quoteAll)([program, ...args])}\x1B[0m`);
  const { code, stderr } = await (0, import_process.run)(program, args);
  if (code !== 0) throw new import_errors.HerdError("failed", stderr);
}
async function play({ thinks, asks, writes, commit, next, says }, mail) {
  const handedOff = /git merge (\w{7})/.exec(mail)?.[1];
  if (handedOff) await show("git", "merge", "--quiet", handedOff);
  say(`\x1B[32m\u25CF\x1B[0m ${thinks}\u2026`);
  await (0, import_concurrency.pause)(BEAT_MS);
  if (asks) {
    say(`\x1B[33m\u25C6\x1B[0m ${asks} The script says yes in a moment.`);
    await become("waiting");
    await (0, import_concurrency.pause)(BEAT_MS);
    await become("working");
  }
  (0, import_node_fs.writeFileSync)(...writes);
  await show("git", "add", writes[0]);
  await show("git", "commit", "-qm", commit);
  await show("herd", ...next === "user" ? ["send"] : ["team", "handoff"], next, says);
}
async function actAsAgent() {
  let part = import_story.STORY.find(({ role }) => role === process.env.HERD_ROLE);
  say(`\x1B[?2004h\x1B[1mA scripted ${process.env.HERD_ROLE}.\x1B[0m No model is behind it.
`);
  process.stdin.setRawMode(true).setEncoding("utf8");
  await become("idle");
  let typed = "";
  for await (const chunk of process.stdin) {
    typed += chunk;
    if (typed.includes("")) return;
    const mail = /\x1b\[200~(.*)\x1b\[201~\r$/s.exec(typed)?.[1]?.replace(/\r+/g, "\n");
    if (mail === void 0) continue;
    typed = "";
    await become("working");
    say(`\x1B[36m${mail.split("\n")[0]}\x1B[0m`);
    if (part) await play(part, mail);
    else await (0, import_concurrency.pause)(BEAT_MS);
    say(part ? "\x1B[34m\u25CB\x1B[0m Done.\n" : "\x1B[34m\u25CB\x1B[0m Noted. My script has ended.\n");
    part = void 0;
    await become("idle");
  }
}
async function actAsServer() {
  const { HERD_BRANCH, HERD_PORT_WEB } = process.env;
  const server = (0, import_node_http.createServer)(
    (_, response) => response.setHeader("content-type", "text/html").end(`<title>${HERD_BRANCH}</title>
${(0, import_files.readIfPresent)(import_story.PAGE) ?? "No page yet.\n"}`)
  ).listen(
    Number(HERD_PORT_WEB),
    "127.0.0.1",
    () => say(`Serving ${HERD_BRANCH} on http://127.0.0.1:${HERD_PORT_WEB}`)
  );
  await (0, import_node_events.once)(server, "close");
}
module.exports = {
  actAsAgent: actAsAgent,
  actAsServer: actAsServer
};
