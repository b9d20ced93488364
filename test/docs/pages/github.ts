import assert from "node:assert/strict";
import { mockGitHub } from "../../support/mock-github.ts";
import { needs } from "../../support/world.ts";

export const options = needs("gh");

export async function follow(page) {
  const world = page.shop({ config: page.block("toml") });
  const github = await mockGitHub(world);
  assert.equal(await world.herd("task", "add", "Add the users table"), "1");
  assert.deepEqual([github.issue(1).title, github.issue(1).labels], ["Add the users table", ["herd"]]);

  const shown = JSON.parse(`{${page.block("json")}}`).pullRequest;
  await world.herd("new", "fix-login", "--no-open");
  const checks = { lint: "FAILURE", test: "SUCCESS" };
  github.addPull({ number: 12, title: "Fix the login redirect", branch: "fix-login", checks });
  await world.herd("refresh-pulls");
  const { pullRequest } = await world.json("show", "fix-login");
  assert.deepEqual(pullRequest, {
    ...shown,
    url: shown.url.replace("https://github.com", "http://github.localhost"),
    fetchedAt: new Date(pullRequest.fetchedAt).toISOString(),
  });
}
