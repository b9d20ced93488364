import assert from "node:assert/strict";
import { test } from "node:test";
import stringWidth from "string-width";
import { AWKWARD } from "../support/awkward.ts";
import { openTerminal } from "../support/client.ts";
import { eventually, HERD, makeWorld, writeFiles } from "../support/world.ts";
import { driving, literally, openDashboard } from "./drive.ts";

const TITLE = "\x1b]2;pwned\x07";

test("text stays text, and lines up, on any terminal", async (t) => {
  const world = makeWorld(t);
  for (const branch of ["日本語-🐑", "cafe\u0301", "c1\u009d2;pwned\u009c"])
    world.git("worktree", "add", "-qb", branch, world.path(branch));
  world.commit(world.path("日本語-🐑"), { [`f${TITLE}`]: `${TITLE}\x1b[2J\n` }, `subject ${TITLE} ✔ ⏺ done`);
  await world.herd("send", "日本語-🐑", `mail ${TITLE}`);
  const dashboard = await openDashboard(world);
  const isSquare = (terminal, width) => {
    const rows = terminal.screen().split("\n").slice(0, -1);
    assert.deepEqual(
      new Set(rows.map((row) => stringWidth(row.replace(/[✉✔⏺]/g, ".")))),
      new Set([width]),
      rows.join("\n"),
    );
  };

  await t.test("escape sequences are spelt out", async () => {
    await dashboard.sees(/c1\\x9d2;pwned\\x9c/);
    await dashboard.select("日本語-🐑");
    for (const shown of [
      /\+\\x1b\]2;pwned\\x07\\x1b\[2J/,
      /mail \\x1b\]2;pwned/,
      /subject \\x1b\]2;pwned\\x07 ✔ ⏺ done/,
    ]) {
      dashboard.press("Right");
      await dashboard.sees(shown);
      isSquare(dashboard, 200);
    }
    assert.notEqual(dashboard.outer("display", "-p", "#{pane_title}"), "pwned");
  });

  await t.test("awkward text goes through a form as it is", async () => {
    const text = AWKWARD.filter((one) => !one.includes("\x1b")).join(" ");
    dashboard.press("t");
    dashboard.fill("a$(touch pwned)#{pid}🐑", `\x1b[200~${text}\x1b[201~`);
    await dashboard.sees(new RegExp(`#1 ${literally("a$(touch pwned)#{pid}🐑")}`));
    assert.equal((await world.json("task", "show", "1")).body, text);
  });

  await t.test("without colour, the selection still shows", async () => {
    const plain = await openDashboard(world, { env: ["NO_COLOR=1"], width: 80, height: 24 });
    await plain.sees(/↑1/);
    assert.doesNotMatch(plain.screen("-e"), /\x1b\[([\d;]*;)?([349]|10)[0-8][;m]/);
    assert.match(plain.screen("-e"), /7m(\x1b\[\d+m)*›/);
  });

  await t.test("without UTF-8, all is ASCII", async () => {
    const ascii = await openDashboard(world, { env: ["LC_ALL=C"], width: 80, height: 24 });
    await ascii.sees(/\|>\. main[\s\S]*\?{6}-\?\? +closed +\^1/);
    assert.match(ascii.screen(), /^[ -~\n]*$/);
    isSquare(ascii, 80);
  });
});

test("the terminal is given back after q, a signal or a crash", async (t) => {
  const world = makeWorld(t);
  writeFiles(world.dir, {
    "crash.cjs": 'process.on("SIGUSR2", () => { throw new Error("made to fail"); });',
  });
  const script = `stty -g >before; sh -c 'echo $$ >pid; exec "$0"' "$0"; echo "ended with $?"; stty -g >after; cat`;
  for (const [ending, code] of [
    ["q", 0],
    ["SIGTERM", 143],
    ["SIGINT", 130],
    ["SIGUSR2", 1],
  ]) {
    const command = ["env", `NODE_OPTIONS=--require=${world.dir}/crash.cjs`, "sh", "-c", script, HERD];
    writeFiles(world.repo, { after: "" });
    const terminal = driving(openTerminal(world, command));
    const modes = () =>
      terminal.outer("display", "-p", "#{alternate_on}#{mouse_any_flag}#{cursor_flag}#{wrap_flag}");
    await terminal.sees(/No tasks/);
    assert.equal(modes(), "1100");
    if (ending === "q") terminal.press("q");
    else process.kill(Number(world.read(world.repo, "pid")), ending);
    await terminal.sees(new RegExp(`${code === 1 ? "made to fail[^]*" : ""}ended with ${code}`));
    assert.equal(modes(), "0011");
    await eventually(() => assert.equal(world.read(world.repo, "after"), world.read(world.repo, "before")));
  }
});
