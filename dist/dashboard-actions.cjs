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

// herd:mail/address.ts
var require_address = __commonJS({
  "herd:mail/address.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/address.ts"]();
  }
});

// herd:mail/dialogs.ts
var require_dialogs = __commonJS({
  "herd:mail/dialogs.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/dialogs.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:dashboard/jobs/start.ts
var require_start = __commonJS({
  "herd:dashboard/jobs/start.ts"(exports2, module2) {
    module2.exports = require("./dashboard-jobs.cjs")["dashboard/jobs/start.ts"]();
  }
});

// herd:dashboard/model/dialog.ts
var require_dialog = __commonJS({
  "herd:dashboard/model/dialog.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/dialog.ts"]();
  }
});

// herd:dashboard/model/rows.ts
var require_rows = __commonJS({
  "herd:dashboard/model/rows.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/rows.ts"]();
  }
});

// herd:dashboard/tabs/tabs.ts
var require_tabs = __commonJS({
  "herd:dashboard/tabs/tabs.ts"(exports2, module2) {
    module2.exports = require("./dashboard-tabs.cjs")["dashboard/tabs/tabs.ts"]();
  }
});

// herd:dashboard/terminal/text.ts
var require_text = __commonJS({
  "herd:dashboard/terminal/text.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/text.ts"]();
  }
});

// herd:dashboard/terminal/editor.ts
var require_editor = __commonJS({
  "herd:dashboard/terminal/editor.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/editor.ts"]();
  }
});

// src/dashboard/actions/ask.ts
var ask_exports = {};
__export(ask_exports, {
  choose: () => choose,
  confirm: () => confirm,
  fill: () => fill,
  keyAt: () => keyAt,
  menu: () => menu,
  needed: () => needed,
  preparing: () => preparing
});
function choose({ state, repaint }, heading, options) {
  return new Promise((answer2) => {
    state.dialog = (0, import_dialog.question)({
      selected: 0,
      ...heading,
      options,
      answer: (option) => answer2(option)
    });
    repaint();
  });
}
async function confirm(session, title, text) {
  return (await choose(session, { title, text, selected: -1 }, import_dialog.YES_NO))?.key === "y";
}
async function menu(session, heading, entries) {
  await (await choose(
    session,
    heading,
    entries.filter((entry) => !!entry)
  ))?.run();
}
async function preparing(session, title, work) {
  const standIn = (0, import_dialog.question)({ title, text: "Looking\u2026", pending: true });
  session.state.dialog = standIn;
  session.repaint();
  const isWanted = () => session.state.dialog === standIn;
  try {
    const result = await work;
    return isWanted() ? result : void 0;
  } finally {
    if (isWanted()) session.state.dialog = void 0;
  }
}
function fill({ state, repaint }, heading, plans) {
  const named = Object.entries(plans);
  const fields = named.map(([, { label, hint, choices, value = "" }]) => {
    const chosen = Math.max(0, choices?.indexOf(value) ?? 0);
    return { label, hint, choices, chosen, editor: choices ? void 0 : (0, import_editor.makeEditor)(value) };
  });
  return new Promise((answer2) => {
    const form = {
      kind: "form",
      ...heading,
      fields,
      selected: 0,
      cancel: () => answer2(void 0),
      submit() {
        const values = fields.map(
          ({ editor, choices, chosen }) => editor?.value().trim() ?? choices?.[chosen] ?? ""
        );
        const problems = named.map(([, { check }], at) => check?.(values[at] ?? ""));
        const wrong = problems.findIndex(Boolean);
        if (wrong >= 0) return void Object.assign(form, { selected: wrong, problem: problems[wrong] });
        state.dialog = void 0;
        answer2(Object.fromEntries(named.map(([name], at) => [name, values[at]])));
      }
    };
    state.dialog = form;
    repaint();
  });
}
var import_dialog, import_editor, keyAt, needed;
var init_ask = __esm({
  "src/dashboard/actions/ask.ts"() {
    "use strict";
    import_dialog = __toESM(require_dialog(), 1);
    import_editor = __toESM(require_editor(), 1);
    keyAt = (index) => "123456789abcdefhimnoprstuvwxyz"[index] ?? "";
    needed = (value) => value === "" && "This is needed.";
  }
});

// herd:dashboard/model/state.ts
var require_state = __commonJS({
  "herd:dashboard/model/state.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/state.ts"]();
  }
});

// src/dashboard/actions/selection.ts
var selection_exports = {};
__export(selection_exports, {
  forWorkspace: () => forWorkspace,
  inProject: () => inProject,
  inWorkspace: () => inWorkspace,
  projectsInView: () => projectsInView,
  theProject: () => theProject
});
function theProject({ state }) {
  const owner = (0, import_rows.selectedProject)(state);
  if (owner && isCloned(owner)) return owner;
  throw new import_errors.HerdError(
    "usage",
    owner ? `${owner.name} is not cloned yet.
Press Enter on it in the list of projects.` : "There is no project yet.\nRun herd in a git repository, or press L to clone one."
  );
}
function projectsInView({ state }) {
  const scope = (0, import_rows.scopeOf)(state);
  return (scope ? [scope] : state.projects).filter(isCloned);
}
function forWorkspace(act) {
  return (session) => {
    const row = (0, import_rows.selectedWorkspace)(session.state);
    return row && act(session, row);
  };
}
function inWorkspace({ owner, workspace }, verb) {
  const { project, id, branch } = workspace;
  return { project, workspaceId: id, subject: (0, import_state.branchSubject)(owner, branch), label: `${verb} ${branch}` };
}
var import_errors, import_rows, import_state, isCloned, inProject;
var init_selection = __esm({
  "src/dashboard/actions/selection.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_rows = __toESM(require_rows(), 1);
    import_state = __toESM(require_state(), 1);
    isCloned = (owner) => owner.project !== void 0;
    inProject = ({ project, id }, label) => ({
      project,
      subject: id,
      label
    });
  }
});

// src/dashboard/actions/agents.ts
var agents_exports = {};
__export(agents_exports, {
  answer: () => answer,
  askStatus: () => askStatus,
  inbox: () => inbox,
  promptAll: () => promptAll,
  promptOne: () => promptOne,
  switchAccept: () => switchAccept
});
function withAgents(session) {
  const inView = projectsInView(session);
  const agents = session.state.workspaces.filter(({ owner }) => inView.includes(owner)).flatMap(({ panes }) => panes.filter(({ kind }) => kind));
  const owners = inView.filter(({ id }) => agents.some(({ project }) => project === id));
  if (owners.length === 0)
    throw new import_errors2.HerdError("usage", "No agent runs.\nPress n to start one in a new workspace.");
  return { owners, who: `${(0, import_wording.plural)(agents.length, "agent")} in ${owners.map(({ name }) => name).join(", ")}` };
}
async function promptAll(session) {
  const { owners, who } = withAgents(session);
  const given = await fill(session, { title: `Prompt ${who}` }, TEXT);
  if (!given) return;
  const sent = await Promise.all(
    owners.map((owner) => (0, import_start.runJob)(session, "send", inProject(owner, `Prompting ${owner.name}`), given))
  );
  if (sent.every(Boolean)) session.state.notice = `Queued for ${who}.`;
}
async function askStatus(session) {
  const { owners, who } = withAgents(session);
  if (!await confirm(
    session,
    "Status summary",
    `Ask ${who} how their work stands? It takes each of them a turn.`
  ))
    return;
  const ask = async (owner) => {
    const answers = await (0, import_start.runJob)(
      session,
      "status",
      inProject(owner, `Asking ${owner.name}'s agents`),
      void 0
    );
    const text = (width) => (answers ?? []).flatMap(({ address, text: text2, failed }) => [
      [],
      [(0, import_text.span)(address, import_text.STYLE.bold)],
      ...(0, import_text.wrap)(text2, width, failed ? import_text.STYLE.red : import_text.STYLE.plain)
    ]).slice(1);
    if (answers) session.interrupt((0, import_dialog2.question)({ title: `Status of ${owner.name}`, text }));
  };
  await Promise.all(owners.map(ask));
}
async function inbox(session) {
  const owners = projectsInView(session).filter(({ mail }) => mail.has("user"));
  if (owners.length === 0) session.state.notice = "No new mail.";
  for (const owner of owners) {
    const mail = await (0, import_start.runJob)(session, "inbox", inProject(owner, "Reading mail"), void 0);
    if (mail?.length)
      session.interrupt(
        (0, import_dialog2.question)({ title: `Mail for you in ${owner.name}`, text: (width) => (0, import_tabs.mailLines)(mail, width) })
      );
  }
}
var import_address, import_dialogs, import_errors2, import_wording, import_start, import_dialog2, import_rows2, import_tabs, import_text, TEXT, promptOne, answer, switchAccept;
var init_agents = __esm({
  "src/dashboard/actions/agents.ts"() {
    "use strict";
    import_address = __toESM(require_address(), 1);
    import_dialogs = __toESM(require_dialogs(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_start = __toESM(require_start(), 1);
    import_dialog2 = __toESM(require_dialog(), 1);
    import_rows2 = __toESM(require_rows(), 1);
    import_tabs = __toESM(require_tabs(), 1);
    import_text = __toESM(require_text(), 1);
    init_ask();
    init_selection();
    TEXT = { text: { label: "Prompt", check: needed } };
    promptOne = forWorkspace(async (session, row) => {
      const pane = [(0, import_rows2.shownPane)(session.state, row), row.agent].find((one) => one?.kind);
      const everyPane = session.state.workspaces.flatMap(({ panes }) => panes);
      const address = pane ? (0, import_address.addressBook)(row.owner.id, everyPane)(pane).address : row.outline.branch;
      const text = pane ? void 0 : "No agent runs there. The prompt will wait for one.";
      const given = await fill(session, { title: `Prompt ${address}`, text }, TEXT);
      if (given) await (0, import_start.runJob)(session, "send", inWorkspace(row, "Prompting"), { address, text: given.text });
    });
    answer = forWorkspace(async (session, row) => {
      const pane = [(0, import_rows2.shownPane)(session.state, row), ...row.panes].find((one) => one?.state === "waiting");
      const title = `${row.outline.branch} asks`;
      if (!pane) return void Object.assign(session.state, { notice: `No agent waits in ${row.outline.branch}.` });
      const read = await preparing(
        session,
        title,
        (0, import_dialogs.dialogIn)(pane).then((dialog2) => ({ dialog: dialog2 }))
      );
      if (!read) return;
      const { dialog } = read;
      if (!dialog?.choices.length)
        throw new import_errors2.HerdError(
          "refused",
          "herd cannot read what this agent asks.\nPress Enter on its row to answer it there."
        );
      const options = dialog.choices.map((choice, at) => ({ key: keyAt(at), label: choice.label, choice }));
      const chosen = await choose(session, { title, text: dialog.text, selected: -1 }, options);
      if (chosen)
        await (0, import_start.runJob)(session, "answer", inWorkspace(row, "Answering"), {
          pane: pane.id,
          dialog,
          choice: chosen.choice
        });
    });
    switchAccept = forWorkspace(async (session, row) => {
      const { autoAccept, branch } = row.outline;
      if (autoAccept || await confirm(session, "Auto-accept", `Let the agents in ${branch} run whatever they ask to?`))
        await (0, import_start.runJob)(session, "accept", inWorkspace(row, "Switching"), !autoAccept);
    });
  }
});

// herd:container/environment.ts
var require_environment = __commonJS({
  "herd:container/environment.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/environment.ts"]();
  }
});

// herd:container/starter.ts
var require_starter = __commonJS({
  "herd:container/starter.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/starter.ts"]();
  }
});

// herd:lifecycle/services.ts
var require_services = __commonJS({
  "herd:lifecycle/services.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/services.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// src/dashboard/actions/links.ts
var links_exports = {};
__export(links_exports, {
  copy: () => copy,
  copyProject: () => copyProject,
  copyText: () => copyText,
  open: () => open,
  openIssue: () => openIssue
});
async function copyText({ screen, state }, text) {
  screen.setClipboard(text);
  await (0, import_tmux.tryTmux)([["set-buffer", "-w", "--", text]]);
  state.notice = `Copied ${text}`;
}
async function openUrl({ state }, url) {
  const opener = [process.env.BROWSER, process.platform === "darwin" ? "open" : "xdg-open", "wslview"].map((name) => name && (0, import_process.findProgram)(name)).find(Boolean);
  if (!/^https?:\/\//.test(url)) throw new import_errors3.HerdError("refused", `${url} is not a web address.`);
  if (!opener)
    throw new import_errors3.HerdError(
      "failed",
      `No program was found to open ${url}
Set $BROWSER, or copy the address with y.`
    );
  await (0, import_process.runDetached)(opener, [url]);
  state.notice = `Opened ${url}`;
}
function urlEntries({ state }, { id, outline }, use) {
  const { ports = outline.ports, pull } = state.slow.get(id) ?? {};
  const entry = (key, name, url) => ({
    key,
    label: `${name.padEnd(7)} ${url}`,
    run: () => use(url)
  });
  return [
    ...Object.entries(ports).slice(0, 9).map(([name, port], at) => entry(keyAt(at), name, `http://localhost:${port}`)),
    ...pull ? [entry("r", `#${pull.number}`, pull.url)] : []
  ];
}
async function copyProject(session) {
  const path = (0, import_rows3.scopeOf)(session.state)?.path;
  if (path) await copyText(session, path);
}
async function openIssue(session) {
  const url = (0, import_rows3.selectedTask)(session.state)?.task?.url;
  if (url) await openUrl(session, url);
}
var import_errors3, import_paths, import_process, import_tmux, import_rows3, copy, open;
var init_links = __esm({
  "src/dashboard/actions/links.ts"() {
    "use strict";
    import_errors3 = __toESM(require_errors(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_process = __toESM(require_process(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_rows3 = __toESM(require_rows(), 1);
    init_ask();
    init_selection();
    copy = forWorkspace((session, row) => {
      const { path, branch } = row.outline;
      return menu(session, { title: "Copy" }, [
        { key: "p", label: `path    ${(0, import_paths.shortPath)(path)}`, run: () => copyText(session, path) },
        { key: "b", label: `branch  ${branch}`, run: () => copyText(session, branch) },
        ...urlEntries(session, row, (url) => copyText(session, url))
      ]);
    });
    open = forWorkspace((session, row) => {
      const entries = urlEntries(session, row, (url) => openUrl(session, url));
      if (entries.length === 0) session.state.notice = `${row.outline.branch} has no port and no pull request.`;
      return entries.length > 1 ? menu(session, { title: "Open" }, entries) : entries[0]?.run();
    });
  }
});

// src/dashboard/actions/environment.ts
var environment_exports = {};
__export(environment_exports, {
  container: () => container,
  services: () => services
});
var import_environment, import_starter, import_services, import_errors4, import_paths2, import_start2, services, container;
var init_environment = __esm({
  "src/dashboard/actions/environment.ts"() {
    "use strict";
    import_environment = __toESM(require_environment(), 1);
    import_starter = __toESM(require_starter(), 1);
    import_services = __toESM(require_services(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_start2 = __toESM(require_start(), 1);
    init_ask();
    init_links();
    init_selection();
    services = forWorkspace(async (session, row) => {
      const { project, branch } = row.workspace;
      const title = `Services of ${branch}`;
      const listed = await preparing(session, title, (0, import_services.listServices)(row.workspace));
      if (!listed) return;
      if (listed.length === 0 && !project.loaded.untrusted.some(({ key }) => key === "services"))
        throw new import_errors4.HerdError(
          "usage",
          `${project.name} has no services.
Add a [[services]] table to its .herd.toml.`
        );
      const start2 = (options) => () => (0, import_start2.runJob)(session, "startService", inWorkspace(row, "Starting services in"), options);
      const stop = (name) => () => (0, import_start2.runJob)(session, "stopService", inWorkspace(row, "Stopping services in"), { name });
      const each = listed.slice(0, 9).map(({ name, state, port }, at) => {
        const label = `${state === "running" ? "Stop" : "Start"} ${name} (${state}${port ? `, port ${port}` : ""})`;
        return { key: keyAt(at), label, run: state === "running" ? stop(name) : start2({ name }) };
      });
      await menu(session, { title }, [
        ...each,
        { key: "s", label: "Start all", run: start2({}) },
        { key: "x", label: "Stop all", run: stop() },
        { key: "r", label: "Restart all", run: start2({ restart: true }) }
      ]);
    });
    container = forWorkspace(async (session, row) => {
      const { project, branch } = row.workspace;
      const status = session.state.slow.get(row.id)?.container;
      const change = (job, verb) => async () => {
        await (0, import_start2.runJob)(session, job, inWorkspace(row, verb), void 0);
        await session.refresh(true);
      };
      const show = (job, title, scroll) => async () => {
        const text = await preparing(session, title, (0, import_start2.askWorker)(job, inWorkspace(row, ""), void 0));
        if (text) await choose(session, { title, text, scroll }, []);
      };
      const write = (user) => () => (0, import_start2.runJob)(session, "containerStarter", inWorkspace(row, "Writing a starter for"), { user });
      const isThere = (0, import_environment.isConfigured)(project) || !!status;
      const standing = status?.state === "unknown" ? status.problem : `It is ${status?.state ?? "down"}${status?.stale ? ", and its image is stale" : ""}.`;
      const entries = isThere ? [
        { key: "s", label: "Start it", run: change("containerUp", "Starting the container of") },
        {
          key: "x",
          label: "Stop it, and keep its volumes",
          run: change("containerDown", "Stopping the container of")
        },
        { key: "b", label: "Build its image", run: change("containerBuild", "Building the image of") },
        { key: "i", label: "Inspect it", run: show("containerInspect", `Container of ${branch}`, 0) },
        {
          key: "l",
          label: "Show its logs",
          run: show("containerLog", `Logs of ${branch}`, Number.MAX_SAFE_INTEGER)
        }
      ] : [
        { key: "w", label: "Write a starter in the repository's .herd.toml", run: write(false) },
        { key: "u", label: "Write a starter in your own config file", run: write(true) }
      ];
      const path = (0, import_starter.starterPath)(project);
      await menu(
        session,
        {
          title: `Container of ${branch}`,
          text: isThere ? standing : `${project.name} has no [container] table yet.`
        },
        [
          ...entries,
          {
            key: "y",
            label: `Copy the path of its config, ${(0, import_paths2.shortPath)(path)}`,
            run: () => copyText(session, path)
          }
        ]
      );
    });
  }
});

// src/dashboard/actions/projects.ts
var projects_exports = {};
__export(projects_exports, {
  clone: () => clone,
  enter: () => enter,
  stopEverything: () => stopEverything
});
async function enter(session) {
  const owner = (0, import_rows4.scopeOf)(session.state);
  if (!owner || owner.project) Object.assign(session.state, { list: "workspaces", inDetail: false });
  else if (await confirm(session, `Clone ${owner.name}`, `Clone ${owner.repo ?? owner.name}?`))
    await (0, import_start3.runJob)(session, "clone", inProject(owner, `Cloning ${owner.name}`), owner.name);
}
async function clone(session) {
  const source = { label: "From", hint: "a URL, or a configured project's name", check: needed };
  const given = await fill(session, { title: "Clone a repository" }, { source });
  if (given) await (0, import_start3.runJob)(session, "clone", { subject: given.source, label: "Cloning" }, given.source);
}
async function stopEverything(session) {
  const { workspaces, slow } = session.state;
  const running = workspaces.filter(({ panes, id }) => panes.length > 0 || slow.get(id)?.container);
  const owners = projectsInView(session).filter(
    (owner) => owner.autopilot.on || running.some((row) => row.owner === owner)
  );
  if (owners.length === 0) return void Object.assign(session.state, { notice: "Nothing runs." });
  const count = running.filter((row) => owners.some((owner) => owner === row.owner)).length;
  const text = `End every agent, service and container of ${(0, import_wording2.plural)(count, "workspace")} in ${owners.map(({ name }) => name).join(", ")}, and turn autopilot off? All files stay.`;
  const options = [
    { key: "y", label: "Stop everything" },
    { key: "n", label: "Leave it running" }
  ];
  if ((await choose(session, { title: "Stop everything", text, alarming: true, selected: -1 }, options))?.key !== "y")
    return;
  const folders = owners.map(({ project }) => project.folder);
  await (0, import_start3.runJob)(session, "stopEverything", { subject: "", label: "Stopping everything" }, folders);
}
var import_wording2, import_start3, import_rows4;
var init_projects = __esm({
  "src/dashboard/actions/projects.ts"() {
    "use strict";
    import_wording2 = __toESM(require_wording(), 1);
    import_start3 = __toESM(require_start(), 1);
    import_rows4 = __toESM(require_rows(), 1);
    init_ask();
    init_selection();
  }
});

// herd:lifecycle/snapshots/store.ts
var require_store = __commonJS({
  "herd:lifecycle/snapshots/store.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/store.ts"]();
  }
});

// herd:dashboard/view/labels.ts
var require_labels = __commonJS({
  "herd:dashboard/view/labels.ts"(exports2, module2) {
    module2.exports = require("./dashboard-view.cjs")["dashboard/view/labels.ts"]();
  }
});

// src/dashboard/actions/removal.ts
var removal_exports = {};
__export(removal_exports, {
  prune: () => prune,
  remove: () => remove,
  undo: () => undo
});
async function undo(session) {
  const warnings = [];
  const owners = projectsInView(session);
  const options = owners.flatMap(
    (owner) => (0, import_store.listSnapshots)(owner.project, (text2) => warnings.push(text2)).map((snapshot) => ({ owner, snapshot }))
  ).sort((a, b) => b.snapshot.time - a.snapshot.time).slice(0, OFFERED_SNAPSHOTS).map(({ owner, snapshot: { id, branch, time, holds } }, at) => {
    const when = `${(0, import_labels.duration)((Date.now() - time) / 1e3)} ago`;
    const label = `${branch} (${[owners.length > 1 && owner.name, when, holds].filter(Boolean).join(", ")})`;
    return { key: keyAt(at), label, owner, id, branch };
  });
  const text = [...warnings, ...options.length === 0 ? ["There is nothing to bring back."] : []].join("\n");
  const chosen = await choose(session, { title: "Bring back", text }, options);
  if (!chosen) return;
  const subject = (0, import_state2.branchSubject)(chosen.owner, chosen.branch);
  session.state.awaited = subject;
  await (0, import_start4.runJob)(
    session,
    "undo",
    { project: chosen.owner.project, subject, label: `Restoring ${chosen.branch}` },
    chosen.id
  );
}
async function prune(session) {
  const owner = theProject(session);
  const title = `Prune ${owner.name}`;
  const plan = await preparing(session, title, (0, import_start4.askWorker)("prunePlan", owner, void 0));
  if (!plan) return;
  const listed = (verb, items) => items.map(({ kind, name, reason }) => `${verb} ${kind} ${name}: ${reason}`);
  const closing = plan.clear.length > 0 ? `Clear ${(0, import_wording3.plural)(plan.clear.length, "item")}?` : "Nothing to prune.";
  const text = [...listed("clear", plan.clear), ...listed("keep ", plan.keep), "", closing].join("\n").trim();
  if (plan.clear.length === 0) await choose(session, { title, text }, []);
  else if (await confirm(session, title, text))
    await (0, import_start4.runJob)(session, "prune", inProject(owner, `Pruning ${owner.name}`), plan);
}
var import_store, import_wording3, import_start4, import_state2, import_labels, OFFERED_SNAPSHOTS, remove;
var init_removal = __esm({
  "src/dashboard/actions/removal.ts"() {
    "use strict";
    import_store = __toESM(require_store(), 1);
    import_wording3 = __toESM(require_wording(), 1);
    import_start4 = __toESM(require_start(), 1);
    import_state2 = __toESM(require_state(), 1);
    import_labels = __toESM(require_labels(), 1);
    init_ask();
    init_selection();
    OFFERED_SNAPSHOTS = 30;
    remove = forWorkspace(async (session, row) => {
      const title = `Remove ${row.outline.branch}`;
      const assignment = inWorkspace(row, "Removing");
      const unsaved = await preparing(session, title, (0, import_start4.askWorker)("unsaved", assignment, void 0));
      if (!unsaved) return;
      const force = unsaved.reasons.length > 0;
      const volumes = session.state.slow.get(row.id)?.container ? "\nIts container's volumes go for good." : "";
      const after = unsaved.loses ? "What the snapshot cannot hold is lost for good." : "u would bring it back.";
      const text = force ? `It has work that exists nowhere else:
${(0, import_wording3.indent)(unsaved.reasons.join("\n"))}
${after}${volumes}` : `Nothing in it is unsaved. ${after}${volumes}`;
      const options = [
        force ? { key: "f", label: "Force the removal" } : { key: "y", label: "Remove it" },
        { key: "n", label: "Keep it" }
      ];
      if (await choose(session, { title, text, alarming: force, selected: -1 }, options) === options[0])
        await (0, import_start4.runJob)(session, "remove", assignment, { force });
    });
  }
});

// herd:agents/catalogue.ts
var require_catalogue = __commonJS({
  "herd:agents/catalogue.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/catalogue.ts"]();
  }
});

// herd:config/sections/join.ts
var require_join = __commonJS({
  "herd:config/sections/join.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/join.ts"]();
  }
});

// herd:lifecycle/layout.ts
var require_layout = __commonJS({
  "herd:lifecycle/layout.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/layout.ts"]();
  }
});

// herd:workspace/base.ts
var require_base = __commonJS({
  "herd:workspace/base.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/base.ts"]();
  }
});

// herd:workspace/focus.ts
var require_focus = __commonJS({
  "herd:workspace/focus.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/focus.ts"]();
  }
});

// herd:workspace/names.ts
var require_names = __commonJS({
  "herd:workspace/names.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/names.ts"]();
  }
});

// src/dashboard/actions/workspaces.ts
var workspaces_exports = {};
__export(workspaces_exports, {
  close: () => close,
  create: () => create,
  fork: () => fork,
  goToRow: () => goToRow,
  goToSelected: () => goToSelected,
  join: () => join,
  showNextPane: () => showNextPane
});
async function arrive(session, destination) {
  await ((0, import_focus.insideTmux)() ? (0, import_focus.goTo)(destination) : session.screen.lend(() => (0, import_focus.goTo)(destination)));
  if (session.popup) session.leave();
  else await session.refresh();
}
async function goToRow(session, row) {
  const { state } = session;
  const pane = (0, import_rows5.shownPane)(state, row);
  if (pane && row.outline.state !== "failed" && !(pane.dead && pane.kind))
    return arrive(session, { ...pane, pane: pane.id });
  const before = JSON.stringify([state.list, state.cursors[state.list].id]);
  const place = await (0, import_start5.runJob)(session, "open", inWorkspace(row, "Opening"), void 0);
  const isWaiting = !state.dialog && !state.filtering && before === JSON.stringify([state.list, state.cursors[state.list].id]);
  if (place && isWaiting) await arrive(session, place);
}
async function create(session) {
  const owner = theProject(session);
  const { config, root } = owner.project;
  const usual = (0, import_catalogue.defaultAgent)(config, root);
  const agents = [.../* @__PURE__ */ new Set([usual, ...Object.keys(config.agents), ...(0, import_catalogue.installedAgents)(), import_catalogue.NO_AGENT])];
  const fields = {
    branch: BRANCH,
    from: { label: "Base", hint: await (0, import_base.baseBranch)(owner.project) },
    agent: { label: "Agent", choices: agents },
    layout: { label: "Layout", choices: (0, import_layout.layoutNames)(config), value: config.layout },
    ...(0, import_environment2.isConfigured)(owner.project) && { container: { label: "Container", choices: ["no", "yes"] } },
    prompt: PROMPT
  };
  const given = await fill(session, { title: `New workspace in ${owner.name}` }, fields);
  if (!given) return;
  const { branch, from, agent, layout, container: container2, prompt } = given;
  const launch = {
    agent: agent === usual ? void 0 : agent,
    layout: layout === config.layout ? void 0 : layout,
    container: container2 === "yes" || void 0
  };
  const subject = (0, import_state3.branchSubject)(owner, branch);
  session.state.awaited = subject;
  const request = { branch, from: from || void 0, launch, prompt: prompt || void 0 };
  await (0, import_start5.runJob)(session, "create", { project: owner.project, subject, label: `Making ${branch}` }, request);
}
var import_catalogue, import_join, import_environment2, import_layout, import_base, import_focus, import_names, import_start5, import_rows5, import_state3, BRANCH, PROMPT, goToSelected, fork, join, close, showNextPane;
var init_workspaces = __esm({
  "src/dashboard/actions/workspaces.ts"() {
    "use strict";
    import_catalogue = __toESM(require_catalogue(), 1);
    import_join = __toESM(require_join(), 1);
    import_environment2 = __toESM(require_environment(), 1);
    import_layout = __toESM(require_layout(), 1);
    import_base = __toESM(require_base(), 1);
    import_focus = __toESM(require_focus(), 1);
    import_names = __toESM(require_names(), 1);
    import_start5 = __toESM(require_start(), 1);
    import_rows5 = __toESM(require_rows(), 1);
    import_state3 = __toESM(require_state(), 1);
    init_ask();
    init_selection();
    BRANCH = {
      label: "Branch",
      check: (name) => needed(name) || (0, import_names.branchProblem)(name) && `That cannot be a branch name: ${(0, import_names.branchProblem)(name)}.`
    };
    PROMPT = { label: "Prompt", hint: "the agent's first, if any" };
    goToSelected = forWorkspace(goToRow);
    fork = forWorkspace(async (session, row) => {
      const given = await fill(
        session,
        { title: `Fork ${row.outline.branch}` },
        { branch: BRANCH, prompt: PROMPT }
      );
      if (!given) return;
      const subject = (0, import_state3.branchSubject)(row.owner, given.branch);
      session.state.awaited = subject;
      await (0, import_start5.runJob)(
        session,
        "fork",
        { ...inWorkspace(row, "Forking"), subject },
        { branch: given.branch, prompt: given.prompt || void 0 }
      );
    });
    join = forWorkspace(async (session, row) => {
      const { project, branch } = row.workspace;
      const base = await (0, import_base.baseBranch)(project);
      const usual = base === branch ? void 0 : base;
      const given = await fill(
        session,
        { title: `Join ${branch}` },
        {
          into: { label: "Into", hint: usual, check: (name) => needed(name || (usual ?? "")) },
          strategy: { label: "How", choices: import_join.STRATEGIES, value: project.config.join_strategy },
          after: { label: "Then", choices: ["remove it", "keep it"] }
        }
      );
      if (!given) return;
      const options = {
        into: given.into || (usual ?? ""),
        strategy: given.strategy,
        keep: given.after === "keep it"
      };
      await (0, import_start5.runJob)(session, "join", inWorkspace(row, "Joining"), options);
    });
    close = forWorkspace(async (session, row) => {
      const { branch, state } = row.outline;
      if (state === "closed") session.state.notice = `${branch} is closed already.`;
      else if (await confirm(session, `Close ${branch}`, "End all that runs in its window? Its files stay."))
        await (0, import_start5.runJob)(session, "close", inWorkspace(row, "Closing"), void 0);
    });
    showNextPane = forWorkspace(({ state }, row) => {
      const shown = (0, import_rows5.shownPane)(state, row);
      const at = shown ? row.panes.indexOf(shown) : -1;
      state.pane = row.panes[(at + 1) % row.panes.length]?.id;
      state.tab = "Screen";
    });
  }
});

// src/dashboard/actions/tasks.ts
var tasks_exports = {};
__export(tasks_exports, {
  add: () => add,
  addAfter: () => addAfter,
  complete: () => complete,
  goToTask: () => goToTask,
  remove: () => remove2,
  retry: () => retry,
  start: () => start,
  switchAutopilot: () => switchAutopilot
});
function forTask(act) {
  return (session) => {
    const row = (0, import_rows6.selectedTask)(session.state);
    return row?.task && act(session, row.task, row);
  };
}
function onTask({ id, owner, task }, verb) {
  return { project: owner.project, subject: id, label: `${verb} task ${task?.id}` };
}
async function addTask(session, parents) {
  const owner = theProject(session);
  const unfinished = owner.tasks.filter(({ status }) => status !== "done").slice(-LISTED_PARENTS);
  const unknown = (text) => idsIn(text).find((id) => !owner.tasks.some((task) => task.id === id));
  const given = await fill(
    session,
    {
      title: `New task in ${owner.name}`,
      text: unfinished.map(({ id, title }) => `#${id} ${title.slice(0, 60)}`).join("\n")
    },
    {
      title: { label: "Title", check: needed },
      body: { label: "Details", hint: "what its agent should know" },
      after: {
        label: "After",
        hint: "ids of tasks that must be done first",
        value: parents,
        check: (text) => unknown(text) && `There is no task ${unknown(text)}.`
      }
    }
  );
  if (given)
    await (0, import_start6.runJob)(session, "taskAdd", inProject(owner, "Adding a task"), {
      ...given,
      after: idsIn(given.after)
    });
}
async function switchAutopilot(session) {
  const owner = theProject(session);
  const { on } = owner.autopilot;
  if (on || await confirm(
    session,
    "Autopilot",
    `Let herd start ${owner.name}'s open tasks by itself, each with an agent?`
  ))
    await (0, import_start6.runJob)(session, "autopilot", inProject(owner, "Switching autopilot"), !on);
}
var import_start6, import_rows6, LISTED_PARENTS, idsIn, add, addAfter, start, retry, goToTask, complete, remove2;
var init_tasks = __esm({
  "src/dashboard/actions/tasks.ts"() {
    "use strict";
    import_start6 = __toESM(require_start(), 1);
    import_rows6 = __toESM(require_rows(), 1);
    init_ask();
    init_selection();
    init_workspaces();
    LISTED_PARENTS = 8;
    idsIn = (text) => text.split(/[\s,#]+/).filter(Boolean);
    add = (session) => addTask(session, "");
    addAfter = forTask((session, { id }) => addTask(session, id));
    start = forTask(
      (session, { id }, row) => (0, import_start6.runJob)(session, "taskStart", onTask(row, "Starting"), id)
    );
    retry = forTask(
      (session, { id }, row) => (0, import_start6.runJob)(session, "taskRetry", onTask(row, "Reopening"), id)
    );
    goToTask = forTask(async (session, task, { owner }) => {
      const row = session.state.workspaces.find(
        (one) => one.owner === owner && one.outline.branch === task.workspace
      );
      if (row) await goToRow(session, row);
      else
        session.state.notice = `Task ${task.id} has no workspace.${task.status === "open" ? " s starts it." : ""}`;
    });
    complete = forTask(async (session, { id, title, workspace }, row) => {
      const choices = [
        { key: "y", label: "Complete it", remove: void 0 },
        { key: "w", label: "Complete it, and keep its workspace", remove: false },
        { key: "r", label: "Complete it, and remove its workspace", remove: true }
      ];
      const chosen = await choose(
        session,
        { title: `Complete task ${id}`, text: title },
        choices.slice(0, workspace ? 3 : 1)
      );
      if (chosen) await (0, import_start6.runJob)(session, "taskDone", onTask(row, "Completing"), { id, remove: chosen.remove });
    });
    remove2 = forTask(async (session, { id, title, status, joined }, row) => {
      const followers = row.owner.tasks.filter(({ after, status: status2 }) => after.includes(id) && status2 !== "done");
      const risks = [
        status === "running" && "It is running. Its workspace would stay.",
        !joined && followers.length > 0 && `These would start without its work: ${followers.map((task) => `#${task.id}`).join(", ")}.`
      ].filter(Boolean);
      if (await confirm(session, `Delete task ${id}`, [title, ...risks].join("\n")))
        await (0, import_start6.runJob)(session, "taskRemove", onTask(row, "Deleting"), { id, force: risks.length > 0 });
    });
  }
});

// <stdin>
module.exports = {
  "dashboard/actions/agents.ts": () => (init_agents(), __toCommonJS(agents_exports)),
  "dashboard/actions/ask.ts": () => (init_ask(), __toCommonJS(ask_exports)),
  "dashboard/actions/environment.ts": () => (init_environment(), __toCommonJS(environment_exports)),
  "dashboard/actions/links.ts": () => (init_links(), __toCommonJS(links_exports)),
  "dashboard/actions/projects.ts": () => (init_projects(), __toCommonJS(projects_exports)),
  "dashboard/actions/removal.ts": () => (init_removal(), __toCommonJS(removal_exports)),
  "dashboard/actions/selection.ts": () => (init_selection(), __toCommonJS(selection_exports)),
  "dashboard/actions/tasks.ts": () => (init_tasks(), __toCommonJS(tasks_exports)),
  "dashboard/actions/workspaces.ts": () => (init_workspaces(), __toCommonJS(workspaces_exports))
};
