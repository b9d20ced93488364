import { diagnose } from "../../doctor/checks.ts";
import type { Finding } from "../../doctor/finding.ts";
import { EXIT } from "../../system/errors.ts";
import type { Call } from "../call.ts";

const MARKS = { ok: ["green", "✓"], warn: ["yellow", "!"], fail: ["red", "✕"] } as const;

export async function run(call: Call): Promise<number> {
  const findings = await diagnose(await call.projectIfAny());
  const lines = ({ name, level, detail, fix }: Finding): string => {
    const [style, mark] = MARKS[level];
    const text = fix ? `${detail}\n${fix}` : detail;
    return `${call.terminal.paint(style, mark)} ${name.padEnd(7)} ${text.replaceAll("\n", `\n${" ".repeat(10)}`)}`;
  };
  await call.report(findings, () => findings.map(lines).join("\n"));
  return findings.some(({ level }) => level === "fail") ? EXIT.failed : EXIT.done;
}
