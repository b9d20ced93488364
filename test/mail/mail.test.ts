import assert from "node:assert/strict";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { USER_BOX } from "../../src/mail/message.ts";
import { enqueue } from "../../src/mail/queue.ts";
import { isRunning } from "../../src/system/holder.ts";
import { agentAt, openAgent, SCRIPTED_CONFIG, waitsBecause, watcherOf } from "../support/scripted-agent.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const fromUser = (...texts) => texts.map((text) => `[from user] ${text}`);
const hasTaken = (agent, prompts) => eventually(() => assert.deepEqual(agent.prompts(), prompts));

test("mail is one submission, byte for byte, and each goes to its own pane", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const names = ["task-1", "task-10", "v1.2", "a$(id)"];
  const agents = await Promise.all(names.map((name) => openAgent(world, name)));
  await Promise.all(names.map((name) => world.herd("send", name, `for ${name}`, "--wait")));
  for (const [at, agent] of agents.entries()) await hasTaken(agent, fromUser(`for ${names[at]}`));

  const texts = [
    "run tests;",
    "Enter",
    "- item",
    "one\ntwo\n\tthree",
    "!touch x",
    "'\"`id` #{pid} #(id) %d é 🐑",
  ];
  for (const text of texts) await world.herd("send", "task-1", "--", text);
  await world.herd("send", "task-1", "end\x1b[201~\rnow");
  const long = "long ".repeat(100_000).trim();
  await world.run(["send", "task-1", "-"], { input: `${long}\n` });
  await hasTaken(agents[0], fromUser("for task-1", ...texts, "end\\x1b[201~\\x0dnow", long));

  await world.herd("send", "--all", "--wait", "to all");
  for (const agent of agents)
    await eventually(() => assert.equal(agent.prompts().at(-1), "[from user] to all"));
  assert.equal(world.tmux("list-buffers"), "");
  const done = join(world.repo, ".git/herd/mail/done");
  const modes = readdirSync(done).map((file) => statSync(join(done, file)).mode & 0o777);
  assert.deepEqual([...new Set(modes)], [0o600]);

  assert.match(
    await world.fails(2, "send", "task", "hi"),
    /no address "task"\. Did you mean "task-1\d?" or "task-1/,
  );
  assert.match(await world.fails(2, "send", "task-1:agnet", "hi"), /Did you mean "task-1:agent"/);
  assert.match(await world.fails(2, "send", "agent", "hi"), /Several workspaces/);
  assert.match(await world.fails(2, "send", "task-1", " "), /empty/);
  const huge = await world.run(["send", "task-1", "-"], { input: "x".repeat(2 ** 20 + 1) });
  assert.deepEqual([huge.code, /limit of 1 MiB/.test(huge.stderr)], [2, true]);
});

test("mail waits for work, a dialog, a draft, copy mode and a shell, and says which", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const agent = await openAgent(world, "login");
  const heldUntil = async (reason, release) => {
    const before = agent.prompts();
    await world.fails(124, "send", "login", "rename a -> notes.txt", "--wait", "--timeout", "1");
    await waitsBecause(world, reason);
    assert.deepEqual([agent.prompts(), /-pasted/.test(agent.field("#{@herd_delivery}"))], [before, false]);
    await release();
    await hasTaken(agent, [...before, ...fromUser("rename a -> notes.txt")]);
    await world.herd("wait", "login");
  };
  const tell = async (text) => {
    await world.herd("send", "login", text);
    await eventually(() => assert.ok(agent.prompts().at(-1)?.endsWith(text)));
  };

  await tell("<hold>");
  await heldUntil(/working/, async () => {
    await eventually(() => assert.equal(world.tmux("display", "-p", "#{@herd_mail}"), "1"));
    agent.goOn();
  });
  await tell("<dialog>");
  await heldUntil(/permission dialog/, agent.goOn);
  agent.press("-l", "half a thou");
  await agent.sees(/half a thou/);
  await heldUntil(/draft/, () => agent.press("C-u"));
  world.tmux("copy-mode", "-t", agent.pane());
  await heldUntil(/copy mode/, () => agent.press("-X", "cancel"));
  world.tmux("set", "-w", "-t", agent.pane(), "synchronize-panes", "on");
  await heldUntil(/synchronize/, () => world.tmux("set", "-wu", "-t", agent.pane(), "synchronize-panes"));

  await tell("<shell>");
  await agent.becomes("exited");
  await heldUntil(/shell/, async () => {
    agent.press("exit", "Enter");
    await eventually(() => assert.equal(agent.field("#{pane_dead}"), "1"));
    await world.herd("open", "login");
  });
  assert.deepEqual([agent.keys(), world.exists(world.path("login"), "notes.txt")], [[], false]);
  await eventually(() => assert.equal(world.tmux("display", "-p", "#{@herd_mail}"), ""));
});

test("queued mail outlives the agent, the watcher and tmux, and fails with its workspace", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const agent = await openAgent(world, "login");
  await openAgent(world, "shut");
  await world.herd("close", "shut");
  const port = await world.herd("port", "web", "login");
  agent.signal("SIGKILL");
  await agent.becomes("exited");
  await world.herd("send", "login", "one");
  await waitsBecause(world, /exited/);
  assert.match(await world.fails(1, "wait", "login", "--state", "idle"), /has exited/);

  const first = await watcherOf(world);
  process.kill(first, "SIGKILL");
  await eventually(async () => assert.notEqual(await watcherOf(world), first));
  const second = await watcherOf(world);
  world.tmux("kill-server");
  await eventually(() => assert.equal(isRunning(second), false));

  await world.herd("send", "login:agent", "two");
  await world.herd("send", "login", "three");
  await waitsBecause(world, /closed/);
  const reopened = await world.run(["open", "--all", "--json"], { cwd: world.home });
  assert.deepEqual(
    JSON.parse(reopened.stdout).map(({ branch, ports }) => [branch, ports.web]),
    [["login", Number(port)]],
  );
  await hasTaken(agent, fromUser("one", "two", "three"));

  await world.herd("send", "shut", "four");
  await world.herd("rm", "shut");
  const { status, why } = (await world.json("mail")).at(-1);
  assert.deepEqual([status, why], ["failed", "its workspace was removed"]);
});

test("agents mail each other and the person, read their inbox, and are stopped from looping", async (t) => {
  const layout =
    'layouts.duo.panes = [{ role = "coder", agent = "scripted" }, { role = "critic", agent = "scripted" }]';
  const world = makeWorld(t, { config: `${SCRIPTED_CONFIG}${layout}\nmail.max_replies = 3\n` });
  await world.herd("new", "login", "--detach", "--layout", "duo");
  const [coder, critic] = ["coder", "critic"].map((role) => agentAt(world, "login", role));

  await world.herd("send", "login", "<sh herd send critic look; herd send user done>");
  await hasTaken(critic, ["[from coder] look"]);
  await eventually(async () => assert.match(await world.herd("inbox"), /^From coder, .*\n {2}done$/));
  assert.deepEqual(await world.json("inbox"), []);

  await world.herd("send", "login:critic", "<hold><sh herd inbox | tee got.txt>", "--wait");
  await world.herd("send", "critic", "mid-turn");
  critic.goOn();
  assert.equal(await world.herd("wait", "critic"), "idle");
  assert.match(world.read(world.path("login"), "got.txt"), /From user.*\n {2}mid-turn/);
  assert.equal(critic.prompts().length, 2);

  assert.match(await world.herd("ask", "coder", "how far?"), /^Read \d+ characters\.$/);
  assert.equal(coder.prompts().at(-1), "[from user, who awaits your answer] how far?");
  const answers = await world.json("ask", "--all");
  assert.match(
    answers.map(({ address, answer }) => `${address}: ${answer}`).join(),
    /^coder: Read.*,critic: Read/,
  );
  assert.match(await world.herd("peek", "coder", "--lines", "1"), /^ {2}\? for shortcuts$/);

  await world.herd("send", "critic", "<hold><sh herd ask coder back || echo $? | tee refusal.txt>", "--wait");
  await world.herd("send", "coder", "<sh herd ask critic why | tee answer.txt>", "--wait");
  await eventually(async () => assert.equal((await world.json("mail")).at(-1).text, "why"));
  critic.goOn();
  await eventually(() => assert.match(world.read(world.path("login"), "answer.txt"), /^Read/));
  assert.equal(world.read(world.path("login"), "refusal.txt"), "3\n");

  const volley =
    '#!/bin/sh\ncase $HERD_ROLE in coder) to=critic ;; *) to=coder ;; esac\nherd send $to "<sh volley>"\n';
  writeFiles(world.bin, { volley });
  await world.herd("send", "critic", "<sh volley>");
  await eventually(async () =>
    assert.match(await world.herd("inbox"), /From herd.*\n.*answered each other 3 times/),
  );
  const held = (await world.json("mail")).filter(({ status }) => status === "queued");
  assert.match(held.map(({ why }) => why).join("\n"), /^.*mail\.max_replies\)$/);
  await world.herd("send", "--all", "--wait", "the person is not held back");

  assert.match(await world.fails(1, "ask", "coder", "<exit>"), /coder gave no answer: it exited/);
});

test("a generic agent has states from its output, and gets mail at most once", async (t) => {
  const world = makeWorld(t, { config: 'layout = "solo"' });
  writeFiles(world.bin, {
    bot: `#!/bin/sh
while printf '> '; read -r line; do
  case $line in
  *patch*) printf 'Apply the patch? [y/N] '; read -r reply; echo "got $reply" ;;
  *spin*) while [ ! -e stop ]; do date +%s; sleep 1; done ;;
  *speak*) herd-state waiting; echo quiet ;;
  *) echo "heard \${#line}" ;;
  esac
done
`,
    deaf: "#!/bin/sh\nexec cat >heard.txt\n",
  });
  await Promise.all(
    ["bot", "deaf", "sh"].map((name) => world.herd("new", name, "--detach", "--agent", name)),
  );
  const bot = agentAt(world, "bot");

  await world.herd("send", "sh", "rename a -> notes.txt");
  await waitsBecause(world, /shell/);
  assert.equal((await world.json("send", "deaf", "anyone?", "--wait")).unconfirmed, true);
  assert.equal(await world.herd("ask", "bot", "hello"), "heard 41");

  assert.equal((await world.json("send", "bot", "spin", "--wait")).unconfirmed, undefined);
  await bot.becomes("working");
  writeFileSync(join(world.path("bot"), "stop"), "");
  await world.herd("send", "bot", "patch");
  assert.equal(await world.herd("wait", "bot", "--state", "waiting"), "waiting");
  await world.herd("accept", "on", "bot");
  await bot.sees(/got y/);

  await world.herd("send", "bot", "speak", "--wait");
  await bot.becomes("waiting");
  await world.fails(124, "wait", "bot", "--state", "idle", "--timeout", "2.5");
  assert.equal(world.read(world.path("deaf"), "heard.txt"), "[from user] anyone?\n");
  assert.doesNotMatch(agentAt(world, "sh").screen(), /notes/);
});

test("a damaged message is named and kept, and does not block the rest", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const agent = await openAgent(world, "login");
  await world.herd("send", "login", "<hold>", "--wait");
  await world.herd("send", "login", "spoilt");
  const queue = join(world.repo, ".git/herd/mail/queue");
  const file = join(queue, readdirSync(queue)[0]);
  writeFileSync(file, "{");
  await world.herd("send", "login", "whole");
  agent.goOn();
  await hasTaken(agent, fromUser("<hold>", "whole"));
  assert.ok((await world.fails(1, "mail")).includes(`${file} is damaged`));
});

test("a full mailbox refuses more, and old mail is trimmed", async (t) => {
  const world = makeWorld(t, { config: `${SCRIPTED_CONFIG}mail.keep = 100` });
  const commonDir = join(world.repo, ".git");
  for (let at = 0; at < 1000; at++)
    enqueue(commonDir, { from: "x", to: "user", text: `${at}`, box: USER_BOX });
  assert.match(await world.fails(3, "send", "user", "one more"), /1000 messages already wait for user/);
  const texts = async (command) => (await world.json(command)).map(({ text }) => Number(text));
  const all = Array.from({ length: 1000 }, (_, at) => at);
  assert.deepEqual(await texts("inbox"), all);
  await openAgent(world, "login");
  await eventually(async () => assert.deepEqual(await texts("mail"), all.slice(-100)), 60_000);
});
