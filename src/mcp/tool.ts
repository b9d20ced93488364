import type { z } from "zod";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Where the calling agent is. Each call looks again, so that it sees today's config. */
export interface Whereabouts {
  project(): Promise<Project>;
  workspace(name?: string): Promise<Workspace>;
}

export interface ToolCall extends Whereabouts {
  /** Its warnings go back with the result. It answers no question with yes. */
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
}

export interface Tool<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly name: string;
  readonly description: string;
  readonly input: Shape;
  /** It changes nothing, so an agent may call it without asking the person. */
  readonly readOnly?: boolean;
  /** It runs the project's commands or starts an agent, outside the caller's sandbox, so a client should ask first. */
  readonly runsPrograms?: boolean;
  run(input: z.infer<z.ZodObject<Shape>>, call: ToolCall): Promise<unknown>;
}

export function tool<Shape extends z.ZodRawShape>(definition: Tool<Shape>): Tool {
  return definition;
}
