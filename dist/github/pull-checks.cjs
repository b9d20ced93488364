"use strict";
var import_errors = require("../system/errors.cjs");
var import_base = require("../workspace/base.cjs");
var import_pull_status = require("../workspace/pull-status.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_gh = require("./gh.cjs");
const WORKSPACES_A_QUERY = 25;
const FIELDS = `fragment status on PullRequest {
  number title url state isDraft isCrossRepository viewerDidAuthor
  commits(last: 1) { nodes { commit { statusCheckRollup { state contexts(first: 100) { nodes {
    ... on CheckRun { name conclusion }
    ... on StatusContext { name: context result: state }
  } } } } } }
}`;
const FAILED = /FAILURE|ERROR|TIMED_OUT|CANCELLED|ACTION_REQUIRED/;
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
  const { repository } = await (0, import_gh.graphql)(project, query, values);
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
    (0, import_pull_status.writePullCache)(project, { ...(0, import_pull_status.readPullCache)(project), error: (0, import_errors.explain)(error).message });
    throw error;
  }
}
module.exports = {
  refreshPulls: refreshPulls
};
