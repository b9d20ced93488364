"use strict";
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_process = require("../system/process.cjs");
var import_wording = require("../system/wording.cjs");
const TIMEOUT_MS = 12e4;
const REPOSITORY_KEPT_MS = 5 * 6e4;
class NotFound extends import_errors.HerdError {
}
const CAUSES = [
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
const repositories = /* @__PURE__ */ new Map();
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
module.exports = {
  NotFound: NotFound,
  graphql: graphql,
  repositoryOf: repositoryOf,
  rest: rest,
  restPages: restPages
};
