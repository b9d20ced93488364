import assert from "node:assert/strict";
import { test } from "node:test";
import { addEngine, IMAGE, needsEngine } from "../support/engine.ts";
import { eventually, makeWorld } from "../support/world.ts";

// An agent that runs each line of mail that it gets, after its header.
const AGENT = `#!/bin/sh
herd-state idle
while IFS= read -r mail; do
  case $mail in *'] run '*) herd-state working; sh -c "\${mail#*] run }"; herd-state idle ;; esac
done
`;

const configFor = (engine) => `
layout = "boxed"
agent = "boxed"
env = { SHARED = "from env" }
[agents.boxed]
cmd = "./agent"
env = { OWN = "{{ .Branch }}" }
[layouts.boxed]
panes = [{ role = "agent", container = true }, { role = "shell", container = true }]
[container]
engine = "${engine}"
image = "${IMAGE}"
pass_env = ["API_KEY"]
`;

for (const name of ["podman", "docker"]) {
  test(`an agent and a shell run inside the container, through ${name}`, needsEngine(name), async (t) => {
    const world = makeWorld(t, { files: { agent: AGENT }, config: configFor(name) });
    const engine = await addEngine(world, name);
    Object.assign(world.env, { API_KEY: "s3cret-key", UNRELATED: "s3cret-other" });
    await world.herd("new", "box", "--detach");
    const panes = async () => ({
      agent: await world.pane("box", "agent"),
      shell: await world.pane("box", "shell"),
    });
    let { agent, shell } = await eventually(panes);
    const state = (wanted) =>
      eventually(async () => assert.equal((await world.json("show", "box")).state, wanted));
    const inside = (script) => world.herd("container", "exec", "box", "--", "sh", "-c", script);
    const agents = () => inside("ps -o args | grep -c '[.]/agent$' || true");
    let typed = 0;
    /** Types a command into the shell's pane, and gives its output and exit code. */
    async function inShell(command) {
      const file = `${world.path("box")}/out${++typed}`;
      world.tmux("send-keys", "-t", shell, "-l", `{ ${command}; echo "code $?"; } >out${typed} 2>&1\n`);
      return eventually(() => /^[\s\S]*code \d+/.exec(world.read(file))[0]);
    }

    await t.test("its state and its mail pass both ways", async () => {
      await state("idle");
      await world.herd(
        "send",
        "box",
        'run until [ -f go ]; do sleep 0.1; done; herd send user "it\'s -done \\$(id)"',
      );
      await state("working");
      await inside("touch go");
      await state("idle");
      const [mail] = await world.json("inbox");
      assert.deepEqual([mail.from, mail.text], ["box", "it's -done $(id)"]);
    });

    await t.test("an agent that is busy reads its inbox", async () => {
      await world.herd(
        "send",
        "box",
        "run until [ -f read ]; do sleep 0.1; done; herd inbox --json >inbox.json",
      );
      await state("working");
      await world.herd("send", "box", "for the inbox");
      await inside("touch read");
      await eventually(() =>
        assert.equal(JSON.parse(world.read(world.path("box"), "inbox.json"))[0].text, "for the inbox"),
      );
    });

    await t.test("it gets the variables that the config names, no others, and no socket", async () => {
      await world.herd("send", "box", "run env >env.tmp; mv env.tmp env");
      const env = await eventually(() => world.read(world.path("box"), "env"));
      for (const line of ["API_KEY=s3cret-key", "SHARED=from env", "OWN=box", "HERD_ROLE=agent"])
        assert.ok(env.split("\n").includes(line), line);
      assert.doesNotMatch(env, /UNRELATED|TMUX|DOCKER_HOST/);
      assert.equal(await inside("grep -rl s3cre[t]-other /herd/run; find / -type s 2>/dev/null; true"), "");
      assert.doesNotMatch(engine.calls().join("\n"), /s3cret/);
      assert.match(await inShell('cat "$HERD_SPOOL"/../*/role.md'), /You run in herd/);
    });

    await t.test(
      "a shell's pane speaks as itself, never as the person, and only with the mail commands",
      async () => {
        assert.equal(await inShell("printf 'two\\nlines' | herd send user - 2>/dev/null"), "code 0");
        assert.doesNotMatch(await inShell("herd inbox --all"), /two/);
        const [mail] = await world.json("inbox");
        assert.deepEqual([mail.from, mail.text], ["box:shell", "two\nlines"]);
        assert.match(await inShell("herd exec box -- id"), /has only these commands[\s\S]*code 3/);
        assert.match(await inShell("herd inbox --project /"), /no flag --project[\s\S]*code 3/);
        assert.match(await inShell("herd task done 1"), /not made for a task[\s\S]*code 3/);
      },
    );

    await t.test("a link, a pipe or rubbish in the spool is dropped, and the relay goes on", async () => {
      const secret = `${world.home}/.gitconfig`;
      const own = "/herd/spool/${HERD_SPOOL##*/}";
      await inShell(
        `ln -s ${secret} ${own}.answer.json; mkfifo ${own}.a.request; mkdir ${own}.b.request; echo x >${own}.c.request`,
      );
      assert.match(await inShell("herd ls"), /box[\s\S]*code 0/);
      assert.equal(world.exec("find", [`${world.repo}/.git/herd`, "-name", "answer.json", "-type", "f"]), "");
    });

    await t.test(
      "closing the window ends the agent inside, and open starts a stopped container",
      async () => {
        assert.equal(await agents(), "1");
        await world.herd("close", "box");
        await eventually(async () => assert.equal(await agents(), "0"));
        await world.herd("container", "down", "box");
        await world.herd("open", "box", "--detach");
        ({ agent, shell } = await eventually(panes));
        await state("idle");
        await world.herd("container", "down", "box");
        await state("exited");
        assert.equal(world.tmux("display-message", "-p", "-t", agent, "#{pane_dead}"), "1");
      },
    );
  });
}

test(
  "an agent inside hands off its commit and finishes its task, and no other",
  needsEngine("podman"),
  async (t) => {
    const world = makeWorld(t, { files: { agent: AGENT }, config: configFor("podman") });
    await addEngine(world, "podman");
    for (const title of ["mine", "other"]) await world.herd("task", "add", title);
    await world.herd("task", "start", "1", "--detach");
    const commit = world.commit((await world.json("show", "task/1-mine")).path, { "a.txt": "a" });
    const script = "herd team handoff user look; herd task done 2 2>&1 | herd send user -; herd task done 1";
    await world.herd("send", "task/1-mine", `run ${script}`);
    const statuses = async () => (await world.json("task", "ls")).map(({ status }) => status);
    await eventually(async () => assert.deepEqual(await statuses(), ["done", "open"]), 90_000);
    const [handOff, refusal] = await world.json("inbox");
    assert.equal(handOff.from, "task/1-mine");
    assert.match(handOff.text, new RegExp(`git merge ${commit}`));
    assert.match(refusal.text, /Your task is 1/);
  },
);
