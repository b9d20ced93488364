import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { attachClient } from "../../support/client.ts";
import { publish, TPM } from "../../support/published.ts";
import { agentAt } from "../../support/scripted-agent.ts";
import { eventually, ROOT, writeFiles } from "../../support/world.ts";
import { branches } from "../shop.ts";

export const options = { skip: !TPM && "TPM is not installed" };

async function install(page) {
  const world = page.shop();
  const line = page.block("tmux").replace(/<.*>/, `file://${publish(world)}`);
  cpSync(TPM, join(world.home, ".tmux/plugins/tpm"), { recursive: true, dereference: true });
  const client = await attachClient(world, { conf: `${line}run '~/.tmux/plugins/tpm/tpm'` });
  await eventually(() => world.tmux("list-keys", "-T", "prefix", "I"));
  client.prefix("I");
  await client.sees(/Done, press/);
  client.press("q");
  await client.seesNo(/Done, press/);
  client.prefix("N");
  await client.sees(/New workspace in shop:/);
  client.type("first\r");
  await client.sees(/Scripted agent/);
  assert.deepEqual(await branches(world), ["first", "main"]);
}

export async function follow(page) {
  await install(page);
  await page.run("scripts/herd demo", /architect → coder.*coder → reviewer.*joined/s, { cwd: ROOT });

  const world = page.shop({ files: { ".herd.toml": page.block("toml"), ".env.herd": page.block("ini") } });
  writeFiles(world.repo, { ".env.local": "KEY=1\n" });
  const path = world.path("fix-login");
  await world.fails(3, "new", "fix-login");
  await page.run("herd trust", /npm ci/);
  await page.run("herd new");
  await page.run("herd send");
  await page.run("herd wait", /^idle$/m);
  assert.deepEqual(agentAt(world, "fix-login").prompts(), [
    "Fix the login redirect",
    "[from user] Add a test for it too",
  ]);
  const { web } = (await world.json("show", "fix-login")).ports;
  assert.equal(world.read(path, ".env"), `PORT=${web}\nDATABASE=shop_1\n`);
  await agentAt(world, "fix-login", "web").sees(new RegExp(`listening on ${web}`));
  await page.run("herd ls", new RegExp(`fix-login .*web:${web}`));
  await page.run("herd rm");
  assert.ok(!world.exists(path));
  await page.run("herd undo");
  assert.equal(world.read(path, ".env.local"), "KEY=1\n");
}
