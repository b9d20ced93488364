// Decides which panes a workspace's window holds.
import { defaultAgent, defaultEditor, NO_AGENT } from "../agents/catalogue.ts";
import type { Config } from "../config/schema.ts";
import { doubledProblem } from "../config/sections/common.ts";
import type { PaneConfig } from "../config/sections/panes.ts";
import { HerdError } from "../system/errors.ts";
import { didYouMean } from "../system/wording.ts";
import type { Project } from "../workspace/project.ts";
import type { LaunchChoice } from "../workspace/records.ts";

export type PanePlan = { readonly role: string; readonly container?: boolean } & (
  | {
      readonly type: "agent";
      readonly agent: string;
      readonly args?: readonly string[];
      readonly briefing?: string;
    }
  | { readonly type: "service" | "command"; readonly command: string }
  /** `first` runs before the shell does: an editor, which leaves a prompt when it is closed. */
  | { readonly type: "shell"; readonly first?: string }
);

export interface WindowPlan {
  /** Default: the workspace's branch. */
  readonly name?: string;
  readonly arrange: string;
  readonly panes: readonly PanePlan[];
  /** In session mode, sets this window apart in a session of its own, whose name ends in this. */
  readonly ownSession?: string;
}

const BUILT_IN: Readonly<Record<string, readonly string[]>> = {
  solo: ["agent"],
  pair: ["agent", "shell"],
  dev: ["agent", "editor", "shell"],
};

export function layoutNames(config: Config): string[] {
  return [...new Set([...Object.keys(BUILT_IN), ...Object.keys(config.layouts)])];
}

function planPane({ config, root }: Project, pane: PaneConfig, chosen: string | undefined): PanePlan {
  const { role, container, command } = pane;
  if (command) return { role, container, type: "command", command };
  const agent = chosen ?? pane.agent ?? (role === "agent" ? defaultAgent(config, root) : NO_AGENT);
  if (agent !== NO_AGENT) return { role, container, type: "agent", agent };
  return { role, container, type: "shell", first: role === "editor" ? defaultEditor(config) : undefined };
}

export function servicePlans(config: Config): PanePlan[] {
  return config.services.map(({ name, command }) => ({ role: name, type: "service", command }));
}

export function planWindow(project: Project, choice: LaunchChoice): WindowPlan {
  const { config } = project;
  const name = choice.layout ?? config.layout;
  if (!layoutNames(config).includes(name)) {
    throw new HerdError(
      "usage",
      `There is no layout "${name}".${didYouMean(name, layoutNames(config))}\nAdd it under [layouts], or use solo, pair or dev.`,
    );
  }
  const own = Object.hasOwn(config.layouts, name) ? config.layouts[name] : undefined;
  const listed: readonly PaneConfig[] = own?.panes.length
    ? own.panes
    : (BUILT_IN[name] ?? ["agent"]).map((role) => ({
        role,
        agent: undefined,
        command: undefined,
        container: false,
      }));

  // --agent replaces the first agent, and --shell every one.
  const agentPanes = listed.filter(({ role, agent, command }) => agent || (role === "agent" && !command));
  const replaced = choice.agent === NO_AGENT ? agentPanes : agentPanes.slice(0, 1);
  const panes = [
    ...listed.map((pane) => planPane(project, pane, replaced.includes(pane) ? choice.agent : undefined)),
    ...servicePlans(config),
  ];
  const doubled = doubledProblem(panes.map(({ role }) => role));
  if (doubled) throw new HerdError("usage", `The layout "${name}" with its services ${doubled}.`);
  return { arrange: own?.arrange ?? (panes.length > 4 ? "tiled" : "main-vertical"), panes };
}
