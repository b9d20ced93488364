import { agentNamed, defaultAgent, defaultEditor, installedAgents, NO_AGENT } from "../agents/catalogue.ts";
import { type LoadedConfig, loadUserConfig } from "../config/load.ts";
import { KNOWN_AGENTS } from "../config/sections/panes.ts";
import { callEngine, findEngine } from "../container/engine.ts";
import { planWindow } from "../lifecycle/layout.ts";
import { listLeases } from "../ports/leases.ts";
import { explain } from "../system/errors.ts";
import { tryLock } from "../system/lock.ts";
import { shortPath, stateDir } from "../system/paths.ts";
import { findProgram, run } from "../system/process.ts";
import { splitWords } from "../system/shell.ts";
import { plural } from "../system/wording.ts";
import type { Project } from "../workspace/project.ts";
import { readRecords } from "../workspace/records.ts";
import type { Finding } from "./finding.ts";
import { checkPlugin } from "./plugin.ts";

type Result = Omit<Finding, "name">;

async function version(
  program: string,
  flag: string,
  [major, minor]: readonly [number, number],
): Promise<Result> {
  const fix = `Install ${program} ${major}.${minor} or later with your package manager.`;
  if (!findProgram(program)) return { level: "fail", detail: "not found", fix };
  const detail = (await run(program, [flag])).stdout.trim();
  // A build from source says "master" or "next-3.6".
  const [, found = "99", foundMinor = "0"] = /(\d+)\.(\d+)/.exec(detail) ?? [];
  const isRecent = Number(found) > major || (Number(found) === major && Number(foundMinor) >= minor);
  return isRecent ? { level: "ok", detail } : { level: "fail", detail: `${detail} is too old`, fix };
}

function checkConfig(project: Project | undefined, { settings, untrusted, notes }: LoadedConfig): Result {
  if (project) planWindow(project, {});
  if (untrusted.length > 0) {
    return {
      level: "warn",
      detail: `${plural(untrusted.length, "value waits", "values wait")} for trust`,
      fix: 'Read them with "herd trust --dry-run", then run "herd trust".',
    };
  }
  if (notes.length > 0)
    return {
      level: "warn",
      detail: notes.join("\n"),
      fix: '"herd import" writes the rest as herd\'s own config.',
    };
  const origins = [
    ...new Set(settings.map(({ origin }) => (origin.startsWith("/") ? shortPath(origin) : origin))),
  ];
  return { level: "ok", detail: origins.join(", ") || "none, so the defaults apply" };
}

function checkAgents(project: Project | undefined, { config }: LoadedConfig): Result {
  const name = defaultAgent(config, project?.root);
  const named = [...new Set([name, ...Object.keys(config.agents)])].filter((agent) => agent !== NO_AGENT);
  const missing = named.filter((agent) => {
    const [program = ""] = agentNamed(config, agent).command;
    // One that is relative to a worktree, or has a variable in it, can be found only when it starts.
    return !/^[.~]|\$|\{\{/.test(program) && !findProgram(program);
  });
  if (missing.length > 0) {
    return {
      level: missing.includes(name) ? "fail" : "warn",
      detail: `the command of ${missing.join(", ")} was not found`,
      fix: 'Install it, or correct "agent" or its "cmd" in the config.',
    };
  }
  if (name === NO_AGENT) {
    return {
      level: "warn",
      detail: "none, so workspaces open with a shell",
      fix: `Install one of ${KNOWN_AGENTS.join(", ")}, or set "agent" in the config.`,
    };
  }
  const others = installedAgents().filter((agent) => agent !== name);
  return { level: "ok", detail: others.length > 0 ? `${name} (also found: ${others.join(", ")})` : name };
}

function checkEditor({ config }: LoadedConfig): Result {
  const editor = defaultEditor(config);
  if (editor && findProgram(splitWords(editor)[0] ?? "")) return { level: "ok", detail: editor };
  return {
    level: "warn",
    detail: `${editor ?? "one"} was not found, so editor panes open with a shell`,
    fix: 'Set $EDITOR, or "editor" in the config.',
  };
}

function checkStore(project: Project | undefined): Result {
  tryLock(`${stateDir()}/doctor.lock`)?.();
  listLeases();
  if (project) readRecords(project.commonDir);
  return { level: "ok", detail: shortPath(stateDir()) };
}

function checkGitHub(): Result {
  const path = findProgram("gh");
  return path
    ? { level: "ok", detail: shortPath(path) }
    : { level: "fail", detail: "gh was not found", fix: "Install it: the GitHub backend needs it." };
}

async function checkEngine({ config }: LoadedConfig): Promise<Result> {
  const engine = findEngine(config.container.engine);
  await callEngine(engine, ["ps"]);
  return { level: "ok", detail: engine };
}

export async function diagnose(project: Project | undefined): Promise<Finding[]> {
  const findings: Finding[] = [];
  const check = async (name: string, look: () => Result | Promise<Result>): Promise<boolean> => {
    try {
      findings.push({ name, ...(await look()) });
    } catch (error) {
      const [detail = "", ...fix] = explain(error).message.split("\n");
      findings.push({ name, level: "fail", detail, fix: fix.join("\n") || "Correct it there." });
    }
    return findings.at(-1)?.level !== "fail";
  };
  const loaded = (): LoadedConfig => project?.loaded ?? loadUserConfig();

  const hasTmux = await check("tmux", () => version("tmux", "-V", [3, 2]));
  await check("git", () => version("git", "--version", [2, 30]));
  await check("node", () => ({ level: "ok", detail: `${process.version}, ${shortPath(process.execPath)}` }));
  await check("state", () => checkStore(project));
  if (await check("config", () => checkConfig(project, loaded()))) {
    const { config } = loaded();
    await check("agent", () => checkAgents(project, loaded()));
    await check("editor", () => checkEditor(loaded()));
    if (config.tasks.backend === "github") await check("github", checkGitHub);
    if (loaded().settings.some(({ path }) => path[0] === "container"))
      await check("engine", () => checkEngine(loaded()));
  }
  return hasTmux ? [...findings, ...(await checkPlugin())] : findings;
}
