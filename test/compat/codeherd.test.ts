import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { codeherd, effective, importsTheSame, linked, RECORD, sessionsOf } from "./samples.ts";

const URL = "https://example.invalid/acme/app.git";

function codeherdWorld(t, files) {
  const world = makeWorld(t, {
    files: { ".env.herd": 'PORT={{ port "http" }}\nKEY={{ env "KEY" "none" }}\n' },
  });
  world.git("config", "--global", `url.${world.repo}.insteadOf`, URL);
  writeFiles(world.bin, { record: RECORD });
  writeFiles(world.home, { "rules.md": "rules\n", ...files });
  return { world, ch: linked(world, "ch"), clone: join(world.home, "code/example.invalid/acme/app") };
}

test("codeherd's quick start, through ch", async (t) => {
  const { world, ch, clone } = codeherdWorld(t, { ".config/codeherd/config.toml": codeherd(URL) });
  const away = { cwd: world.home };
  assert.match(await ch(["list", "project"], away), /myapp/);
  assert.match(await ch(["show", "project", "myapp"], away), /cloned +no/);
  await ch(["clone", "project", "myapp"], away);
  writeFiles(clone, { ".secret": "s\n" });
  world.gitIn(clone, "worktree", "add", "--quiet", "-b", "old", `${clone}__worktrees/old`);
  assert.match(await ch(["list", "worktree"], away), /old/);

  await ch(["create", "session", "myapp", "feature", "--agent", "helper", "--attach"], away);
  const feature = `${clone}__worktrees/feature`;
  assert.equal(world.read(feature, ".env"), "PORT=27892\nKEY=none\n");
  assert.equal(world.read(feature, "docs/RULES.md") + world.read(feature, ".secret"), "rules\ns\n");
  const seen = await eventually(() => world.read(world.home, "agent-feature").split("\n"));
  assert.deepEqual(seen.slice(0, 2), [feature, "{{.Kept}}"]);
  for (const line of ["GREETING=héllo", "CODEHERD_SESSION=myapp-feature", "CODEHERD_BRANCH=feature"])
    assert.ok(seen.includes(line), line);
  assert.deepEqual(
    world.read(world.home, "hooks").trim().split("\n"),
    ["clone", "worktree", "copy", "template", "session"]
      .flatMap((step) => [`pre-${step}`, `post-${step}`])
      .map((hook) => `${hook} myapp ${URL} ${clone} {{.Names}}`),
  );

  await ch(["create", "worktree", "myapp", "fix/a"], away);
  assert.deepEqual(sessionsOf(world), ["myapp-feature"]);
  await ch(["create", "session", "myapp", "fix/a", "--shell"], away);
  assert.deepEqual(sessionsOf(world), ["myapp-feature", "myapp-fix-a"]);
  assert.match(await ch(["show", "session", "myapp", "fix/a"], away), /app__worktrees\/fix-a/);
  await ch(["delete", "session", "myapp", "feature"], away);
  assert.ok(world.exists(feature));
  assert.doesNotMatch(await ch(["list", "session"], away), /feature/);
  await ch(["attach", "session", "myapp", "feature"], away);
  assert.match(await ch(["list", "session"], away), /feature/);

  writeFiles(feature, { "work.txt": "unsaved\n" });
  assert.equal((await ch.attempt(["delete", "worktree", "myapp", "feature"], away)).code, 3);
  await ch(["delete", "worktree", "myapp", "feature", "--force"], away);
  assert.ok(!world.exists(feature));
  assert.match(world.gitIn(clone, "branch"), /feature/);

  for (const args of [["init"], ["team", "init"]])
    assert.match((await world.run(args, { cwd: clone })).stderr, /Run "herd import" first/);
  const wrong = await ch.attempt(["create", "session", "myapp"], away);
  assert.equal(wrong.code, 2);
  assert.match(wrong.stderr, /<branch> is missing.\nUsage: ch create session/);
  world.configure("# mine\n");
  await importsTheSame(world, ["home/.config/codeherd/config.toml"], { cwd: clone });
  assert.match(world.read("home/.config/herd/config.toml"), /^# mine\n\n\[projects.myapp\]/);
});

test("a profile is chosen by flag, then variable, then main_profile", async (t) => {
  const { world, ch, clone } = codeherdWorld(t, {
    ".config/codeherd/config.toml":
      '[defaults]\nprofiles_enabled = true\nprofiles_dir = "~/sets"\nmain_profile = "home"\nagent = "x"\n',
    "sets/home.toml": codeherd(URL),
    "sets/work.toml": codeherd(URL).replace('agent = "helper"', 'agent = "other"'),
  });
  await ch(["clone", "project", "myapp"]);
  const inClone = (env = {}) => effective(world, { cwd: clone, env });
  const usual = await inClone();
  assert.equal(usual.values.agent, "helper");
  assert.match(usual.notes, /config.toml:5: "defaults.agent" has no effect/);
  assert.equal(
    (await inClone({ CODEHERD_PROFILE: "work" })).origins.agent,
    join(world.home, "sets/work.toml"),
  );
  assert.equal((await inClone({ HERD_PROFILE: "work" })).values.agent, "other");

  await ch(["-p", "work", "create", "session", "myapp", "a/b"], { env: { CODEHERD_PROFILE: "home" } });
  assert.deepEqual(sessionsOf(world), ["work-myapp-a-b"]);
  await eventually(() => assert.match(world.read(world.home, "agent-a-b"), /^CODEHERD_PROFILE=work$/m));
  assert.match(
    (await ch.attempt(["list", "project", "-p", "wrok"])).stderr,
    /no profile "wrok". Did you mean "work"/,
  );
});

test("outside a project, import takes projects that are not cloned, and fills an entry that is there", async (t) => {
  const { world, clone } = codeherdWorld(t, { ".config/codeherd/config.toml": codeherd(URL) });
  world.configure(`[projects.myapp] # mine\nrepo = "${URL}"\npath = "${clone}"\n\n[notify]\nbell = false\n`);
  assert.match((await world.run(["import"], { cwd: world.home })).stdout, /Wrote myapp's config/);
  writeFiles(world.home, { ".config/codeherd/config.toml": "" });
  await world.herd("clone", "myapp");
  const { values } = await effective(world, { cwd: clone });
  assert.deepEqual(
    [values.agent, values["notify.bell"], values["agents.other.args"]],
    ["helper", false, ["other"]],
  );
});
