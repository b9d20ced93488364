import { execIn } from "../../lifecycle/exec.ts";
import type { Call } from "../call.ts";

export async function run(call: Call): Promise<number> {
  const [name, ...command] = call.args;
  const code = await execIn(await call.workspace(name), command, call.terminal);
  // The program wrote to the popup itself, and that must be read too.
  if (call.terminal.popup) call.terminal.print(`[exit code ${code}]`);
  return code;
}
