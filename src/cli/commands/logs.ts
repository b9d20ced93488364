import { type LogEntry, logPath } from "../../system/log.ts";
import { shortPath } from "../../system/paths.ts";
import { indent, localTime } from "../../system/wording.ts";
import { readLog } from "../../workspace/log-entries.ts";
import type { Call } from "../call.ts";
import type { Terminal } from "../terminal.ts";

const DEFAULT_COUNT = 50;

function present(terminal: Terminal, entry: LogEntry): string {
  const { time, level, message, workspace, command, folder, code, output, args } = entry;
  const [title = "", ...more] = message.split("\n");
  const head = [
    terminal.paint("dim", localTime(time)),
    workspace && terminal.paint("bold", workspace),
    (level === "error" ? terminal.paint("red", title) : title) + (command ? `: ${command}` : ""),
    Array.isArray(args) && args.join(" "),
  ];
  const where = typeof code === "number" && `exit code ${code}, in ${shortPath(String(folder))}`;
  const body = [...more, where && terminal.paint("dim", where), output].filter(Boolean).join("\n");
  return [head.filter(Boolean).join("  "), indent(body)].filter(Boolean).join("\n");
}

export async function run(call: Call): Promise<void> {
  if (call.flag("path")) return call.terminal.print(logPath());
  const project = call.flag("all") ? undefined : await call.projectIfAny();
  // By name alone, so that a removed workspace's steps can still be read.
  const all = readLog({ project: project?.commonDir, workspace: call.args[0] });
  const entries = all.slice(Math.max(0, all.length - (call.number("last") ?? DEFAULT_COUNT)));
  await call.report(entries, () => entries.map((entry) => present(call.terminal, entry)).join("\n"));
  if (all.length === 0)
    call.terminal.done(`Nothing is logged${call.args[0] ? ` for ${call.args[0]}` : ""} yet.`);
}
