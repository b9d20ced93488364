import assert from "node:assert/strict";
import { join } from "node:path";
import { attachClient } from "../../support/client.ts";
import { ROOT } from "../../support/world.ts";
import { standIn } from "../shop.ts";

export async function follow(page) {
  const world = page.shop();
  const node = standIn(world, "my-node", `exec '${process.execPath}' "$@"`);
  const settings =
    page.block("tmux") + page.block("tmux").replace("/path/to/node", join(world.bin, "my-node"));
  const client = await attachClient(world, { conf: `${settings}run-shell '${ROOT}/herd.tmux'` });
  const keys = world.tmux("list-keys", "-N", "-T", "prefix").match(/^\S+(?= +herd: )/gm);
  assert.equal(keys.join(" "), "A G J N P X M-h");
  client.prefix("M-h");
  await client.sees(/Workspaces/);
  assert.match((await node())[0], /herd\.cjs$/);
}
