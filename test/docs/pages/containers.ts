import assert from "node:assert/strict";
import { needsEngine, page as served } from "../../support/engine.ts";
import { agentAt } from "../../support/scripted-agent.ts";
import { writeFiles } from "../../support/world.ts";
import { addNodeImage, NODE_IMAGE } from "../node-image.ts";

export const options = needsEngine("docker", "docker-compose");

const inside = (world, branch, script) => world.herd("container", "exec", branch, "--", "sh", "-c", script);

async function configure(world, text) {
  writeFiles(world.repo, { ".herd.toml": text });
  await world.herd("trust");
}

async function table(page, world) {
  await configure(world, page.block("toml"));
  writeFiles(world.repo, { ".env.development": "COLOUR=green\n" });
  const { ports } = await world.json("new", "table", "--container", "--no-open");
  assert.equal(await served(ports.app), "table");
  assert.match(await world.herd("container", "status", "table"), /worker +running/);
  assert.equal(
    await inside(
      world,
      "table",
      "grep -o libvips-dev /apt-get.log; cat ~/db; ls -d /data; echo $COLOUR $DATABASE_URL $APP_URL",
    ),
    `libvips-dev\nprepared \n/data\ngreen file:/data/dev.db http://127.0.0.1:${ports.app}`,
  );
}

async function panesInside(page, world) {
  await configure(world, page.block("toml"));
  await world.herd("new", "boxed");
  await agentAt(world, "boxed").sees(/My key is made-up/);
  const shell = agentAt(world, "boxed", "shell");
  shell.press("ls /herd", "Enter");
  await shell.sees(/spool/);
}

async function compose(page, world) {
  await configure(world, page.block("toml"));
  world.commit(world.repo, {
    "docker-compose.yml": page.block("yaml"),
    Dockerfile: `FROM ${NODE_IMAGE}\nRUN echo composed >/index.html\nSTOPSIGNAL SIGKILL\nCMD httpd -f -p 3000 -h /\n`,
  });
  await world.herd("new", "composed", "--container", "--no-open");
  assert.equal(await served(await world.herd("port", "web", "composed")), "composed\n");
  assert.equal(await inside(world, "composed", "cat /index.html"), "composed");
}

export async function follow(page) {
  const world = page.shop({ env: { ANTHROPIC_API_KEY: "made-up" } });
  await addNodeImage(world);
  await page.run("herd container init", /node-web/);
  await page.run("herd new");
  await page.run("herd container status", /running/);
  await page.run("herd container exec", /tests pass on fix-login/);

  await table(page, world);
  await panesInside(page, world);
  await compose(page, world);
}
