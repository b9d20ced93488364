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

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/github/gh.ts
var gh_exports = {};
__export(gh_exports, {
  NotFound: () => NotFound,
  graphql: () => graphql,
  repositoryOf: () => repositoryOf,
  rest: () => rest,
  restPages: () => restPages
});
function failure({ code, stderr }) {
  const said = code === 124 ? "timeout" : (0, import_wording.plainOutput)(stderr).trim();
  if (/HTTP 4(04|10)/.test(said)) return new NotFound("usage", `GitHub answered:
${(0, import_wording.indent)(said)}`);
  const known = CAUSES.find(([sign]) => sign.test(said))?.[1];
  return new import_errors.HerdError("failed", known ?? `gh failed:
${(0, import_wording.indent)(said)}`, { cause: new Error(said) });
}
async function gh(project, args, input) {
  if (!(0, import_process.findProgram)("gh")) {
    throw new import_errors.HerdError(
      "failed",
      'This needs gh, the GitHub CLI, which was not found.\nInstall it (https://cli.github.com), then run "gh auth login".'
    );
  }
  const unset = [...import_git.GIT_LOCATION_VARIABLES, "GH_FORCE_TTY", "CLICOLOR_FORCE", "GH_DEBUG", "DEBUG"];
  const env = {
    ...process.env,
    ...Object.fromEntries(unset.map((name) => [name, void 0])),
    GH_NO_UPDATE_NOTIFIER: "1",
    GH_PROMPT_DISABLED: "1"
  };
  const result = await (0, import_process.run)("gh", args, { cwd: project.root, env, input, timeoutMs: TIMEOUT_MS });
  if (result.code !== 0) throw failure(result);
  return result.stdout;
}
async function repositoryOf(project) {
  const known = repositories.get(project.commonDir);
  if (known && Date.now() - known.at < REPOSITORY_KEPT_MS) return known.found;
  const named = process.env.GH_REPO ? ["--", process.env.GH_REPO] : [];
  const url = new URL(JSON.parse(await gh(project, ["repo", "view", "--json", "url", ...named])).url);
  const [, owner = "", name = ""] = url.pathname.split("/");
  const found = { host: url.host, owner, name };
  repositories.set(project.commonDir, { found, at: Date.now() });
  return found;
}
async function callApi(project, path, args, body) {
  const { host, owner, name } = await repositoryOf(project);
  const endpoint = path === "graphql" ? path : `repos/${owner}/${name}/${path}`;
  const input = body ? ["--input", "-"] : [];
  return gh(project, ["api", "--hostname", host, ...args, ...input, endpoint], body && JSON.stringify(body));
}
async function rest(project, method, path, body) {
  return JSON.parse(await callApi(project, path, ["--method", method], body) || "null");
}
async function restPages(project, path) {
  const lines = await callApi(project, path, ["--paginate", "--jq", ".[] | @json"]);
  return lines.split("\n").flatMap((line) => line ? [JSON.parse(line)] : []);
}
async function graphql(project, query, variables) {
  const { owner, name } = await repositoryOf(project);
  const body = { query, variables: { ...variables, owner, name } };
  return JSON.parse(await callApi(project, "graphql", [], body)).data;
}
var import_errors, import_git, import_process, import_wording, TIMEOUT_MS, REPOSITORY_KEPT_MS, NotFound, CAUSES, repositories;
var init_gh = __esm({
  "src/github/gh.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_git = __toESM(require_git(), 1);
    import_process = __toESM(require_process(), 1);
    import_wording = __toESM(require_wording(), 1);
    TIMEOUT_MS = 12e4;
    REPOSITORY_KEPT_MS = 5 * 6e4;
    NotFound = class extends import_errors.HerdError {
    };
    CAUSES = [
      [/rate limit|HTTP 429/i, "GitHub's rate limit is used up.\nWait until it resets, then try again."],
      [
        /no git remotes|none of the git remotes/i,
        'This project has no remote on a GitHub host that gh knows.\nAdd one with "git remote add", or run "gh auth login" for its host.'
      ],
      [/gh auth login|HTTP 401|GH_TOKEN/, 'gh is not logged in to GitHub.\nRun "gh auth login", then try again.'],
      [
        /error connecting|dial tcp|no such host|connection re(set|fused)|timeout|\bEOF\b|HTTP 50\d/i,
        "GitHub cannot be reached.\nCheck the network, then try again."
      ]
    ];
    repositories = /* @__PURE__ */ new Map();
  }
});

// src/github/issues.ts
var issues_exports = {};
__export(issues_exports, {
  createIssue: () => createIssue,
  findIssue: () => findIssue,
  hasLabel: () => hasLabel,
  labelledIssues: () => labelledIssues,
  mayWrite: () => mayWrite,
  setClosed: () => setClosed,
  setLabel: () => setLabel
});
function toIssue({ number, title, body, html_url, user, labels, state, state_reason }) {
  const closedAs = state_reason === "not_planned" || state_reason === "duplicate" ? "dropped" : "completed";
  return {
    number,
    title,
    body: (body ?? "").replaceAll("\r\n", "\n"),
    url: html_url,
    author: user?.login ?? "",
    labels: labels.map(({ name }) => name),
    state: state === "open" ? "open" : closedAs
  };
}
function unlessNotFound(call) {
  return call.catch((error) => error instanceof NotFound ? void 0 : Promise.reject(error));
}
function hasLabel({ labels }, label) {
  return labels.some((name) => name.toLowerCase() === label.toLowerCase());
}
async function labelledIssues(project, label) {
  const path = `issues?state=all&per_page=100&labels=${encodeURIComponent(label)}`;
  return (await restPages(project, path)).filter((reply) => !reply.pull_request).map(toIssue);
}
function findIssue(project, number) {
  return unlessNotFound(rest(project, "GET", `issues/${number}`).then(toIssue));
}
async function createIssue(project, title, body, label) {
  return toIssue(await rest(project, "POST", "issues", { title, body, labels: [label] }));
}
async function setLabel(project, number, label, on) {
  await unlessNotFound(
    on ? rest(project, "POST", `issues/${number}/labels`, { labels: [label] }) : rest(project, "DELETE", `issues/${number}/labels/${encodeURIComponent(label)}`)
  );
}
async function setClosed(project, number, closed) {
  const change = closed ? { state: "closed", state_reason: "completed" } : { state: "open" };
  await unlessNotFound(rest(project, "PATCH", `issues/${number}`, change));
}
async function mayWrite(project, login) {
  const path = `collaborators/${encodeURIComponent(login)}/permission`;
  const reply = login ? await unlessNotFound(rest(project, "GET", path)) : void 0;
  return ["admin", "maintain", "write"].includes(reply?.permission ?? "");
}
var init_issues = __esm({
  "src/github/issues.ts"() {
    "use strict";
    init_gh();
  }
});

// herd:workspace/base.ts
var require_base = __commonJS({
  "herd:workspace/base.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/base.ts"]();
  }
});

// herd:workspace/pull-status.ts
var require_pull_status = __commonJS({
  "herd:workspace/pull-status.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/pull-status.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/github/pull-checks.ts
var pull_checks_exports = {};
__export(pull_checks_exports, {
  refreshPulls: () => refreshPulls
});
function checkState(state) {
  return state === "SUCCESS" ? "passing" : FAILED.test(state) ? "failing" : "pending";
}
function toStatus({ number, title, url, state, isDraft, commits }) {
  const rollup = commits.nodes[0]?.commit.statusCheckRollup;
  const failed = rollup?.contexts.nodes.filter(
    ({ conclusion, result }) => FAILED.test(conclusion ?? result ?? "")
  );
  return {
    number,
    title,
    url,
    state: state === "OPEN" && isDraft ? "draft" : state.toLowerCase(),
    checks: rollup ? checkState(rollup.state) : null,
    failing: failed?.map(({ name }) => name) ?? [],
    fetchedAt: (/* @__PURE__ */ new Date()).toISOString()
  };
}
function choose(found) {
  if (!found || !("nodes" in found)) return found ?? void 0;
  const own = found.nodes.filter(
    ({ isCrossRepository, viewerDidAuthor }) => !isCrossRepository || viewerDidAuthor
  );
  return own.find(({ state }) => state === "OPEN") ?? own[0];
}
async function pullsOf(project, workspaces) {
  const parameters = workspaces.map(({ record }, at) => `$w${at}: ${record.pull ? "Int" : "String"}!`);
  const lookUps = workspaces.map(
    ({ record }, at) => record.pull ? `w${at}: pullRequest(number: $w${at}) { ...status }` : `w${at}: pullRequests(headRefName: $w${at}, first: 5, orderBy: { field: CREATED_AT, direction: DESC }) { nodes { ...status } }`
  );
  const query = `query($owner: String!, $name: String!, ${parameters.join(", ")}) {
    repository(owner: $owner, name: $name) { ${lookUps.join("\n")} }
  } ${FIELDS}`;
  const values = Object.fromEntries(
    workspaces.map(({ record, branch }, at) => [`w${at}`, record.pull?.number ?? branch])
  );
  const { repository } = await graphql(project, query, values);
  return workspaces.map((_, at) => choose(repository[`w${at}`]));
}
async function refreshPulls(project) {
  try {
    const [all, base] = [await (0, import_workspace.listWorkspaces)(project), await (0, import_base.baseBranch)(project)];
    const pulls = Object.fromEntries(all.map(({ id }) => [id, null]));
    const others = all.filter(({ branch }) => branch !== base);
    for (let from = 0; from < others.length; from += WORKSPACES_A_QUERY) {
      const batch = others.slice(from, from + WORKSPACES_A_QUERY);
      const found = await pullsOf(project, batch);
      for (const [at, { id }] of batch.entries()) pulls[id] = found[at] ? toStatus(found[at]) : null;
    }
    (0, import_pull_status.writePullCache)(project, { askedAt: Date.now(), pulls });
  } catch (error) {
    (0, import_pull_status.writePullCache)(project, { ...(0, import_pull_status.readPullCache)(project), error: (0, import_errors2.explain)(error).message });
    throw error;
  }
}
var import_errors2, import_base, import_pull_status, import_workspace, WORKSPACES_A_QUERY, FIELDS, FAILED;
var init_pull_checks = __esm({
  "src/github/pull-checks.ts"() {
    "use strict";
    import_errors2 = __toESM(require_errors(), 1);
    import_base = __toESM(require_base(), 1);
    import_pull_status = __toESM(require_pull_status(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    init_gh();
    WORKSPACES_A_QUERY = 25;
    FIELDS = `fragment status on PullRequest {
  number title url state isDraft isCrossRepository viewerDidAuthor
  commits(last: 1) { nodes { commit { statusCheckRollup { state contexts(first: 100) { nodes {
    ... on CheckRun { name conclusion }
    ... on StatusContext { name: context result: state }
  } } } } } }
}`;
    FAILED = /FAILURE|ERROR|TIMED_OUT|CANCELLED|ACTION_REQUIRED/;
  }
});

// src/github/pull-requests.ts
var pull_requests_exports = {};
__export(pull_requests_exports, {
  pullRequest: () => pullRequest
});
async function pullRequest(project, number) {
  const repository = await repositoryOf(project);
  try {
    const { title, html_url, head, base } = await rest(project, "GET", `pulls/${number}`);
    const fork = !head.repo || head.repo.id !== base.repo?.id;
    return { number, title, url: html_url, branch: head.ref, commit: head.sha, fork, repository };
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    throw new import_errors3.HerdError(
      "usage",
      `${repository.owner}/${repository.name} has no pull request ${number}.
"gh pr list" lists them.`
    );
  }
}
var import_errors3;
var init_pull_requests = __esm({
  "src/github/pull-requests.ts"() {
    "use strict";
    import_errors3 = __toESM(require_errors(), 1);
    init_gh();
  }
});

// <stdin>
module.exports = {
  "github/gh.ts": () => (init_gh(), __toCommonJS(gh_exports)),
  "github/issues.ts": () => (init_issues(), __toCommonJS(issues_exports)),
  "github/pull-checks.ts": () => (init_pull_checks(), __toCommonJS(pull_checks_exports)),
  "github/pull-requests.ts": () => (init_pull_requests(), __toCommonJS(pull_requests_exports))
};
