import assert from "node:assert/strict";
import { test } from "node:test";
import { addEngine, IMAGE, needsEngine, page } from "../support/engine.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { openDashboard } from "./drive.ts";

const CONFIG = `[container]
engine = "podman"
image = "${IMAGE}"
install = "true"
processes.app = { command = "echo serving; httpd -f -p $PORT -h public", port = 3000 }
`;

test("the starter is written, and its path copied", async (t) => {
  const world = makeWorld(t);
  const dashboard = await openDashboard(world);
  await dashboard.answer("C", /no \[container\] table yet/, "w");
  await dashboard.sees(/Wrote the generic starter/);
  assert.match(world.read(world.repo, ".herd.toml"), /^\[container\]/m);
  dashboard.outer("set", "-s", "set-clipboard", "on");
  await dashboard.answer("C", /It is down[\s\S]*Build its image/, "y");
  await eventually(() => assert.equal(dashboard.outer("show-buffer"), `${world.repo}/.herd.toml`));
});

test("a container is made, read, rebuilt, stopped and started", needsEngine("podman"), async (t) => {
  const files = { "public/index.html": "hello", "package.json": "{}", "package-lock.json": "first" };
  const world = makeWorld(t, { files, config: CONFIG });
  await addEngine(world, "podman");
  const dashboard = await openDashboard(world);
  const slowly = (pattern) => dashboard.sees(pattern, 120_000);
  dashboard.press("n");
  dashboard.fill("boxed", "", "", "", ["Right"]);
  await slowly(/boxed .*ctr●/);
  assert.equal(await page(await world.herd("port", "app", "boxed")), "hello");

  await dashboard.answer("C", /It is running\./, "l");
  await dashboard.dismiss(/Logs of boxed[\s\S]*app +\| serving/);
  await dashboard.answer("C", /Inspect it/, "i");
  await dashboard.dismiss(/"Id": "\w+"/);

  writeFiles(world.path("boxed"), { "package-lock.json": "second" });
  await slowly(/ctr● stale/);
  await dashboard.answer("C", /its image is stale/, "b");
  await slowly(/The image is built/);
  await dashboard.seesNo(/stale/);

  await dashboard.answer("C", /Stop it/, "x");
  await slowly(/ctr○/);
  assert.equal((await world.json("container", "status", "boxed")).state, "down");
  await dashboard.answer("C", /It is down/, "s");
  await slowly(/ctr●[\s\S]*The container is up/);

  await dashboard.answer("Q", /container of 1 workspace in shop/, "y");
  await slowly(/Stopped everything/);
  await slowly(/boxed +closed .*ctr○/);
  assert.equal((await world.json("container", "status", "boxed")).state, "down");
  await dashboard.answer("Q", /Nothing runs/, "q");
});
