import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { attachClient } from "../support/client.ts";
import { publish, TPM } from "../support/published.ts";
import { missingAgent, prepareRealAgents } from "../support/real-agents.ts";
import { eventually, makeWorld } from "../support/world.ts";

const skip = missingAgent("claude") || (!TPM && "TPM is not installed");

test("from a TPM install to two working agents and back, by keys alone", { skip }, async (t) => {
  const world = makeWorld(t, { env: { CODING_AGENT: "", GIT_ALLOW_PROTOCOL: "file" } });
  const url = `file://${publish(world)}`;
  const repo = join(world.dir, "src/herd");
  world.git("clone", "--quiet", url, repo);
  world.commit(repo, { ".env.herd": 'PORT={{ port "web" }}\n' });
  const { model, bin } = await prepareRealAgents(t, { home: world.home, trusted: [repo], only: ["claude"] });
  world.env.PATH = `${bin}:${world.env.PATH}`;
  const client = await attachClient(world, {
    conf: `set -g @plugin '${url}'\nrun '${TPM}/tpm'`,
    cwd: repo,
    width: 160,
  });

  await eventually(() => assert.match(world.tmux("list-keys", "-T", "prefix", "I"), /install_plugins/));
  client.prefix("I");
  await client.sees(/Done, press/);
  client.press("q");
  await client.seesNo(/Done, press/);

  const worktree = (name) => join(world.dir, "src/herd__worktrees", name);
  for (const name of ["login", "search"]) {
    client.prefix("N");
    await client.sees(/New workspace in herd:/);
    client.type(`${name}\r`);
    await client.sees(new RegExp(`Claude Code[\\s\\S]*${name}\\* ○`), 90_000);
  }
  const ports = ["login", "search"].map(
    (name) => /^PORT=(\d+)\n$/.exec(world.read(worktree(name), ".env"))[1],
  );
  assert.notEqual(ports[0], ports[1]);

  await client.command("herd send login 'run the tests; then \"report\"'");
  await eventually(
    () => assert.deepEqual(model.prompts(), ['[from user] run the tests; then "report"']),
    60_000,
  );
  assert.match(model.requests[0].raw, /herd__worktrees\/login/);
  await client.seesNo(/┌/);

  client.prefix("X");
  await client.sees(/Remove search/);
  client.press("y");
  await eventually(() =>
    assert.equal(world.gitIn(repo, "branch", "--format=%(refname:short)"), "login\nmain"),
  );
  assert.ok(!world.exists(worktree("search")));
  assert.doesNotMatch(world.tmux("list-windows", "-a", "-F", "#{window_name}"), /search/);
  assert.equal(world.gitIn(repo, "status", "--porcelain"), "");
});
