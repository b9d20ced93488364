import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { missingAgent, prepareRealAgents } from "../support/real-agents.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { importsTheSame, linked, RECORD, SWARMFORGE, sessionsOf } from "./samples.ts";

test("a SwarmForge team starts in a plain folder, and hands work on with its helpers", async (t) => {
  const world = makeWorld(t, { config: 'agents.claude = { cmd = "record", kind = "generic" }' });
  const root = join(world.dir, "forge");
  writeFiles(root, SWARMFORGE);
  writeFiles(world.bin, { record: RECORD, grok: RECORD });
  const swarmforge = linked(world, "swarmforge.sh");
  assert.equal((await swarmforge.attempt([root])).code, 3);
  assert.equal(world.gitIn(root, "branch", "--show-current"), "master");
  assert.equal(world.gitIn(root, "check-ignore", "agent_context/x"), "agent_context/x");
  writeFiles(root, { "swarmforge/coder.base.prompt": "Not committed.\n" });
  await world.herd("trust", "--project", root);
  await swarmforge([root]);
  await linked(world, "swarm")([], { cwd: root });

  const roles = ["architect", "coder", "logger", "reviewer"];
  assert.deepEqual(
    sessionsOf(world),
    roles.map((role) => `swarmforge-${role}`),
  );
  const folders = {
    architect: root,
    coder: join(root, ".worktrees/code"),
    reviewer: join(root, ".worktrees/review"),
  };
  assert.equal(world.gitIn(folders.coder, "branch", "--show-current"), "swarmforge-code");
  assert.ok(world.exists(folders.coder, "swarmforge/coder.base.prompt"));
  const seen = (role) => world.read(world.home, `${role}-${folders[role].split("/").at(-1)}`);
  await eventually(() => assert.match(seen("coder"), /^--model\nsmall\n.*^SWARMFORGE_ROLE=coder$/ms));
  assert.match(
    world.read(/^HERD_ROLE_FILE=(.*)/m.exec(seen("coder"))[1]),
    /Hand off when done.*You write the code/s,
  );

  /** Runs a line as a role's agent would, with the variables that its pane has. */
  const as = async (role, line) => {
    const variables = [
      ...(await eventually(() => seen(role))).matchAll(/^(PATH|TMUX\w*|HERD_\w+|SWARMFORGE_\w+)=(.*)$/gm),
    ];
    const env = Object.fromEntries(variables.map(([, name, value]) => [name, value]));
    return world.run(["-c", line], { program: "/bin/sh", cwd: folders[role], env });
  };
  const handOff = (role, draft) => {
    writeFiles(folders[role], { "draft.txt": draft });
    return as(role, "swarm_handoff.sh draft.txt");
  };
  assert.equal((await as("architect", "notify-agent.sh coder '- build $it'")).code, 0);
  await eventually(() => assert.match(seen("coder"), /from architect.*- build \$it/s));
  assert.equal((await as("coder", "./swarmtools/notify-agent.sh 1 on my way")).code, 0);
  await eventually(() => assert.match(seen("architect"), /on my way/));
  await eventually(() => assert.match(world.screen("swarmforge-logger:"), /\[coder → architect\] on my way/));

  const commit = world.commit(folders.coder, { "app.js": "1" }).slice(0, 10);
  const refused = await handOff("coder", "type: git_handoff\nto: nobody\npriority: urgent\ncommit: abc\n");
  assert.equal(refused.code, 2);
  assert.match(refused.stderr, /draft.txt:2: "to".*draft.txt:3: "priority".*"task" is missing/s);
  assert.match(
    (await handOff("coder", "type: git_handoff\nto: reviewer\ntask: a\ncommit: 0123456789\n")).stderr,
    /no commit/,
  );
  await handOff("coder", "\ufefftype: note\r\nto: reviewer, architect\r\npriority: 70\r\nmessage: later\r\n");
  await handOff(
    "coder",
    `type: git_handoff\nto: reviewer,architect\npriority: 10\ntask: app\ncommit: ${commit}\n`,
  );
  await handOff("architect", "type: note\nto: reviewer\npriority: 10\nmessage: mind the tests\n");
  await eventually(() => assert.match(seen("reviewer"), new RegExp(`merge_and_process coder ${commit}`)));

  assert.match(seen("reviewer"), /You review/);

  const first = (await as("architect", "ready_for_next.sh")).stdout;
  assert.match(
    first,
    new RegExp(`^TASK: .*TASK_NAME: app\nPAYLOAD:\nmerge_and_process coder ${commit}\n$`, "s"),
  );
  assert.match(world.read(/TASK: (.*)/.exec(first)[1]), /^from: coder$/m);
  await handOff("coder", "type: note\nto: architect\npriority: 00\nmessage: urgent\n");
  assert.equal((await as("architect", "ready_for_next.sh")).stdout, first);
  for (const next of [/urgent/, /later/, /^NO_TASK$/m])
    assert.match((await as("architect", "done_with_current.sh")).stdout, next);
  assert.equal((await as("architect", "done_with_current.sh")).code, 1);

  const batch = (await as("reviewer", "ready_for_next.sh")).stdout;
  assert.match(batch, /^BATCH: .*\nCOUNT: 2\n.*merge_and_process.*mind the tests\n$/s);
  assert.match((await as("reviewer", "done_with_current.sh")).stdout, /COUNT: 1.*later/s);
  for (const folder of Object.values(folders))
    assert.equal(world.gitIn(folder, "status", "--short"), "?? swarmforge/coder.base.prompt");

  await importsTheSame(world, ["forge/swarmforge/swarmforge.conf"], { cwd: root });
});

test("real agents find the helpers on their PATH, under herd team up", {
  skip: missingAgent("claude", "codex"),
}, async (t) => {
  const conf = "window coder claude code\nwindow reviewer codex review\n";
  const world = makeWorld(t, { files: { ...SWARMFORGE, "swarmforge/swarmforge.conf": conf } });
  const { model, bin } = await prepareRealAgents(t, {
    home: world.home,
    trusted: [world.repo],
    only: ["claude", "codex"],
  });
  world.env.PATH = `${bin}:${world.env.PATH}`;
  const turn =
    (rolePrompt, mail) =>
    ({ raw, prompt }) =>
      raw.includes(rolePrompt) && prompt.includes(mail);
  const draft =
    "printf 'type: git_handoff\\nto: reviewer\\ntask: hi\\ncommit: %s\\n' $(git rev-parse --short=10 HEAD)";
  model.on(turn("You write the code", "begin"), {
    shell: `echo hi > hi.txt && git add . && git commit -qm hi && ${draft} > draft && swarm_handoff.sh draft`,
  });
  model.on(turn("You review", "ready_for_next.sh"), { shell: "ready_for_next.sh" }, ({ results }) => ({
    shell: `git merge ${/merge_and_process coder (\w+)/.exec(results[0])?.[1]} && done_with_current.sh && notify-agent.sh coder merged`,
  }));

  await world.herd("trust");
  await world.herd("team", "up");
  for (const name of ["code", "review"]) await world.herd("accept", "on", `swarmforge-${name}`);
  await world.herd("send", "coder", "begin");
  await eventually(
    () =>
      assert.match(
        JSON.stringify(model.requests.map(({ prompt, results }) => [prompt, results])),
        /from reviewer\] merged/,
      ),
    150_000,
  );
  assert.equal(world.git("show", "swarmforge-review:hi.txt"), "hi");
});
