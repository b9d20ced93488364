import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { installedBuild } from "../system/build-info.ts";
import { explain } from "../system/errors.ts";
import { log } from "../system/log.ts";
import { UNATTENDED } from "../system/reporter.ts";
import { TASK_TOOLS } from "./task-tools.ts";
import type { Tool, ToolCall, Whereabouts } from "./tool.ts";
import { TOOLS } from "./tools.ts";

async function answer(
  tool: Tool,
  input: Record<string, unknown>,
  call: Omit<ToolCall, "reporter">,
): Promise<CallToolResult> {
  const warnings: string[] = [];
  const content = (text: string): CallToolResult["content"] =>
    [text, ...warnings].map((part) => ({ type: "text", text: part }));
  try {
    const result = await tool.run(input, {
      ...call,
      reporter: { ...UNATTENDED, warn: (text) => warnings.push(text) },
    });
    return { content: content(typeof result === "string" ? result : JSON.stringify(result)) };
  } catch (thrown) {
    const { message } = explain(thrown);
    log("warn", `mcp ${tool.name}: ${message}`, { stack: (thrown as Error).stack });
    return { content: content(message), isError: true };
  }
}

/** Serves until the client closes its end. */
export async function serve(where: Whereabouts): Promise<void> {
  const server = new McpServer({ name: "herd", version: installedBuild().version });
  for (const tool of [...TOOLS, ...TASK_TOOLS]) {
    const annotations = {
      readOnlyHint: tool.readOnly ?? false,
      destructiveHint: false,
      openWorldHint: tool.runsPrograms ?? false,
    };
    server.registerTool(
      tool.name,
      { description: tool.description, inputSchema: tool.input, annotations },
      (input, { signal }) => answer(tool, input, { ...where, signal }),
    );
  }
  await server.connect(new StdioServerTransport());
  // Closing also ends any call that is still waiting.
  await new Promise((done) => process.stdin.on("end", done));
  await server.close();
}
