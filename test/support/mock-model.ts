// A model that a test scripts. It speaks Anthropic's Messages, OpenAI's Responses and Gemini's API.
//
//   model.on("deploy", { shell: "touch done" }, { text: "Deployed." });   one reply for each step of the turn
//   model.on(/review/, { mcp: "send", input: { to: "coder", text: "ok" } });
//   model.on((request) => request.raw.includes("You are the coder"), (request) => ({ text: request.prompt }));
import { createServer } from "node:http";
import type { AddressInfo, Server } from "node:net";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import {
  type Api,
  apiOf,
  type Output,
  readConversation,
  respond,
  shellCall,
  type Tool,
} from "./model-apis.ts";

export interface ModelRequest {
  api: Api;
  /** The newest thing that the user said, and all that they said. */
  prompt: string;
  prompts: string[];
  /** What tools have returned since the prompt, and how many have. */
  results: string[];
  step: number;
  /** This is the first request for its prompt. */
  opensTurn: boolean;
  tools: Tool[];
  /** The whole body, for a look at the system prompt. */
  raw: string;
  /** The agent hung up before the reply. */
  cutOff: boolean;
}

export type Reply =
  /** With `until`, the text comes at once and the stream stays open until that settles. */
  (
    | { text: string; until?: Promise<unknown> }
    | { error: number }
    /** Codex asks to leave its sandbox, which opens its dialog, unless `sandboxed` is set. */
    | { shell: string; sandboxed?: boolean }
    /** A tool of herd's MCP server, by its own name. */
    | { mcp: string; input?: object }
    | { tool: string; input: object }
  ) & {
    /** Holds the reply back until this settles. */
    after?: Promise<unknown>;
  };

type Match = string | RegExp | ((request: ModelRequest) => boolean);
type Step = Reply | ((request: ModelRequest) => Reply | Promise<Reply>);
export type MockModel = Awaited<ReturnType<typeof startMockModel>>;

export const DEFAULT_REPLY = "mock reply";

/** For a slow reply: `{ text, after: hold.released }`, and later `hold.release()`. */
export function holdBack() {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  return { released, release };
}

function matches(match: Match, request: ModelRequest): boolean {
  if (typeof match === "function") return match(request);
  return typeof match === "string" ? request.prompt.includes(match) : match.test(request.prompt);
}

function outputFor(reply: Exclude<Reply, { error: number }>, { api, tools, raw }: ModelRequest): Output {
  if ("text" in reply) return reply;
  if ("shell" in reply) return shellCall(api, tools, reply.shell, !reply.sandboxed);
  if ("tool" in reply) return { tool: { name: reply.tool }, input: reply.input };
  const wanted = new RegExp(`herd_+${reply.mcp}$`);
  // Claude Code lists MCP tools by name only, until the model asks for one.
  const deferred = `mcp__herd__${reply.mcp}`;
  const tool =
    tools.find(({ name, namespace }) => wanted.test(`${namespace ?? ""}_${name}`)) ??
    (raw.includes(deferred) && { name: deferred });
  return tool ? { tool, input: reply.input ?? {} } : { text: `no MCP tool ${reply.mcp} was offered` };
}

/** Listens on loopback, or on a socket that was opened elsewhere. Call `close` when done. */
export async function startMockModel(listener?: Server) {
  const requests: ModelRequest[] = [];
  const rules: { match: Match; steps: Step[] }[] = [];
  let count = 0;

  const server = createServer(async (incoming, response) => {
    const json = (status, value) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(value));
    const path = incoming.url ?? "";
    const bytes = await buffer(incoming).catch(() => undefined);
    const api = apiOf(path);
    if (/count_?tokens/i.test(path)) return json(200, { input_tokens: 10, totalTokens: 10 });
    if (!api || !bytes || incoming.method !== "POST") return json(404, {});

    const raw = (incoming.headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes).toString();
    const body = JSON.parse(raw);
    const stream = api === "gemini" ? path.includes("stream") : Boolean(body.stream);
    const request = { api, raw, cutOff: false, ...readConversation(body) };
    // Without tools it is one of the agent's side questions, such as a title for the conversation.
    if (request.tools.length === 0)
      return respond(response, api, ++count, stream, { text: '{"title":"Mock"}' });

    requests.push(request);
    response.on("close", () => {
      request.cutOff = !response.writableEnded;
    });
    const step = rules.findLast((rule) => matches(rule.match, request))?.steps[request.step];
    const reply = (typeof step === "function" ? await step(request) : step) ?? { text: DEFAULT_REPLY };
    await reply.after;
    if ("error" in reply) {
      return json(reply.error, {
        type: "error",
        error: { type: "invalid_request_error", message: "mock failure" },
      });
    }
    return respond(response, api, ++count, stream, outputFor(reply, request));
  });
  await new Promise<void>((resolve) =>
    listener ? server.listen(listener, resolve) : server.listen(0, "127.0.0.1", resolve),
  );

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** Each request of a conversation, in order of arrival. */
    requests,
    /** The prompt of each turn so far. */
    prompts: () => requests.filter((request) => request.opensTurn).map((request) => request.prompt),
    /** Scripts the turns whose prompt matches. The newest rule wins; past its last step comes DEFAULT_REPLY. */
    on(match: Match, ...steps: Step[]) {
      rules.push({ match, steps });
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
