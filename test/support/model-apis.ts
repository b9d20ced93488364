// The wire formats of the three model APIs, as far as the agents need them.
import type { ServerResponse } from "node:http";

export type Api = "anthropic" | "openai" | "gemini";
export interface Tool {
  name: string;
  namespace?: string;
}
export type Output = { text: string; until?: Promise<unknown> } | { tool: Tool; input: object };

export function apiOf(path: string): Api | undefined {
  if (path.includes("/messages")) return "anthropic";
  if (path.includes("/responses")) return "openai";
  return /generateContent/i.test(path) ? "gemini" : undefined;
}

const textsOf = (content): string[] =>
  typeof content === "string" ? [content] : (content ?? []).flatMap((part) => part.text ?? []);

function resultsOf(item): string[] {
  if (item.type?.endsWith("_call_output")) return [textsOf(item.output).join("\n")];
  const parts = Array.isArray(item.content) ? item.content : (item.parts ?? []);
  return parts.flatMap((part) => {
    if (part.type === "tool_result") return [textsOf(part.content).join("\n")];
    return part.functionResponse ? [JSON.stringify(part.functionResponse.response)] : [];
  });
}

function toolsOf(list, namespace?: string): Tool[] {
  return (list ?? []).flatMap((tool) => {
    if (tool.functionDeclarations) return toolsOf(tool.functionDeclarations);
    return tool.type === "namespace"
      ? toolsOf(tool.tools, tool.name)
      : [{ name: tool.name ?? "", namespace }];
  });
}

const byModel = (item) => item.role === "assistant" || item.role === "model" || item.type?.endsWith("_call");

function userTexts(item): string[] {
  const texts = item.role === "user" ? textsOf(item.content ?? item.parts) : [];
  // Gemini puts the files that a prompt names behind it.
  const attached = texts.findIndex((text) => text.includes("--- Content from referenced files"));
  return attached < 0 ? texts : texts.slice(0, attached);
}

// Agents add notes of their own to the user's side of the conversation.
const isAgentsNote = (text) =>
  /^\s*(<(system-reminder|environment_context|session_context|turn_aborted)|# AGENTS\.md|\[Request interrupted)/.test(
    text,
  );

/** Brings a request of any of the three APIs into one shape. */
export function readConversation(body) {
  const items = body.messages ?? body.input ?? body.contents ?? [];
  const said = (item) => userTexts(item).filter((text) => !isAgentsNote(text));
  const newest = items.findLastIndex((item) => said(item).length > 0);
  const results = items.slice(newest + 1).flatMap(resultsOf);
  return {
    prompts: items.flatMap(said) as string[],
    prompt: (newest < 0 ? "" : said(items[newest]).at(-1)) as string,
    results: results as string[],
    step: results.length as number,
    opensTurn: !items.slice(newest + 1).some(byModel),
    tools: [...toolsOf(body.tools), ...items.flatMap((item) => toolsOf(item.tools))],
  };
}

export function shellCall(api: Api, tools: Tool[], command: string, escalate: boolean): Output {
  if (api === "gemini") return { tool: { name: "run_shell_command" }, input: { command } };
  if (api === "openai") {
    const outside = { sandbox_permissions: "require_escalated", justification: "Run it?" };
    return { tool: { name: "exec_command" }, input: { cmd: command, ...(escalate && outside) } };
  }
  const name = tools.some((tool) => tool.name === "bash") ? "bash" : "Bash";
  return { tool: { name }, input: { command, description: "Run a command" } };
}

export async function respond(
  response: ServerResponse,
  api: Api,
  id: number,
  stream: boolean,
  output: Output,
) {
  const event = (type, fields = {}) =>
    response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...fields })}\n\n`);
  const until = "text" in output ? output.until : undefined;
  response.writeHead(200, { "content-type": stream ? "text/event-stream" : "application/json" });

  if (api === "gemini") {
    const part =
      "text" in output
        ? { text: output.text }
        : { functionCall: { name: output.tool.name, args: output.input } };
    const answer = JSON.stringify({
      candidates: [{ content: { role: "model", parts: [part] }, finishReason: "STOP" }],
      usageMetadata: { promptTokenCount: 10, totalTokenCount: 12 },
    });
    response.write(stream ? `data: ${answer}\n\n` : answer);
    await until;
    response.end();
    return;
  }

  if (api === "openai") {
    const item =
      "text" in output
        ? { type: "message", role: "assistant", content: [{ type: "output_text", text: output.text }] }
        : {
            type: "function_call",
            call_id: `call_${id}`,
            ...output.tool,
            arguments: JSON.stringify(output.input),
          };
    const usage = { input_tokens: 10, output_tokens: 2, total_tokens: 12 };
    event("response.created", { response: { id: `resp_${id}` } });
    event("response.output_item.done", { output_index: 0, item: { id: `item_${id}`, ...item } });
    await until;
    event("response.completed", { response: { id: `resp_${id}`, usage } });
    response.end();
    return;
  }

  const usage = { input_tokens: 10, output_tokens: 2 };
  const message = { id: `msg_${id}`, type: "message", role: "assistant", model: "mock", usage };
  const stop_reason = "text" in output ? "end_turn" : "tool_use";
  const [start, delta] =
    "text" in output
      ? [
          { type: "text", text: "" },
          { type: "text_delta", text: output.text },
        ]
      : [
          { type: "tool_use", id: `toolu_${id}`, name: output.tool.name, input: {} },
          { type: "input_json_delta", partial_json: JSON.stringify(output.input) },
        ];
  if (!stream) {
    response.end(
      JSON.stringify({
        ...message,
        stop_reason,
        content: [{ ...start, ...("text" in output ? { text: output.text } : { input: output.input }) }],
      }),
    );
    return;
  }
  event("message_start", { message: { ...message, content: [], stop_reason: null } });
  event("content_block_start", { index: 0, content_block: start });
  event("content_block_delta", { index: 0, delta });
  await until;
  event("content_block_stop", { index: 0 });
  event("message_delta", { delta: { stop_reason }, usage });
  event("message_stop");
  response.end();
}
