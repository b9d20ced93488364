import { existsSync } from "node:fs";
import { readFormat } from "../../system/tmux.ts";
import { type Call, makeCall } from "../call.ts";
import { findCommand, parseArguments } from "../parse.ts";
import { COMMANDS } from "../table/all.ts";

/** Runs a command as its key does: for the window's own workspace, wherever its shell has gone, and asking what it needs. */
export async function press(call: Call): Promise<number | undefined> {
  const { command, rest } = findCommand(COMMANDS, call.args);
  if (!command) throw call.usage(`There is no command "${call.args.join(" ")}".`);
  const path = await readFormat("#{@herd_path}");
  if (path && existsSync(path)) process.chdir(path);
  const handler = await (command.interactive ?? command.load)();
  return (await handler(makeCall(command, parseArguments(command, rest), call.terminal))) ?? undefined;
}
