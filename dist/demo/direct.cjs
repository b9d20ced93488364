"use strict";
var import_node_http = require("node:http");
var import_node_path = require("node:path");
var import_consumers = require("node:stream/consumers");
var import_concurrency = require("../system/concurrency.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_story = require("./story.cjs");
const PATIENCE_MS = 6e4;
async function see(what, look) {
  const seen = await (0, import_concurrency.pollFor)(look, PATIENCE_MS, 100);
  if (seen === void 0)
    throw new import_errors.HerdError("failed", `The demo did not see ${what}.
"herd doctor" checks the set-up.`);
  return seen;
}
function page(port) {
  return new Promise(
    (done) => (0, import_node_http.get)({ host: "127.0.0.1", port, agent: false }, (response) => done((0, import_consumers.text)(response))).on(
      "error",
      () => done("")
    )
  );
}
async function startTeam(stage, narrate) {
  narrate("This is herd's demo. Its three agents are scripted: no model runs, and no API key is used.");
  await stage.build();
  await stage.herd("team", "up", "--grid", "--detach");
}
async function directStory(stage, narrate) {
  const workspaces = JSON.parse(await stage.herd("ls", "--json"));
  const cast = import_story.STORY.flatMap(({ role }) => workspaces.find(({ branch }) => branch === role) ?? []);
  await see(
    "three workspaces, each with a port of its own",
    () => new Set(cast.map(({ ports }) => ports.web)).size === import_story.STORY.length
  );
  for (const { branch, path, ports } of cast) {
    await see(
      `${branch}'s port in its .env`,
      () => (0, import_files.readIfPresent)((0, import_node_path.join)(path, ".env")) === `PORT=${ports.web}
`
    );
    await see(`${branch}'s web server`, async () => (await page(ports.web)).includes(`<title>${branch}<`));
    narrate(`\u2713 ${branch}: own worktree, http://127.0.0.1:${ports.web}`);
  }
  await stage.herd("send", "architect", import_story.REQUEST);
  const symbols = /* @__PURE__ */ new Set();
  const told = /* @__PURE__ */ new Set();
  await see("the reviewer's mail to you", async () => {
    const statusLine = await stage.call("tmux", "-u", "display-message", "-p", "#{T:status-right}");
    for (const [symbol] of statusLine.matchAll(/[\u25cf\u25c6\u25cb]/g)) symbols.add(symbol);
    const mail = JSON.parse(await stage.herd("mail", "--json"));
    for (const { id, from, to, text: body, status } of mail) {
      if (told.has(id) || status !== "delivered" && to !== "user") continue;
      told.add(id);
      narrate(`\u2713 ${from} \u2192 ${to}: ${body.split("\n")[0]}`);
    }
    return told.size > import_story.STORY.length && mail.some(({ to }) => to === "user");
  });
  await see("each state on the status line", () => symbols.size === 3);
  narrate("\u2713 The status line showed \u25CF working, \u25C6 waiting, \u25CB idle");
  const [architect, , reviewer] = cast;
  await see(
    "the page on the reviewer's port alone",
    async () => (await page(reviewer?.ports.web)).includes(import_story.GREETING) && !(await page(architect?.ports.web)).includes(import_story.GREETING)
  );
  await stage.herd("join", "reviewer", "main", "--keep");
  await see(
    "the page on main",
    async () => (await stage.call("git", "show", `main:${import_story.PAGE}`)).includes(import_story.GREETING)
  );
  narrate(`\u2713 reviewer is joined: main has ${import_story.PAGE}`);
}
module.exports = {
  directStory: directStory,
  startTeam: startTeam
};
