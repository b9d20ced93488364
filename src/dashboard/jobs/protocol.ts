// What the dashboard and a job's process say to each other.
import type { Reporter } from "../../system/reporter.ts";
import type { Project } from "../../workspace/project.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Failure } from "./unread.ts";

/** A job opens its project and workspace afresh, so it never acts on what the dashboard saw a while ago. */
export interface JobContext {
  readonly reporter: Reporter;
  project(): Promise<Project>;
  workspace(): Promise<Workspace>;
}

export interface Order {
  readonly job: string;
  readonly input: unknown;
  readonly folder: string | undefined;
  readonly workspaceId: string | undefined;
  /** As "Removing login". A job that has none only reads, and its failure is not kept. */
  readonly label: string | undefined;
}

export type ToJob = Order | { readonly answer: boolean };

export type FromJob =
  | { readonly kind: "step" | "output" | "warn"; readonly text: string }
  | { readonly kind: "confirm"; readonly question: string; readonly details: string | undefined }
  | { readonly kind: "done"; readonly result: unknown }
  | { readonly kind: "failed"; readonly failure: Failure };
