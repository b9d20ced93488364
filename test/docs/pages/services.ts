import assert from "node:assert/strict";
import { agentAt } from "../../support/scripted-agent.ts";
import { eventually, writeFiles } from "../../support/world.ts";

export async function follow(page) {
  const world = page.shop({ config: page.block("toml") + page.block("toml") });
  const { ports } = await world.json("new", "fix-login");
  const [web, api, agent] = ["web", "api", "agent"].map((role) => agentAt(world, "fix-login", role));
  const listening = new RegExp(`listening on ${ports.web}`);
  await web.sees(listening);
  await api.sees(/^api --port 8001/m);
  assert.equal(web.field("#{pane_top}"), api.field("#{pane_top}"));
  assert.ok(
    Number(web.field("#{pane_bottom}")) < Number(agent.field("#{pane_top}")),
    "The services are on top.",
  );

  const service = async () => (await world.json("service", "ls", "fix-login"))[0];
  await page.run("herd service ls", new RegExp(`web +● running.*${ports.web} ?✓`));
  const before = web.field("#{pane_pid}");
  await page.run("herd service restart");
  assert.notEqual(web.field("#{pane_pid}"), before);
  await page.run("herd service stop");
  assert.equal((await service()).state, "stopped");
  await page.run("herd service start");
  await eventually(async () => assert.ok((await service()).listening));
  await page.run("herd service logs", listening);

  writeFiles(world.path("fix-login"), { "server.js": "process.exit(1)" });
  await world.run(["service", "restart", "web", "fix-login"]);
  const shown = JSON.parse(page.block("json"));
  await eventually(async () =>
    assert.deepEqual(await service(), { ...shown, pane: web.pane(), port: ports.web }),
  );
}
