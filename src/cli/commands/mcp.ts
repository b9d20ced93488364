import { serve } from "../../mcp/server.ts";
import type { Call } from "../call.ts";

export function run(call: Call): Promise<void> {
  return serve({ project: call.project, workspace: call.workspace });
}
