import assert from "node:assert/strict";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { addEngine, IMAGE, needsEngine, page } from "../support/engine.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const SECRET = "s3cret-from-the-file";

const configFor = (engine) => `
[container]
engine = "${engine}"
image = "${IMAGE}"
install = "mkdir node_modules && cp package-lock.json node_modules/lock"
setup = "echo ran >>/data/setups"
env_file = ".env"
env = { GREETING = "on {{ .Branch }}" }
pass_env = ["API_KEY"]
volumes = ["/data"]
processes.app = { command = "echo serving $GREETING; httpd -f -p $PORT -h public", port = 3000 }
processes.worker = { command = "echo working; until rm /data/stop 2>/dev/null; do sleep 0.1; done; exit 7" }
`;

const FILES = {
  "public/index.html": "main",
  "package.json": "{}",
  "package-lock.json": "first",
  ".npmrc": "legacy-peer-deps=true\n//registry.example.invalid/:_authToken=s3cret-token\n",
  ".gitignore": ".env\n",
};

for (const name of ["podman", "docker"]) {
  test(`two workspaces in containers, through ${name}`, needsEngine(name), async (t) => {
    const world = makeWorld(t, { name: "my shop, v1", files: FILES, config: configFor(name) });
    const engine = await addEngine(world, name);
    Object.assign(world.env, { API_KEY: "s3cret-key", UNRELATED: "s3cret-other" });
    writeFiles(world.repo, { ".env": `TOKEN="${SECRET}\\nsecond line"\n` });
    const inside = (branch, script) => world.herd("container", "exec", branch, "--", "sh", "-c", script);
    const status = (branch) => world.json("container", "status", branch);
    const builds = () => engine.calls().filter((call) => call.startsWith("build ")).length;
    const ports = {};

    await t.test("each serves its own branch on its own port, and the second builds no image", async () => {
      for (const branch of ["one", "feat/two"]) {
        await world.herd("new", branch, "--no-open", "--container");
        writeFiles(world.path(branch.replace("/", "-")), { "public/index.html": `page of ${branch}` });
        ports[branch] = await world.herd("port", "app", branch);
        assert.equal(builds(), 2);
      }
      assert.deepEqual(await Promise.all(Object.values(ports).map((port) => page(port))), [
        "page of one",
        "page of feat/two",
      ]);
      assert.equal(engine.call("port", (await status("one")).name), `3000/tcp -> 127.0.0.1:${ports.one}`);
      assert.equal(await inside("feat/two", "cat node_modules/lock"), "first");
      assert.equal(world.gitIn(world.path("one"), "status", "--short"), " M public/index.html");
    });

    await t.test("neither sees the other's volume, and data survives down and up", async () => {
      await inside("one", "echo mine >/data/note");
      assert.equal(await inside("feat/two", "ls /data"), "setups");
      await world.herd("container", "down", "one");
      assert.equal((await status("one")).state, "down");
      await world.herd("container", "up", "one");
      assert.equal(await inside("one", "cat /data/note /data/setups"), "mine\nran");
      assert.equal(await page(ports.one), "page of one");
    });

    await t.test("logs name each process, and one that dies shows until up starts it again", async () => {
      const logs = await world.herd("container", "logs", "one");
      assert.deepEqual(logs.split("\n").sort(), ["app | serving on one", "worker | working"]);
      const following = world.run(["container", "logs", "-f", "feat/two"]);
      await inside("feat/two", "touch /data/stop");
      await eventually(async () => assert.equal((await status("feat/two")).state, "degraded"));
      assert.match(await world.herd("container", "status", "feat/two"), /worker +exited with code 7/);
      await inside("feat/two", "touch /tmp/same-container");
      assert.equal((await world.json("container", "up", "feat/two")).state, "running");
      await inside("feat/two", "test -f /tmp/same-container");
      await world.herd("container", "down", "feat/two");
      assert.match((await following).stdout, /worker \| herd: it ended with exit code 7\nworker \| working/);
    });

    await t.test("secrets arrive inside, and reach no command line, image or inspect", async () => {
      assert.equal(
        await inside("one", 'echo "$TOKEN,$API_KEY,$UNRELATED"'),
        `${SECRET}\nsecond line,s3cret-key,`,
      );
      const { name: container, image } = await status("one");
      assert.doesNotMatch(engine.calls().join("\n") + engine.call("inspect", container, image), /s3cret/);
      assert.equal(await inside("one", "cat /herd/install/.npmrc"), "legacy-peer-deps=true\n");
      assert.doesNotMatch(await inside("one", "ls -A /herd/install"), /\.env/);
    });

    await t.test(
      "git works inside, but cannot change the config or hooks, and the store is hidden",
      async () => {
        // git replaces its config by a rename, which drops a mount on that file.
        world.git("config", "changed.outside", "yes");
        world.git("pack-refs", "--all");
        await inside("one", "git stash -q && git stash pop -q && git branch tmp && git branch -qD tmp");
        await inside("one", "git commit -qam inside && git worktree prune 2>/dev/null; git status");
        assert.equal(world.git("log", "-1", "--format=%s by %an", "one"), "inside by test");
        assert.equal((await world.json("ls")).length, 3);
        const common = '"$(git rev-parse --git-common-dir)"';
        for (const script of [
          "git config a.b c",
          `echo >>${common}/config`,
          `touch ${common}/hooks/pre-commit`,
          "echo >>.git",
          `cat ${common}/herd/workspaces.json`,
          "cat /herd/git/herd/workspaces.json",
        ]) {
          const { code, stderr } = await world.run(["container", "exec", "one", "--", "sh", "-c", script]);
          assert.notEqual(code, 0, script);
          assert.match(stderr, /Read-only|No such file/, script);
        }
        assert.equal(statSync(join(world.path("one"), "public/index.html")).uid, process.getuid());
      },
    );

    await t.test(
      "a changed lock file is stale until build, and up then brings its dependencies",
      async () => {
        writeFiles(world.path("one"), { "package-lock.json": "second" });
        assert.match(await world.herd("container", "status", "one"), /image is stale/);
        assert.equal((await status("feat/two")).stale, false);
        const { built } = await world.json("container", "build", "one");
        assert.match(built.join(" "), /^\S+:deps-\w+$/);
        const { stale, outdated } = await status("one");
        assert.deepEqual({ stale, outdated }, { stale: false, outdated: true });
        await world.herd("container", "up", "one");
        assert.equal(await inside("one", "cat /data/setups node_modules/lock"), "ran\nsecond");
        assert.equal((await status("one")).outdated, false);
      },
    );

    await t.test("an image or volume that was removed by hand is made again", async () => {
      const { image, name: container } = await status("feat/two");
      const data = engine.objects().find((object) => object.startsWith(`${container}_data`));
      engine.call("volume", "rm", data);
      engine.call("rmi", image);
      await world.herd("container", "up", "feat/two");
      assert.equal(await inside("feat/two", "cat /data/setups"), "ran");
    });

    await t.test("after rm --force the engine lists nothing of them", async () => {
      rmSync(join(world.repo, ".env"));
      for (const branch of ["one", "feat/two"]) await world.herd("rm", "--force", branch);
      assert.deepEqual(engine.objects(), []);
    });
  });
}
