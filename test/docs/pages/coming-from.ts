import assert from "node:assert/strict";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/world.ts";

export async function follow(page) {
  const world = page.shop({ files: { ".workmux.yaml": "post_create: [touch made]\nnerdfont: true\n" } });
  await page.run("herd config", /install.*touch made.*\.workmux\.yaml[\s\S]*nerdfont/);
  await world.fails(3, "new", "early");
  await page.run("herd trust", /touch made/);
  await page.run("herd import --dry-run", /install = .*touch made/);
  assert.equal(world.git("status", "--short"), "");

  await page.run("herd import --links");
  assert.equal(world.git("status", "--short"), "?? .herd.toml");
  for (const name of ["ch", "zproj", "bouquet", "swarm", "swarmforge.sh"])
    assert.equal(realpathSync(join(world.home, ".local/bin", name)), join(ROOT, "scripts/herd"));
  await world.herd("new", "login", "--no-open");
  assert.ok(world.exists(world.path("login"), "made"), "What was trusted stays trusted.");
}
