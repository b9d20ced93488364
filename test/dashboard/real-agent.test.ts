import assert from "node:assert/strict";
import { test } from "node:test";
import { PATIENT, realWorld } from "../agents/transitions.ts";
import { missingAgent } from "../support/real-agents.ts";
import { eventually } from "../support/world.ts";
import { openDashboard } from "./drive.ts";

const skip = missingAgent("claude");

test("at 80×24, Claude Code is watched, prompted and answered without leaving", { skip }, async (t) => {
  const { world, model, agent } = await realWorld(t, "claude");
  model.on("make the file", { shell: "touch made.txt" }, { text: "The file is there." });
  await world.herd("new", "login", "--detach");
  // With so many rows the detail panel is at its smallest.
  for (let at = 0; at < 10; at++)
    world.git("worktree", "add", "--quiet", "-b", `old-${at}`, world.path(`old-${at}`));
  world.tmux("resize-window", "-t", agent.pane(), "-x", "160", "-y", "50");
  const dashboard = await openDashboard(world, { width: 80, height: 24, cwd: world.path("login") });
  await dashboard.sees(/›○ login +idle .*claude[\s\S]*for shortcuts/, PATIENT);

  dashboard.press("p");
  dashboard.fill("make the file");
  await dashboard.sees(
    /›◆ login +waiting[\s\S]*touch made.txt[\s\S]*to proceed\?[\s\S]*\d\. No[\s\S]*a answer/,
    PATIENT,
  );
  assert.match(dashboard.screen("-e"), /\x1b\[(38;5;\d+|38;2;[\d;]+|[39]\d)m❯/);
  assert.ok(!world.exists(world.path("login"), "made.txt"));

  await dashboard.answer("a", /login asks[\s\S]*touch made.txt[\s\S]*1 {2}Yes[\s\S]*\d {2}No/, "1");
  await eventually(() => assert.ok(world.exists(world.path("login"), "made.txt")), PATIENT);
  await dashboard.sees(/›○ login .*modified[\s\S]*The file is there\./, PATIENT);
  assert.equal(world.tmux("list-clients"), "");
});
