import assert from "node:assert/strict";

export async function follow(page) {
  const world = page.shop({ files: { ".env.herd": page.block("ini") } });
  await world.herd("trust");
  const { path, ports } = await world.json("new", "feat/login", "--no-open");
  assert.equal(
    world.read(path, ".env"),
    `PORT=${ports.web}\nDEBUG_PORT=9230\nDATABASE=shop_feat_login\nAPI_KEY=unset\nBANNER=feat/login (#1)\n`,
  );
  await world.run(["render"], { env: { API_KEY: "made-up" } });
  assert.match(
    world.read(world.repo, ".env"),
    /^PORT=\d+\nDEBUG_PORT=9229\nDATABASE=shop_main\nAPI_KEY=made-up\n$/,
  );
}
