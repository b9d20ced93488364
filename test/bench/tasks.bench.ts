import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, HERD } from "../support/world.ts";
import { call, figure, inBenchWorld, median, nodeStart, RUNS, ratio } from "./measure.ts";

const storeOf = (world) => join(world.repo, ".git/herd/tasks.json");

/** A third are done, and each of the others comes after an earlier one. */
function fill(world, count) {
  const tasks = Array.from({ length: count }, (_, at) => ({
    id: String(at + 1),
    title: `Change part ${at} of the shop`,
    body: "What to change, and how to tell that it works. ".repeat(4),
    after: at > count / 3 ? [String(Math.ceil(at / 2))] : [],
    status: at < count / 3 ? "done" : "open",
  }));
  writeFileSync(storeOf(world), JSON.stringify({ version: 1, next: count + 1, tasks }));
}

async function listing(world) {
  await world.herd("task", "add", "first");
  const list = (...flags) => call(world, HERD, ["task", "ls", ...flags]);
  const floor = () => nodeStart(world);
  fill(world, 1000);
  const small = await ratio("task ls of 1,000 / Node's start", { subject: () => list(), floor, limit: 2 });
  await ratio("task ls --json of 1,000 / Node's start", { subject: () => list("--json"), floor, limit: 2 });
  fill(world, 10_000);
  // Ten times what 1,000 tasks add to Node's start is linear growth.
  const limit = Number((1 + 10 * (small.ours / small.theirs - 1)).toFixed(1));
  await ratio("task ls of 10,000 / Node's start, if linear", { subject: () => list(), floor, limit });
}

async function refilling(world) {
  const body = '<sh date +%s | tee "$HERD_SESSION"; git add -A; git commit -m work; herd task done>';
  for (let count = 0; count <= RUNS; count++) await world.herd("task", "add", "t", "--body", body);
  const stored = () => JSON.parse(readFileSync(storeOf(world), "utf8")).tasks;
  const hasAgent = new Map();
  await world.herd("autopilot", "on");
  await eventually(() => {
    const tasks = stored();
    for (const { id, agentPid } of tasks) if (agentPid && !hasAgent.has(id)) hasAgent.set(id, Date.now());
    if (tasks.some(({ status }) => status !== "done")) throw new Error("the queue has not drained");
  }, 600_000);
  const tasks = stored();
  const gaps = tasks.slice(1).map(({ id }, at) => hasAgent.get(id) - Date.parse(tasks[at].endedAt));
  const detail = `median ${median(gaps)} ms`;
  figure("a freed slot has its next agent, at worst", Math.max(...gaps), {
    limit: 1000,
    unit: " ms",
    detail,
  });
}

export default async function measure() {
  await inBenchWorld({}, listing);
  await inBenchWorld({ config: `${SCRIPTED_CONFIG}[tasks]\nconcurrency = 1\njoin = true\n` }, refilling);
}
