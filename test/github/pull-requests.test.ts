import assert from "node:assert/strict";
import { test } from "node:test";
import { pullRequest } from "../../src/github/pull-requests.ts";
import { requireProjectAt } from "../../src/workspace/project.ts";
import { mockGitHub } from "../support/mock-github.ts";
import { makeWorld, needs } from "../support/world.ts";

test("a pull request is read through gh, and each failure names its cause", needs("gh"), async (t) => {
  const world = makeWorld(t);
  const github = await mockGitHub(world);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, world.env);
  const project = await requireProjectAt(world.repo);
  const commit = world.git("rev-parse", "HEAD");
  for (const fork of [false, true, "deleted"]) github.addPull({ branch: "fix/a", commit, fork });

  assert.deepEqual(await pullRequest(project, 1), {
    number: 1,
    title: "A change",
    url: "http://github.localhost/acme/shop/pull/1",
    branch: "fix/a",
    commit,
    fork: false,
    repository: { host: "github.localhost", owner: "acme", name: "shop" },
  });
  assert.equal((await pullRequest(project, 2)).fork, true);
  assert.equal((await pullRequest(project, 3)).fork, true);
  await assert.rejects(pullRequest(project, 4), /acme\/shop has no pull request 4/);

  github.fault = "rate-limit";
  await assert.rejects(pullRequest(project, 1), /rate limit/);
  github.fault = "offline";
  await assert.rejects(pullRequest(project, 1), /cannot be reached/);
  github.fault = undefined;
  process.env.GH_TOKEN = "expired";
  await assert.rejects(pullRequest(project, 1), /not logged in/);
  delete process.env.GH_TOKEN;
  await assert.rejects(pullRequest(project, 1), /not logged in/);
  process.env.PATH = world.bin;
  await assert.rejects(pullRequest(project, 1), /needs gh/);
});
