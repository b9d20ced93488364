"use strict";
var import_mcp = require("../vendor/modelcontextprotocol.cjs")["@modelcontextprotocol/sdk/server/mcp.js"]();
var import_stdio = require("../vendor/modelcontextprotocol.cjs")["@modelcontextprotocol/sdk/server/stdio.js"]();
var import_build_info = require("../system/build-info.cjs");
var import_errors = require("../system/errors.cjs");
var import_log = require("../system/log.cjs");
var import_reporter = require("../system/reporter.cjs");
var import_task_tools = require("./task-tools.cjs");
var import_tools = require("./tools.cjs");
async function answer(tool, input, call) {
  const warnings = [];
  const content = (text) => [text, ...warnings].map((part) => ({ type: "text", text: part }));
  try {
    const result = await tool.run(input, {
      ...call,
      reporter: { ...import_reporter.UNATTENDED, warn: (text) => warnings.push(text) }
    });
    return { content: content(typeof result === "string" ? result : JSON.stringify(result)) };
  } catch (thrown) {
    const { message } = (0, import_errors.explain)(thrown);
    (0, import_log.log)("warn", `mcp ${tool.name}: ${message}`, { stack: thrown.stack });
    return { content: content(message), isError: true };
  }
}
async function serve(where) {
  const server = new import_mcp.McpServer({ name: "herd", version: (0, import_build_info.installedBuild)().version });
  for (const tool of [...import_tools.TOOLS, ...import_task_tools.TASK_TOOLS]) {
    const annotations = {
      readOnlyHint: tool.readOnly ?? false,
      destructiveHint: false,
      openWorldHint: tool.runsPrograms ?? false
    };
    server.registerTool(
      tool.name,
      { description: tool.description, inputSchema: tool.input, annotations },
      (input, { signal }) => answer(tool, input, { ...where, signal })
    );
  }
  await server.connect(new import_stdio.StdioServerTransport());
  await new Promise((done) => process.stdin.on("end", done));
  await server.close();
}
module.exports = {
  serve: serve
};
