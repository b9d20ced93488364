// Fills the cache of pull requests and their checks.
import { explain } from "../system/errors.ts";
import { baseBranch } from "../workspace/base.ts";
import type { Project } from "../workspace/project.ts";
import { type CheckState, type PullStatus, readPullCache, writePullCache } from "../workspace/pull-status.ts";
import { listWorkspaces, type Workspace } from "../workspace/workspace.ts";
import { graphql } from "./gh.ts";

const WORKSPACES_A_QUERY = 25;

const FIELDS = `fragment status on PullRequest {
  number title url state isDraft isCrossRepository viewerDidAuthor
  commits(last: 1) { nodes { commit { statusCheckRollup { state contexts(first: 100) { nodes {
    ... on CheckRun { name conclusion }
    ... on StatusContext { name: context result: state }
  } } } } } }
}`;

interface Rollup {
  readonly state: string;
  readonly contexts: { readonly nodes: readonly { name: string; conclusion?: string; result?: string }[] };
}

interface Pull {
  readonly number: number;
  readonly title: string;
  readonly url: string;
  readonly state: "OPEN" | "MERGED" | "CLOSED";
  readonly isDraft: boolean;
  readonly isCrossRepository: boolean;
  readonly viewerDidAuthor: boolean;
  readonly commits: { readonly nodes: readonly { commit: { statusCheckRollup: Rollup | null } }[] };
}

type Found = Pull | { readonly nodes: readonly Pull[] } | null | undefined;

const FAILED = /FAILURE|ERROR|TIMED_OUT|CANCELLED|ACTION_REQUIRED/;

function checkState(state: string): CheckState {
  return state === "SUCCESS" ? "passing" : FAILED.test(state) ? "failing" : "pending";
}

function toStatus({ number, title, url, state, isDraft, commits }: Pull): PullStatus {
  const rollup = commits.nodes[0]?.commit.statusCheckRollup;
  const failed = rollup?.contexts.nodes.filter(({ conclusion, result }) =>
    FAILED.test(conclusion ?? result ?? ""),
  );
  return {
    number,
    title,
    url,
    state: state === "OPEN" && isDraft ? "draft" : (state.toLowerCase() as PullStatus["state"]),
    checks: rollup ? checkState(rollup.state) : null,
    failing: failed?.map(({ name }) => name) ?? [],
    fetchedAt: new Date().toISOString(),
  };
}

function choose(found: Found): Pull | undefined {
  if (!found || !("nodes" in found)) return found ?? undefined;
  // A stranger's fork may have a branch of the same name.
  const own = found.nodes.filter(
    ({ isCrossRepository, viewerDidAuthor }) => !isCrossRepository || viewerDidAuthor,
  );
  return own.find(({ state }) => state === "OPEN") ?? own[0];
}

async function pullsOf(project: Project, workspaces: readonly Workspace[]): Promise<(Pull | undefined)[]> {
  const parameters = workspaces.map(({ record }, at) => `$w${at}: ${record.pull ? "Int" : "String"}!`);
  const lookUps = workspaces.map(({ record }, at) =>
    record.pull
      ? `w${at}: pullRequest(number: $w${at}) { ...status }`
      : `w${at}: pullRequests(headRefName: $w${at}, first: 5, orderBy: { field: CREATED_AT, direction: DESC }) { nodes { ...status } }`,
  );
  const query = `query($owner: String!, $name: String!, ${parameters.join(", ")}) {
    repository(owner: $owner, name: $name) { ${lookUps.join("\n")} }
  } ${FIELDS}`;
  const values = Object.fromEntries(
    workspaces.map(({ record, branch }, at) => [`w${at}`, record.pull?.number ?? branch]),
  );
  const { repository } = await graphql<{ repository: Record<string, Found> }>(project, query, values);
  return workspaces.map((_, at) => choose(repository[`w${at}`]));
}

/** A failure keeps what was known. */
export async function refreshPulls(project: Project): Promise<void> {
  try {
    const [all, base] = [await listWorkspaces(project), await baseBranch(project)];
    const pulls: Record<string, PullStatus | null> = Object.fromEntries(all.map(({ id }) => [id, null]));
    const others = all.filter(({ branch }) => branch !== base);
    for (let from = 0; from < others.length; from += WORKSPACES_A_QUERY) {
      const batch = others.slice(from, from + WORKSPACES_A_QUERY);
      const found = await pullsOf(project, batch);
      for (const [at, { id }] of batch.entries()) pulls[id] = found[at] ? toStatus(found[at]) : null;
    }
    writePullCache(project, { askedAt: Date.now(), pulls });
  } catch (error) {
    writePullCache(project, { ...readPullCache(project), error: explain(error).message });
    throw error;
  }
}
