import type { Project } from "../workspace/project.ts";
import { NotFound, rest, restPages } from "./gh.ts";

export interface Issue {
  readonly number: number;
  readonly title: string;
  readonly body: string;
  readonly url: string;
  readonly author: string;
  readonly labels: readonly string[];
  /** `dropped` is closed without being done: not planned, or a duplicate. */
  readonly state: "open" | "completed" | "dropped";
}

interface Reply {
  readonly number: number;
  readonly title: string;
  readonly body: string | null;
  readonly html_url: string;
  /** Null for a deleted account. */
  readonly user: { readonly login: string } | null;
  readonly labels: readonly { readonly name: string }[];
  readonly state: string;
  readonly state_reason?: string | null;
  readonly pull_request?: object;
}

function toIssue({ number, title, body, html_url, user, labels, state, state_reason }: Reply): Issue {
  const closedAs = state_reason === "not_planned" || state_reason === "duplicate" ? "dropped" : "completed";
  return {
    number,
    title,
    body: (body ?? "").replaceAll("\r\n", "\n"),
    url: html_url,
    author: user?.login ?? "",
    labels: labels.map(({ name }) => name),
    state: state === "open" ? "open" : closedAs,
  };
}

function unlessNotFound<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error) => (error instanceof NotFound ? undefined : Promise.reject(error)));
}

/** GitHub tells labels apart without regard to case. */
export function hasLabel({ labels }: Issue, label: string): boolean {
  return labels.some((name) => name.toLowerCase() === label.toLowerCase());
}

/** Open and closed. GitHub lists pull requests among issues, and they are left out. */
export async function labelledIssues(project: Project, label: string): Promise<Issue[]> {
  const path = `issues?state=all&per_page=100&labels=${encodeURIComponent(label)}`;
  return (await restPages<Reply>(project, path)).filter((reply) => !reply.pull_request).map(toIssue);
}

export function findIssue(project: Project, number: string): Promise<Issue | undefined> {
  return unlessNotFound(rest<Reply>(project, "GET", `issues/${number}`).then(toIssue));
}

export async function createIssue(
  project: Project,
  title: string,
  body: string,
  label: string,
): Promise<Issue> {
  return toIssue(await rest<Reply>(project, "POST", "issues", { title, body, labels: [label] }));
}

/** Safe to repeat, and does nothing if the issue was deleted. So is `setClosed`. */
export async function setLabel(project: Project, number: string, label: string, on: boolean): Promise<void> {
  await unlessNotFound(
    on
      ? rest(project, "POST", `issues/${number}/labels`, { labels: [label] })
      : rest(project, "DELETE", `issues/${number}/labels/${encodeURIComponent(label)}`),
  );
}

export async function setClosed(project: Project, number: string, closed: boolean): Promise<void> {
  const change = closed ? { state: "closed", state_reason: "completed" } : { state: "open" };
  await unlessNotFound(rest(project, "PATCH", `issues/${number}`, change));
}

/** An issue's `author_association` would not do: a collaborator or member may be allowed only to read. */
export async function mayWrite(project: Project, login: string): Promise<boolean> {
  const path = `collaborators/${encodeURIComponent(login)}/permission`;
  const reply = login ? await unlessNotFound(rest<{ permission: string }>(project, "GET", path)) : undefined;
  return ["admin", "maintain", "write"].includes(reply?.permission ?? "");
}
