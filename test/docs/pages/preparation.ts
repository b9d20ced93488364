import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { agentAt } from "../../support/scripted-agent.ts";
import { needs, writeFiles } from "../../support/world.ts";

export const options = needs("python3");

export async function follow(page) {
  const world = page.shop({ config: page.block("toml"), files: { ".env.herd": "NAME={{ .Branch }}\n" } });
  const path = world.path("fix-login");
  world.exec("python3", ["-m", "venv", "--without-pip", join(world.repo, ".venv")]);
  writeFiles(world.repo, { ".env.local": "KEY=1", "certs/dev.pem": "pem", "node_modules/.cache/kept": "" });
  writeFiles(world.home, { "prompts/rules.md": "rules", "db-down": "" });
  await world.fails(1, "new", "fix-login");
  for (const file of [".env.local", "certs/dev.pem", "RULES.md", "node_modules/.cache/kept"])
    assert.ok(world.exists(path, file), file);

  await page.run("herd show", /failed.*npm run db:prepare/s);
  rmSync(join(world.home, "db-down"));
  await page.run("herd open");
  await agentAt(world, "fix-login").becomes("idle");
  assert.equal(world.read(world.home, "db"), `prepared ${path}/.venv\n`);

  writeFiles(path, { ".env.herd": "INDEX={{ .Index }}\n" });
  await page.run("herd render");
  assert.equal(world.read(path, ".env"), "INDEX=1\n");
  await page.run("herd logs fix-login", /npm install --no-save.*npm run db:prepare/s);
  assert.equal(JSON.parse(await page.run("herd logs --last")).length, 5);
  await world.herd("rm", "fix-login", "--force");
  assert.ok(!world.exists(world.home, "db"));

  world.configure(page.block("toml"));
  writeFiles(world.repo, { "packages/ui/node_modules/kept": "" });
  await world.herd("new", "cart", "--no-open");
  assert.ok(world.exists(world.path("cart"), "packages/ui/node_modules/kept"));
}
