import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram } from "../../src/system/process.ts";
import { addEngine, IMAGE, needsEngine, page } from "../support/engine.ts";
import { eventually, makeWorld, ROOT, writeFiles } from "../support/world.ts";

const table = (engine, more = "") => `
[container]
engine = "${engine}"
image = "${IMAGE}"
volumes = ["/data"]
processes.app = { command = "httpd -f -p 8080", port = 8080 }
${more}
`;

test("a project without [container] never calls the engine", async (t) => {
  const world = makeWorld(t);
  const noting = `#!/bin/sh\necho called >>${world.dir}/called\n`;
  writeFiles(world.bin, { docker: noting, podman: noting });
  for (const line of ["new a --detach", "ls", "show a", "close a", "rm --force a", "prune --yes"])
    await world.herd(...line.split(" "));
  for (const line of ["container up", "container status", "container down", "new b --container"])
    assert.match(
      await world.fails(2, ...line.split(" ")),
      /no \[container\] table[\s\S]*herd container init/,
    );
  assert.equal(world.exists("called"), false);
  assert.equal(world.exists(world.path("b")), false);
});

test("with no engine, container commands say so and the rest works", async (t) => {
  const world = makeWorld(t, { config: `[container]\nimage = "${IMAGE}"` });
  for (const tool of ["node", "git", "tmux", "sh", "ps"])
    if (findProgram(tool)) symlinkSync(findProgram(tool), join(world.bin, tool));
  const run = (line) => world.run(line.split(" "), { env: { PATH: world.bin } });
  for (const line of ["container up", "new a --container --no-open"]) {
    const { code, stderr } = await run(line);
    assert.equal(code, 1);
    assert.match(stderr, /neither docker nor podman/);
  }
  assert.equal(world.exists(world.path("a")), false);
  for (const line of ["new a --no-open", "rm a", "prune --yes"])
    assert.equal((await run(line)).code, 0, line);
});

for (const name of ["podman", "docker"]) {
  test(`failures leave nothing half made, through ${name}`, needsEngine(name), async (t) => {
    const world = makeWorld(t, { files: { "index.html": "hello" }, config: table(name) });
    const engine = await addEngine(world, name);
    await world.herd("new", "a", "--no-open");
    const up = ["container", "up", "a"];

    await t.test("a failed build", async () => {
      world.configure(table(name, 'install = "echo no such $((40 + 2)) package; exit 9"'));
      assert.match(await world.fails(1, ...up), /build failed:[\s\S]*no such 42 package/);
      assert.deepEqual(engine.objects(), []);
      assert.deepEqual(
        engine.images().filter((image) => image !== IMAGE && !image.includes(":base-")),
        [],
      );
    });

    await t.test("a failed setup", async () => {
      world.configure(table(name, 'setup = ["echo broken $((1 + 1)); exit 5", "true"]'));
      assert.match(await world.fails(1, ...up), /setup failed:[\s\S]*broken 2[\s\S]*exit code 5/);
      assert.deepEqual(engine.objects(), []);
    });

    await t.test("a taken port", async () => {
      world.configure(table(name));
      const port = Number(await world.herd("port", "app", "a"));
      const squatter = createServer();
      await new Promise((done) => squatter.listen(port, "127.0.0.1", () => done(undefined)));
      const message = await world.fails(1, ...up).finally(() => squatter.close());
      assert.match(message, /address already in use[\s\S]*Another program listens/);
      assert.deepEqual(engine.objects(), []);
    });

    await t.test("an env_file outside the repository", async () => {
      writeFiles(world.dir, { outside: "A=1" });
      symlinkSync(join(world.dir, "outside"), join(world.path("a"), "link"));
      for (const file of [
        "../outside",
        join(world.dir, "outside"),
        "link",
        "~/x",
        ".git/herd/workspaces.json",
      ]) {
        world.configure(table(name, `env_file = "${file}"`));
        assert.match(await world.fails(2, ...up), /must lie inside the repository/, file);
      }
    });

    await t.test("after a kill during setup, up runs it again and finishes", async () => {
      world.configure(
        table(name, 'setup = "if mkdir /data/tried; then touch waiting; sleep 120; fi; touch /data/done"'),
      );
      const killed = world.run(up);
      await eventually(() => assert.ok(world.exists(world.path("a"), "waiting")));
      killed.child.kill("SIGKILL");
      await world.herd(...up);
      assert.equal(await world.herd("container", "exec", "a", "--", "ls", "/data"), "done\ntried");
      assert.equal(await page(await world.herd("port", "app", "a")), "hello");
    });

    await t.test("only prune or a forced rm deletes volumes, and prune only what herd left", async () => {
      world.configure(table(name));
      await world.herd("new", "joined", "--no-open", "--container");
      await world.herd("new", "by-hand", "--no-open", "--container");
      const of = (branch) => engine.objects().filter((object) => object.startsWith(`herd-${branch}-`));
      const [lookalike] = of("by-hand");
      engine.call("volume", "create", `${lookalike}_unlabelled`);
      engine.call("volume", "create", "--label=herd.workspace=other", "someone-elses");
      world.commit(world.path("joined"), { "new.txt": "work" });
      await world.herd("join", "joined", "main");
      assert.deepEqual(
        of("joined").map((object) => /_([a-z-]+)-/.exec(object)?.[1]),
        ["data", "herd-home"],
      );
      world.git("worktree", "remove", "--force", world.path("by-hand"));

      const before = engine.objects();
      assert.match(await world.herd("prune", "--dry-run"), /herd-joined-\S+_data/);
      await world.run(["prune"]);
      assert.deepEqual(engine.objects(), before);
      const alive = of("a");
      await world.herd("prune", "--yes");
      assert.deepEqual(engine.objects(), [...alive, `${lookalike}_unlabelled`, "someone-elses"]);
    });

    if (name !== "docker") return;
    await t.test("a stopped daemon", async () => {
      await engine.stopService();
      for (const command of ["up", "status", "build", "down"]) {
        const message = await world.fails(1, "container", command, "a");
        assert.match(message, /(Cannot|failed to) connect[\s\S]*daemon is not running/);
      }
      const { code, stderr } = await world.run(["rm", "--force", "a"]);
      assert.equal(code, 0);
      assert.match(stderr, /container of a is left/);
      await engine.startService();
      await world.herd("prune", "--yes");
      assert.deepEqual(
        engine.objects().filter((object) => object.startsWith("herd-a-")),
        [],
      );
    });
  });
}

test("what a container makes belongs to the user outside", needsEngine("docker", "setpriv"), async (t) => {
  const uid = 4321;
  const install = 'install = "mkdir node_modules; touch node_modules/built"';
  const world = makeWorld(t, { files: { "package.json": "{}" }, config: table("docker", install) });
  const engine = await addEngine(world, "docker");
  // The checkout, and Node, may lie where only root can read.
  for (const folder of ["dist", "scripts"])
    cpSync(join(ROOT, folder), join(world.dir, "herd", folder), { recursive: true });
  if (spawnSync(process.execPath, ["--version"], { uid, gid: uid, cwd: "/" }).status !== 0)
    cpSync(process.execPath, join(world.bin, "node"));
  writeFiles(world.dir, { "engine/calls": "" });
  const own = readdirSync(world.dir).filter((entry) => entry !== "engine");
  world.exec("chown", ["-R", `${uid}:${uid}`, ...own]);
  world.exec("chown", [`${uid}:${uid}`, ".", "engine/calls", engine.socket]);
  async function herd(...args) {
    const asUser = [
      `--reuid=${uid}`,
      `--regid=${uid}`,
      "--clear-groups",
      join(world.dir, "herd/scripts/herd"),
    ];
    const { code, stdout, stderr } = await world.run([...asUser, ...args], { program: "setpriv" });
    assert.equal(code, 0, stderr);
    return stdout;
  }

  await herd("new", "a", "--no-open", "--container");
  const script =
    "touch made /data/x ~/x node_modules/x node_modules/built && git add made && git commit -qm x && whoami";
  assert.equal(await herd("container", "exec", "a", "--", "sh", "-c", script), "herd\n");
  for (const file of ["made", "node_modules"]) assert.equal(statSync(join(world.path("a"), file)).uid, uid);
  assert.equal(world.exec("find", [world.repo, world.path("a"), "!", "-uid", String(uid)]), "");
  await herd("rm", "--force", "a");
  assert.deepEqual(engine.objects(), []);
});
