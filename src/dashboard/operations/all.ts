// What a job's process can be asked to do. Each calls what the command of the same name calls, and words the outcome.
import * as agents from "./agents.ts";
import * as environment from "./environment.ts";
import * as tasks from "./tasks.ts";
import * as workspaces from "./workspaces.ts";

export const JOBS = { ...workspaces, ...agents, ...environment, ...tasks };
