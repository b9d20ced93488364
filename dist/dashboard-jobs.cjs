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

// src/dashboard/jobs/protocol.ts
var protocol_exports = {};
var init_protocol = __esm({
  "src/dashboard/jobs/protocol.ts"() {
    "use strict";
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// herd:dashboard/operations/all.ts
var require_all = __commonJS({
  "herd:dashboard/operations/all.ts"(exports2, module2) {
    module2.exports = require("./dashboard-operations.cjs")["dashboard/operations/all.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// src/dashboard/jobs/unread.ts
var unread_exports = {};
__export(unread_exports, {
  keepFailure: () => keepFailure,
  markRead: () => markRead,
  unreadFailures: () => unreadFailures
});
function keepFailure({ id, title, text }) {
  (0, import_store.writeStored)(file(id), FORMAT, { title, text });
}
function unreadFailures() {
  const ids = (0, import_files.listIfPresent)(folder()).flatMap((name) => /^(\w+)\.json$/.exec(name)?.[1] ?? []);
  return ids.sort().map((id) => ({ ...(0, import_store.readStored)(file(id), FORMAT), id })).filter(({ text }) => text);
}
function markRead(id) {
  (0, import_node_fs.rmSync)(file(id), { force: true });
}
var import_node_fs, import_node_path, import_files, import_paths, import_store, FORMAT, folder, file;
var init_unread = __esm({
  "src/dashboard/jobs/unread.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_files = __toESM(require_files(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_store = __toESM(require_store(), 1);
    FORMAT = {
      version: 1,
      empty: () => ({ title: "", text: "" })
    };
    folder = () => (0, import_node_path.join)((0, import_paths.stateDir)(), "failures");
    file = (id) => (0, import_node_path.join)(folder(), `${id}.json`);
  }
});

// src/dashboard/jobs/serve.ts
var serve_exports = {};
__export(serve_exports, {
  serveJob: () => serveJob
});
function tell(message) {
  return new Promise((done) => process.send?.(message, (error) => done(!error)));
}
function contextFor({ folder: folder2, workspaceId }, reporter) {
  const project = () => (0, import_project.requireProjectAt)(folder2 ?? "/");
  return {
    reporter,
    project,
    async workspace() {
      const workspace = await (0, import_workspace.workspaceById)(await project(), workspaceId ?? "");
      if (workspace) return workspace;
      throw new import_errors.HerdError("failed", "That workspace was removed in the meantime.");
    }
  };
}
function reporterFor({ label }, gone) {
  return {
    step: (text) => void tell({ kind: "step", text }),
    output: (text) => void tell({ kind: "output", text: text.slice(-500) }),
    warn: (text) => void tell({ kind: "warn", text }).then((heard) => heard || (0, import_log.log)("warn", `${label}: ${text}`)),
    async confirm(question2, details) {
      const answered = (0, import_node_events.once)(process, "message").then(([{ answer }]) => answer === true);
      await tell({ kind: "confirm", question: question2, details });
      return Promise.race([answered, gone.then(() => false)]);
    }
  };
}
async function reportFailure({ label, job }, thrown) {
  const error = (0, import_errors.explain)(thrown);
  const cause = error.cause instanceof Error ? error.cause : error;
  (0, import_log.log)(error.kind === "failed" ? "error" : "info", `${label ?? job}: ${error.message}`, {
    stack: cause.stack
  });
  const failure = { id: (0, import_records.newId)(), title: `${label} failed`, text: error.message };
  try {
    if (label) keepFailure(failure);
  } catch {
  }
  if (await tell({ kind: "failed", failure }) || !label) return;
  const notice = (0, import_tmux.drawnLiteral)((0, import_wording.visibleLine)(`herd: ${failure.title}. The dashboard says why.`));
  await (0, import_tmux.tryTmux)([["display-message", "--", notice.replaceAll("%", "%%")]]);
}
async function serveJob() {
  if (!process.send) throw new import_errors.HerdError("usage", 'Only the dashboard starts this.\nRun "herd dashboard".');
  const gone = new Promise((done) => process.once("disconnect", done));
  const [order] = await (0, import_node_events.once)(process, "message");
  if (order.label) for (const signal of ["SIGHUP", "SIGTERM"]) process.on(signal, () => {
  });
  if (order.job === "conflicts") (0, import_node_os.setPriority)(19);
  try {
    const job = import_all.JOBS[order.job];
    const result = await job(contextFor(order, reporterFor(order, gone)), order.input);
    await tell({ kind: "done", result });
  } catch (thrown) {
    await reportFailure(order, thrown);
  }
  if (process.connected) process.disconnect();
}
var import_node_events, import_node_os, import_errors, import_log, import_tmux, import_wording, import_project, import_records, import_workspace, import_all;
var init_serve = __esm({
  "src/dashboard/jobs/serve.ts"() {
    "use strict";
    import_node_events = require("node:events");
    import_node_os = require("node:os");
    import_errors = __toESM(require_errors(), 1);
    import_log = __toESM(require_log(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_project = __toESM(require_project(), 1);
    import_records = __toESM(require_records(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    import_all = __toESM(require_all(), 1);
    init_unread();
  }
});

// herd:system/worker.ts
var require_worker = __commonJS({
  "herd:system/worker.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/worker.ts"]();
  }
});

// herd:dashboard/model/dialog.ts
var require_dialog = __commonJS({
  "herd:dashboard/model/dialog.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/dialog.ts"]();
  }
});

// src/dashboard/jobs/start.ts
var start_exports = {};
__export(start_exports, {
  askWorker: () => askWorker,
  runJob: () => runJob,
  showFailure: () => showFailure
});
function work(job, { project, workspaceId, label }, input, hear) {
  return new Promise((end) => {
    const worker = (0, import_worker.startWorker)(
      "dashboard-job",
      (message) => message.kind === "done" || message.kind === "failed" ? end(message) : hear(message, (answer) => worker.send({ answer }))
    );
    worker.send({ job, input, folder: project?.folder, workspaceId, label });
    void worker.ended.then((how) => {
      const text = `Its process ended early (${how}). Doing it again finishes the job.
Log: ${(0, import_paths2.shortPath)((0, import_log2.logPath)())}`;
      end({ kind: "failed", failure: { id: (0, import_records2.newId)(), title: `${label} failed`, text } });
    });
  });
}
async function askWorker(job, place, input) {
  const ending = await work(
    job,
    { project: place.project, workspaceId: place.workspaceId },
    input,
    (_, answer) => answer(false)
  );
  if (ending.kind === "failed") throw new import_errors2.HerdError("failed", ending.failure.text);
  return ending.result;
}
function showFailure(session, { id, title, text }) {
  if (shown.has(id)) return;
  shown.add(id);
  session.fail(title, text, () => {
    try {
      markRead(id);
    } catch (error) {
      (0, import_log2.log)("warn", `A failure that was read will be shown again: ${error}`);
    }
  });
}
async function runJob(session, job, assignment, input) {
  const { state } = session;
  const { subject, label } = assignment;
  const running = { subject, label, step: "" };
  const warnings = [];
  let step = "";
  state.jobs.add(running);
  session.repaint();
  const ending = await work(job, assignment, input, (news, answer) => {
    if (news.kind === "confirm") {
      const text = [news.details, news.question].filter(Boolean).join("\n\n");
      session.interrupt(
        (0, import_dialog.question)({ title: label, text, options: import_dialog.YES_NO, answer: (option) => answer(option?.key === "y") })
      );
    } else if (news.kind === "warn") warnings.push(news.text);
    else if (news.kind === "step") running.step = step = news.text;
    else
      running.step = [step, (0, import_wording2.plainOutput)(news.text.trimEnd()).split("\n").at(-1)].filter(Boolean).join(": ");
  });
  await session.refresh();
  state.jobs.delete(running);
  session.repaint();
  if (warnings.length > 0) session.interrupt((0, import_dialog.question)({ title: label, text: warnings.join("\n\n") }));
  if (ending.kind === "failed") return void showFailure(session, ending.failure);
  if (typeof ending.result === "string") state.notice = ending.result;
  return ending.result;
}
var import_errors2, import_log2, import_paths2, import_wording2, import_worker, import_records2, import_dialog, shown;
var init_start = __esm({
  "src/dashboard/jobs/start.ts"() {
    "use strict";
    import_errors2 = __toESM(require_errors(), 1);
    import_log2 = __toESM(require_log(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    import_worker = __toESM(require_worker(), 1);
    import_records2 = __toESM(require_records(), 1);
    import_dialog = __toESM(require_dialog(), 1);
    init_unread();
    shown = /* @__PURE__ */ new Set();
  }
});

// <stdin>
module.exports = {
  "dashboard/jobs/protocol.ts": () => (init_protocol(), __toCommonJS(protocol_exports)),
  "dashboard/jobs/serve.ts": () => (init_serve(), __toCommonJS(serve_exports)),
  "dashboard/jobs/start.ts": () => (init_start(), __toCommonJS(start_exports)),
  "dashboard/jobs/unread.ts": () => (init_unread(), __toCommonJS(unread_exports))
};
