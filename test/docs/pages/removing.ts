import assert from "node:assert/strict";
import { writeFiles } from "../../support/world.ts";

export async function follow(page) {
  const world = page.shop({ config: page.block("toml"), files: { ".gitignore": ".env\ntmp\nout\n" } });
  const path = world.path("fix-login");
  const files = { "draft.ts": "work", ".env": "", "tmp/cache": "", "apps/web/out/page": "" };
  await world.herd("new", "fix-login", "--no-open");
  writeFiles(path, files);
  await page.run("herd rm", /work that exists nowhere else/);
  await page.run("herd rm fix-login --force");
  assert.ok(!world.exists(path));
  await page.run("herd undo --list", /fix-login/);
  await page.run("herd undo");
  assert.deepEqual(
    Object.keys(files).filter((name) => world.exists(path, name)),
    ["draft.ts", ".env"],
  );

  world.git("merge", world.commit(path, { "draft.ts": "work" }));
  await page.run("herd prune --dry-run", /fix-login.*merged/);
  assert.ok(world.exists(path));
}
