import { actAsAgent, actAsServer } from "../../demo/actors.ts";
import { runDemo } from "../../demo/demo.ts";
import { EXIT } from "../../system/errors.ts";
import type { Call } from "../call.ts";

export async function demo({ terminal }: Call): Promise<void> {
  await runDemo(terminal.interactive, terminal.print);
  terminal.done("The demo has ended, and left nothing behind.");
  // A story that the person left halfway is still waiting for its next step.
  if (terminal.interactive) process.exit(EXIT.done);
}

export async function actor(call: Call): Promise<void> {
  return call.args[0] === "server" ? actAsServer() : actAsAgent();
}
