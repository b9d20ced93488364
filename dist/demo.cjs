"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// src/demo/story.ts
var story_exports = {};
__export(story_exports, {
  GREETING: () => GREETING,
  PAGE: () => PAGE,
  REQUEST: () => REQUEST,
  STORY: () => STORY
});
var REQUEST, PAGE, GREETING, STORY;
var init_story = __esm({
  "src/demo/story.ts"() {
    "use strict";
    REQUEST = "Please give the shop a greeting page.";
    PAGE = "index.html";
    GREETING = "Hello from the herd";
    STORY = [
      {
        role: "architect",
        thinks: "Planning the page",
        writes: ["PLAN.md", `# Plan

${PAGE} greets the visitor with "${GREETING}".
`],
        commit: "Plan the greeting page",
        next: "coder",
        says: "The plan is in PLAN.md. Please build it."
      },
      {
        role: "coder",
        thinks: "Building the page",
        asks: `Create ${PAGE}?`,
        writes: [PAGE, `<h1>${GREETING}</h1>
`],
        commit: "Add the greeting page",
        next: "reviewer",
        says: "The page is built. Please review it."
      },
      {
        role: "reviewer",
        thinks: "Checking the page against the plan",
        writes: ["REVIEW.md", `# Review

${PAGE} follows the plan.
`],
        commit: "Review the greeting page",
        next: "user",
        says: "The greeting page has passed review."
      }
    ];
  }
});

// src/demo/actors.ts
var actors_exports = {};
__export(actors_exports, {
  actAsAgent: () => actAsAgent,
  actAsServer: () => actAsServer
});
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
  let part = STORY.find(({ role }) => role === process.env.HERD_ROLE);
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
function actAsServer() {
  const { HERD_BRANCH, HERD_PORT_WEB } = process.env;
  (0, import_node_http.createServer)(
    (_, response) => response.setHeader("content-type", "text/html").end(`<title>${HERD_BRANCH}</title>
${(0, import_files.readIfPresent)(PAGE) ?? "No page yet.\n"}`)
  ).listen(
    Number(HERD_PORT_WEB),
    "127.0.0.1",
    () => say(`Serving ${HERD_BRANCH} on http://127.0.0.1:${HERD_PORT_WEB}`)
  );
}
var import_node_fs, import_node_http, import_concurrency, import_errors, import_files, import_process, import_shell, BEAT_MS, say, become;
var init_actors = __esm({
  "src/demo/actors.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_http = require("node:http");
    import_concurrency = __toESM(require_concurrency(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_files = __toESM(require_files(), 1);
    import_process = __toESM(require_process(), 1);
    import_shell = __toESM(require_shell(), 1);
    init_story();
    BEAT_MS = 1500;
    say = (text2) => process.stdout.write(`${text2}
`);
    become = (state) => (0, import_process.run)("herd-state", [state]);
  }
});

// src/demo/direct.ts
var direct_exports = {};
__export(direct_exports, {
  directStory: () => directStory,
  startTeam: () => startTeam
});
async function see(what, look) {
  const seen = await (0, import_concurrency2.pollFor)(look, PATIENCE_MS, 100);
  if (seen === void 0)
    throw new import_errors2.HerdError("failed", `The demo did not see ${what}.
"herd doctor" checks the set-up.`);
  return seen;
}
function page(port) {
  return new Promise(
    (done) => (0, import_node_http2.get)({ host: "127.0.0.1", port, agent: false }, (response) => done((0, import_consumers.text)(response))).on(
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
  const cast = STORY.flatMap(({ role }) => workspaces.find(({ branch }) => branch === role) ?? []);
  await see(
    "three workspaces, each with a port of its own",
    () => new Set(cast.map(({ ports }) => ports.web)).size === STORY.length
  );
  for (const { branch, path, ports } of cast) {
    await see(
      `${branch}'s port in its .env`,
      () => (0, import_files2.readIfPresent)((0, import_node_path.join)(path, ".env")) === `PORT=${ports.web}
`
    );
    await see(`${branch}'s web server`, async () => (await page(ports.web)).includes(`<title>${branch}<`));
    narrate(`\u2713 ${branch}: own worktree, http://127.0.0.1:${ports.web}`);
  }
  await stage.herd("send", "architect", REQUEST);
  const symbols = /* @__PURE__ */ new Set();
  const told = /* @__PURE__ */ new Set();
  await see("the reviewer's mail to you", async () => {
    const statusLine = await stage.call("tmux", "-u", "display-message", "-p", "#{T:status-right}");
    for (const [symbol] of statusLine.matchAll(/[●◆○]/g)) symbols.add(symbol);
    const mail = JSON.parse(await stage.herd("mail", "--json"));
    for (const { id, from, to, text: body, status } of mail) {
      if (told.has(id) || status !== "delivered" && to !== "user") continue;
      told.add(id);
      narrate(`\u2713 ${from} \u2192 ${to}: ${body.split("\n")[0]}`);
    }
    return told.size > STORY.length && mail.some(({ to }) => to === "user");
  });
  await see("each state on the status line", () => symbols.size === 3);
  narrate("\u2713 The status line showed \u25CF working, \u25C6 waiting, \u25CB idle");
  const [architect, , reviewer] = cast;
  await see(
    "the page on the reviewer's port alone",
    async () => (await page(reviewer?.ports.web)).includes(GREETING) && !(await page(architect?.ports.web)).includes(GREETING)
  );
  await stage.herd("join", "reviewer", "main", "--keep");
  await see(
    "the page on main",
    async () => (await stage.call("git", "show", `main:${PAGE}`)).includes(GREETING)
  );
  narrate(`\u2713 reviewer is joined: main has ${PAGE}`);
}
var import_node_http2, import_node_path, import_consumers, import_concurrency2, import_errors2, import_files2, PATIENCE_MS;
var init_direct = __esm({
  "src/demo/direct.ts"() {
    "use strict";
    import_node_http2 = require("node:http");
    import_node_path = require("node:path");
    import_consumers = require("node:stream/consumers");
    import_concurrency2 = __toESM(require_concurrency(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_files2 = __toESM(require_files(), 1);
    init_story();
    PATIENCE_MS = 6e4;
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/process-tree.ts
var require_process_tree = __commonJS({
  "herd:system/process-tree.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process-tree.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/demo/stage.ts
var stage_exports = {};
__export(stage_exports, {
  makeStage: () => makeStage
});
function makeStage() {
  const home = (0, import_node_fs2.realpathSync)((0, import_node_fs2.mkdtempSync)("/tmp/herd-demo-"));
  const repo = (0, import_node_path2.join)(home, "shop");
  const { PATH, TERM, COLORTERM, LANG, LC_ALL, LC_CTYPE } = process.env;
  const own = {
    HOME: home,
    TMUX_TMPDIR: home,
    SHELL: "/bin/sh",
    GIT_CONFIG_NOSYSTEM: "1",
    HERD_NODE: process.execPath
  };
  const env = {
    PATH,
    TERM,
    COLORTERM,
    LANG,
    LC_ALL,
    LC_CTYPE,
    ...own,
    DEMO_PLUGIN: (0, import_node_path2.join)(import_paths.INSTALL_DIR, "herd.tmux")
  };
  const call = async (program, ...args) => {
    const { code, stdout, stderr } = await (0, import_process2.run)(program, args, { cwd: repo, env });
    if (code === 0) return stdout.trimEnd();
    throw new import_errors3.HerdError(
      "failed",
      `The demo stopped at "${[program, ...args].join(" ")}":
${(0, import_wording.indent)(stderr || stdout)}`
    );
  };
  return {
    repo,
    narration: (0, import_node_path2.join)(home, "narration"),
    env,
    call,
    herd: (...args) => call(import_paths.LAUNCHER, ...args),
    async build() {
      for (const [name, text2] of Object.entries(FILES)) {
        (0, import_node_fs2.mkdirSync)((0, import_node_path2.dirname)((0, import_node_path2.join)(home, name)), { recursive: true });
        (0, import_node_fs2.writeFileSync)((0, import_node_path2.join)(home, name), text2);
      }
      for (const args of [["init"], ["add", "."], ["commit", "--message", "Start the shop"]])
        await call("git", ...args);
    },
    async strike() {
      try {
        const server = Number((await (0, import_process2.run)("tmux", ["display-message", "-p", "#{pid}"], { env })).stdout);
        await (0, import_process_tree.stopProcesses)(
          await (0, import_process_tree.processTrees)(server ? [server] : [], { folder: "/", variable: `TMUX_TMPDIR=${home}` })
        );
      } finally {
        (0, import_node_fs2.rmSync)(home, { recursive: true, force: true, maxRetries: 5 });
      }
    }
  };
}
var import_node_fs2, import_node_path2, import_errors3, import_paths, import_process2, import_process_tree, import_wording, CONFIG, FILES;
var init_stage = __esm({
  "src/demo/stage.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
    import_errors3 = __toESM(require_errors(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_process2 = __toESM(require_process(), 1);
    import_process_tree = __toESM(require_process_tree(), 1);
    import_wording = __toESM(require_wording(), 1);
    init_story();
    CONFIG = `agent = "scripted"
agents.scripted = { cmd = "herd", args = ["demo-actor", "agent"] }
env.PORT = '{{ port "web" }}'
notify = { on = [] }
services = [{ name = "web", command = "herd demo-actor server" }]
team.roles = [
${STORY.map(({ role }) => `  { name = "${role}" },`).join("\n")}
  { name = "guide", workspace = "main", command = 'tail -n +1 -f "$HOME/narration"' },
]
`;
    FILES = {
      ".config/herd/config.toml": CONFIG,
      ".gitconfig": "[user]\nname = herd demo\nemail = demo@example.invalid\n[init]\ndefaultBranch = main\n",
      ".tmux.conf": `set -g mouse on
set -g status-style bg=colour236,fg=colour252
set -g status-right 'herd demo '
run-shell '"$DEMO_PLUGIN"'
`,
      "shop/README.md": "# shop\n",
      "shop/.gitignore": ".env\n",
      "shop/.env.herd": 'PORT={{ port "web" }}\n',
      narration: ""
    };
  }
});

// src/demo/demo.ts
var demo_exports = {};
__export(demo_exports, {
  runDemo: () => runDemo
});
async function withAudience(stage) {
  let over = false;
  const narrate = (line) => over ? void 0 : (0, import_node_fs3.appendFileSync)(stage.narration, `${line}
`);
  await startTeam(stage, narrate);
  const prefix = process.env.TMUX ? "C-b (twice, if that is your own prefix too)" : "C-b";
  narrate(`Press ${prefix}, then H for the dashboard, A for the menu, or d to leave.
`);
  directStory(stage, narrate).catch((error) => narrate(`\u2715 ${(0, import_errors4.explain)(error).message}`));
  await (0, import_process3.runInTerminal)("tmux", ["-u", "attach-session", "-t", "=shop:=team"], { env: stage.env });
  over = true;
}
async function runDemo(attach, narrate) {
  const stage = makeStage();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => stage.strike().finally(() => process.exit(1)));
  try {
    if (attach) await withAudience(stage);
    else {
      await startTeam(stage, narrate);
      await directStory(stage, narrate);
    }
  } finally {
    await stage.strike();
  }
}
var import_node_fs3, import_errors4, import_process3;
var init_demo = __esm({
  "src/demo/demo.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_errors4 = __toESM(require_errors(), 1);
    import_process3 = __toESM(require_process(), 1);
    init_direct();
    init_stage();
  }
});

// <stdin>
module.exports = {
  "demo/actors.ts": () => (init_actors(), __toCommonJS(actors_exports)),
  "demo/demo.ts": () => (init_demo(), __toCommonJS(demo_exports)),
  "demo/direct.ts": () => (init_direct(), __toCommonJS(direct_exports)),
  "demo/stage.ts": () => (init_stage(), __toCommonJS(stage_exports)),
  "demo/story.ts": () => (init_story(), __toCommonJS(story_exports))
};
