import assert from "node:assert/strict";
import { readlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openTerminal } from "../support/client.ts";
import { eventually, HERD, makeWorld, writeFiles } from "../support/world.ts";
import { effective, linked, RECORD, sessionsOf } from "./samples.ts";

test("zproj's quick start, through zproj", async (t) => {
  const env = {
    CODING_AGENT: "record",
    EDITOR: "false",
    ZPROJ_EDITOR: "record",
    ZPROJ_NOTIFY_COOLDOWN: "600",
  };
  const world = makeWorld(t, { env });
  writeFiles(world.bin, { record: RECORD });
  const zproj = linked(world, "zproj");
  const project = join(world.dir, "fresh");
  const at = (folder = "") => ({ cwd: join(project, folder) });

  await zproj(["init", "fresh", "--main", "trunk"], { cwd: world.dir });
  await zproj(["fresh"], { cwd: world.dir });
  await zproj([], at());
  await zproj(["feature-auth"], at());
  assert.deepEqual(sessionsOf(world), ["fresh"]);
  assert.equal(
    world.tmux("list-panes", "-t", "fresh:feature-auth", "-F", "#{@herd_role}"),
    "agent\neditor\nshell",
  );
  await eventually(() => assert.ok(world.exists("home/editor-feature-auth")));
  assert.equal(await zproj(["--env"], at()), "agent: record\neditor: record\n");
  assert.equal((await effective(world, at())).values["notify.interval"], 600);

  await zproj(["fork", "trunk", "experiment"], at());
  world.commit(join(project, "experiment"), { "idea.txt": "works\n" });
  await zproj(["join", "experiment/", "trunk"], at());
  assert.equal(world.read(project, "trunk/idea.txt"), "works\n");
  assert.ok(!world.exists(project, "experiment"));

  await zproj(["create", "later", "--from", "trunk"], at("trunk"));
  assert.doesNotMatch(world.tmux("list-windows", "-a"), /later/);
  await zproj(["launch", "later"], at());
  assert.match(world.tmux("list-windows", "-a"), /later/);
  assert.match(await zproj(["list", "fresh"], { cwd: world.dir }), /feature-auth.*\n.*later/);

  const notes = join(project, "feature-auth/.agents/plans/review-notes.md");
  assert.equal(await zproj(["review", "path"], at("feature-auth")), `${notes}\n`);
  writeFiles("/", {
    [notes]: `### \`${project}/feature-auth/a.ts\` line 12 -- 2026-01-31 14:05\n> let a\n\nmake it const\n\n`,
  });
  assert.match(await zproj(["review", "view"], at("feature-auth")), /make it const/);
  await zproj(["review", "dispatch"], at("feature-auth"));
  await eventually(() => assert.match(world.read("home/agent-feature-auth"), /make it const/));

  world.configure(`notify = { on = [], command = 'echo "$HERD_NOTICE_TITLE" >> ~/notices' }`);
  const pane = world.tmux("display", "-p", "-t", "fresh:later", "#{pane_id}");
  for (const _ of [1, 2]) await zproj(["notify", "fresh", "later", pane], { cwd: "/" });
  await eventually(() => assert.equal(world.read("home/notices"), "fresh: later\n"));

  writeFiles(project, { "later/draft.txt": "unsaved\n" });
  assert.equal((await zproj.attempt(["delete", "later"], at())).code, 3);
  await zproj(["delete", "later", "--force"], at());
  assert.ok(!world.exists(project, "later"));
  await world.herd("undo", "later", "--project", project);
  assert.equal(world.read(project, "later/draft.txt"), "unsaved\n");

  await zproj(["clone", world.repo], { cwd: world.home });
  assert.ok(world.exists("home/shop/.bare") && world.exists("home/shop/main/README.md"));
  assert.match((await zproj.attempt(["--diagnostics"], at())).stdout, /tmux/);
  await zproj(["integrate", "--plan"], at());
  const person = openTerminal(world, ["zproj", "feature-auth"], at());
  await person.sees(/\[fresh\].*feature-auth\S*\*/);
});

test("import --links overwrites nothing", async (t) => {
  const world = makeWorld(t);
  const bin = join(world.home, ".local/bin");
  writeFiles(bin, { ch: "#!/bin/sh\necho theirs\n" });
  const env = { PATH: `${bin}:${world.env.PATH}` };
  await world.run(["import", "--links", "--dry-run"], { env });
  assert.ok(!world.exists(bin, "zproj"));
  const { stdout, stderr } = await world.run(["import", "--links"], { env });
  assert.match(stdout, /Left ~\/.local\/bin\/ch as it is/);
  assert.match(stderr, /"ch" still runs/);
  assert.match(world.read(bin, "ch"), /theirs/);
  for (const name of ["zproj", "bouquet", "swarm", "swarmforge.sh"]) {
    assert.equal(readlinkSync(join(bin, name)), HERD);
    assert.match(
      (await world.run(["--help"], { program: join(bin, name) })).stdout,
      new RegExp(`commands of ${name}`),
    );
  }
});
