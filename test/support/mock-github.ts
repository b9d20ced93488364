// GitHub's API for the repository acme/shop, on loopback, for the real gh. Replies have the shapes of
// GitHub's REST and GraphQL references. gh speaks plain HTTP to the host github.localhost, and this
// server is its proxy for every scheme, so gh can reach nothing else.
import { createServer } from "node:http";

const SITE = "http://github.localhost/acme/shop";
const API = "http://api.github.localhost";
const TOKEN = "made-up-token";
const NOT_FOUND = [404, { message: "Not Found" }];

function issueReply({ number, title, body, state, reason, labels, author, pull }) {
  return {
    number,
    title,
    body,
    state,
    state_reason: reason ?? (state === "closed" ? "completed" : null),
    html_url: `${SITE}/issues/${number}`,
    user: { login: author },
    labels: labels.map((name) => ({ name })),
    ...(pull ? { pull_request: { html_url: `${SITE}/pull/${number}` } } : {}),
  };
}

function page(url, items) {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const number = Number(url.searchParams.get("page") ?? 1);
  url.searchParams.set("page", String(number + 1));
  const more = number * size < items.length ? { link: `<${url}>; rel="next"` } : {};
  return [200, items.slice((number - 1) * size, number * size), more];
}

function issueRoutes(github, method, url, path, body) {
  if (path === "issues" && method === "POST") return [201, issueReply(github.addIssue(body))];
  if (path === "issues") {
    const state = url.searchParams.get("state") ?? "open";
    const labels = url.searchParams.get("labels")?.split(",") ?? [];
    const found = github.issues.filter(
      (issue) => [issue.state, "all"].includes(state) && labels.every((name) => issue.labels.includes(name)),
    );
    return page(url, found.toReversed().map(issueReply));
  }
  const [, number, part, label] = path.split("/");
  const issue = github.issue(number);
  if (!issue) return NOT_FOUND;
  if (part === "labels") {
    if (method === "DELETE" && !issue.labels.includes(decodeURIComponent(label)))
      return [404, { message: "Label does not exist" }];
    issue.labels =
      method === "DELETE"
        ? issue.labels.filter((name) => name !== decodeURIComponent(label))
        : [...new Set([...issue.labels, ...body.labels])];
    return [200, issueReply(issue).labels];
  }
  if (method === "PATCH") Object.assign(issue, body, { reason: body.state_reason });
  return [200, issueReply(issue)];
}

function pullReply({ number, title, branch, commit, fork, state }) {
  return {
    number,
    title,
    state: state === "OPEN" ? "open" : "closed",
    html_url: `${SITE}/pull/${number}`,
    head: { ref: branch, sha: commit, repo: fork === "deleted" ? null : { id: fork ? 2 : 1 } },
    base: { ref: "main", sha: "0".repeat(40), repo: { id: 1 } },
  };
}

function pullNode({ number, title, state, draft, fork, checks }) {
  const nodes = Object.entries(checks).map(([name, result]) => ({
    name,
    status: result === "PENDING" ? "IN_PROGRESS" : "COMPLETED",
    conclusion: result === "PENDING" ? null : result,
  }));
  const results = Object.values(checks);
  const overall = ["FAILURE", "PENDING", "SUCCESS"].find((result) => results.includes(result));
  const statusCheckRollup = overall ? { state: overall, contexts: { nodes } } : null;
  const url = `${SITE}/pull/${number}`;
  const commits = { nodes: [{ commit: { statusCheckRollup } }] };
  return {
    number,
    title,
    url,
    state,
    isDraft: draft,
    isCrossRepository: !!fork,
    viewerDidAuthor: !fork,
    commits,
  };
}

function graphql(github, { query, variables }) {
  const repository = /RepositoryInfo/.test(query) ? { url: SITE } : {};
  for (const [, alias, variable] of query.matchAll(/(\w+): pullRequests\(headRefName: \$(\w+)/g)) {
    const pulls = github.pulls.filter(({ branch }) => branch === variables[variable]);
    repository[alias] = { nodes: pulls.toReversed().map(pullNode) };
  }
  for (const [, alias, variable] of query.matchAll(/(\w+): pullRequest\(number: \$(\w+)/g)) {
    const pull = github.pulls.find(({ number }) => number === variables[variable]);
    repository[alias] = pull ? pullNode(pull) : null;
  }
  return [200, { data: { repository } }];
}

function answer(github, request, url, body) {
  if (url.origin !== API) return [502, { message: "This mock is no proxy" }];
  if (!request.headers.authorization?.endsWith(` ${TOKEN}`)) return [401, { message: "Bad credentials" }];
  if (github.fault === "rate-limit")
    return [403, { message: "API rate limit exceeded for user ID 1." }, { "x-ratelimit-remaining": "0" }];
  if (url.pathname === "/graphql") return graphql(github, body);
  const path = url.pathname.replace("/repos/acme/shop/", "");
  const [kind, name] = path.split("/");
  if (kind === "issues") return issueRoutes(github, request.method, url, path, body);
  if (kind === "collaborators")
    return [200, { permission: github.permissions[name] ?? "read", user: { login: name } }];
  const pull = kind === "pulls" && github.pulls.find(({ number }) => number === Number(name));
  return pull ? [200, pullReply(pull)] : NOT_FOUND;
}

/** Starts the mock and aims the world's gh at it. Call it before the world's tmux server starts. */
export async function mockGitHub(world) {
  const nextNumber = () => github.issues.length + github.pulls.length + 1;
  const github = {
    issues: [],
    pulls: [],
    /** By login. Anyone else may only read. */
    permissions: { owner: "admin" },
    /** "rate-limit", "offline" (each connection is cut) or "stall" (nothing is answered). */
    fault: undefined,
    /** As "GET /repos/acme/shop/issues". */
    requests: [],
    issue: (number) => github.issues.find((issue) => issue.number === Number(number)),
    addIssue(fields) {
      const defaults = { body: null, state: "open", labels: ["herd"], author: "owner" };
      github.issues.push({ number: nextNumber(), ...defaults, ...fields });
      return github.issues.at(-1);
    },
    /** Needs `branch` and `commit`. `fork` is true or "deleted"; `checks` is like `{ lint: "FAILURE" }`. */
    addPull(fields) {
      const defaults = { title: "A change", state: "OPEN", draft: false, fork: false, checks: {} };
      github.pulls.push({ number: nextNumber(), ...defaults, ...fields });
      return github.pulls.at(-1);
    },
  };
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    const url = new URL(request.url, API);
    github.requests.push(`${request.method} ${url.pathname}`);
    if (github.fault === "offline") request.socket.destroy();
    if (github.fault === "offline" || github.fault === "stall") return;
    const [status, reply, headers] = answer(github, request, url, text ? JSON.parse(text) : undefined);
    response.writeHead(status, { "content-type": "application/json; charset=utf-8", ...headers });
    response.end(JSON.stringify(reply));
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const proxy = `http://127.0.0.1:${server.address().port}`;
  Object.assign(world.env, {
    GH_HOST: "github.localhost",
    GH_REPO: "github.localhost/acme/shop",
    GH_TOKEN: TOKEN,
    HTTP_PROXY: proxy,
    HTTPS_PROXY: proxy,
  });
  world.onEnd(() => server.close().closeAllConnections());
  return github;
}
