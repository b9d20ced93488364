// Every call to GitHub goes through the person's own `gh`, which holds the login and knows the host.
import { HerdError } from "../system/errors.ts";
import { GIT_LOCATION_VARIABLES } from "../system/git.ts";
import { findProgram, type RunResult, run } from "../system/process.ts";
import { indent, plainOutput } from "../system/wording.ts";
import type { Project } from "../workspace/project.ts";

const TIMEOUT_MS = 120_000;
const REPOSITORY_KEPT_MS = 5 * 60_000;

export interface GitHubRepository {
  readonly host: string;
  readonly owner: string;
  readonly name: string;
}

/** GitHub has no such thing, or no longer has it. */
export class NotFound extends HerdError {}

const CAUSES: readonly (readonly [sign: RegExp, message: string])[] = [
  [/rate limit|HTTP 429/i, "GitHub's rate limit is used up.\nWait until it resets, then try again."],
  [
    /no git remotes|none of the git remotes/i,
    'This project has no remote on a GitHub host that gh knows.\nAdd one with "git remote add", or run "gh auth login" for its host.',
  ],
  [/gh auth login|HTTP 401|GH_TOKEN/, 'gh is not logged in to GitHub.\nRun "gh auth login", then try again.'],
  [
    /error connecting|dial tcp|no such host|connection re(set|fused)|timeout|\bEOF\b|HTTP 50\d/i,
    "GitHub cannot be reached.\nCheck the network, then try again.",
  ],
];

function failure({ code, stderr }: RunResult): HerdError {
  const said = code === 124 ? "timeout" : plainOutput(stderr).trim();
  if (/HTTP 4(04|10)/.test(said)) return new NotFound("usage", `GitHub answered:\n${indent(said)}`);
  const known = CAUSES.find(([sign]) => sign.test(said))?.[1];
  return new HerdError("failed", known ?? `gh failed:\n${indent(said)}`, { cause: new Error(said) });
}

async function gh(project: Project, args: readonly string[], input?: string): Promise<string> {
  if (!findProgram("gh")) {
    throw new HerdError(
      "failed",
      'This needs gh, the GitHub CLI, which was not found.\nInstall it (https://cli.github.com), then run "gh auth login".',
    );
  }
  const unset = [...GIT_LOCATION_VARIABLES, "GH_FORCE_TTY", "CLICOLOR_FORCE", "GH_DEBUG", "DEBUG"];
  const env = {
    ...process.env,
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
    GH_NO_UPDATE_NOTIFIER: "1",
    GH_PROMPT_DISABLED: "1",
  };
  const result = await run("gh", args, { cwd: project.root, env, input, timeoutMs: TIMEOUT_MS });
  if (result.code !== 0) throw failure(result);
  return result.stdout;
}

const repositories = new Map<string, { readonly found: GitHubRepository; readonly at: number }>();

/** The repository that gh itself would choose. `gh api` alone would ask the default host, not the remote's. */
export async function repositoryOf(project: Project): Promise<GitHubRepository> {
  const known = repositories.get(project.commonDir);
  if (known && Date.now() - known.at < REPOSITORY_KEPT_MS) return known.found;
  const named = process.env.GH_REPO ? ["--", process.env.GH_REPO] : [];
  const url = new URL(JSON.parse(await gh(project, ["repo", "view", "--json", "url", ...named])).url);
  const [, owner = "", name = ""] = url.pathname.split("/");
  const found = { host: url.host, owner, name };
  repositories.set(project.commonDir, { found, at: Date.now() });
  return found;
}

async function callApi(project: Project, path: string, args: string[], body?: object): Promise<string> {
  const { host, owner, name } = await repositoryOf(project);
  const endpoint = path === "graphql" ? path : `repos/${owner}/${name}/${path}`;
  // On stdin, where gh reads no "@file" or "{owner}" into the text.
  const input = body ? ["--input", "-"] : [];
  return gh(project, ["api", "--hostname", host, ...args, ...input, endpoint], body && JSON.stringify(body));
}

/** One REST call. `path` is below the repository's own, as in `issues/3`. */
export async function rest<T>(project: Project, method: string, path: string, body?: object): Promise<T> {
  return JSON.parse((await callApi(project, path, ["--method", method], body)) || "null");
}

/** The items on every page of a REST listing. */
export async function restPages<T>(project: Project, path: string): Promise<T[]> {
  // gh versions differ in how they join pages, but all print this as one item a line.
  const lines = await callApi(project, path, ["--paginate", "--jq", ".[] | @json"]);
  return lines.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
}

/** The query is given `$owner` and `$name`. */
export async function graphql<T>(project: Project, query: string, variables: object): Promise<T> {
  const { owner, name } = await repositoryOf(project);
  const body = { query, variables: { ...variables, owner, name } };
  return JSON.parse(await callApi(project, "graphql", [], body)).data;
}
