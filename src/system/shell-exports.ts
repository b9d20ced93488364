import { readIfPresent, removeIfPresent, replaceFile } from "./files.ts";
import { type RunOptions, type RunResult, run } from "./process.ts";
import { quote } from "./shell.ts";

// awk, since `env -0` is missing on older macOS and `export -p` differs from shell to shell.
// PATH goes in as an argument, since macOS's sh replaces it while `command -p` runs.
const DUMP = `command -p awk 'BEGIN { for (n in ENVIRON) { v = n == "PATH" ? ARGV[1] : ENVIRON[n]; gsub(/%/, "%25", v); gsub(/\\n/, "%0A", v); print n "=" v } }' "\${PATH-}"`;

/** People write `source .venv/bin/activate`, and dash knows that only as `.`. */
const SOURCE = `command -v source >/dev/null || alias source=.`;

function parse(dump: string): Map<string, string> {
  const entries = [...dump.matchAll(/^(\w+)=([^\n]*)/gm)];
  return new Map(
    entries.map(([, name = "", value = ""]) => [name, value.replace(/%25|%0A/g, decodeURIComponent)]),
  );
}

/** Runs shell code, and also tells which variables it exported or changed. `scratch` is a private file's path. */
export async function runExporting(
  code: string,
  scratch: string,
  options: RunOptions,
): Promise<RunResult & { readonly exported: Record<string, string> }> {
  replaceFile(scratch, "");
  try {
    const dump = `{ ${DUMP}; echo; } >>${quote(scratch)}`;
    // The trap sees an early `exit`. The last line serves code that sets a trap of its own.
    const script = `${SOURCE}; ${dump}; trap ${quote(dump)} EXIT; eval "$1"; set -- "$?"; ${dump}; exit "$1"`;
    const result = await run("/bin/sh", ["-c", script, "sh", code], options);
    const dumps = (readIfPresent(scratch) ?? "").trimEnd().split("\n\n").map(parse);
    const changed = [...(dumps.at(-1) ?? [])].filter(([name, value]) => dumps[0]?.get(name) !== value);
    return { ...result, exported: Object.fromEntries(changed) };
  } finally {
    removeIfPresent(scratch);
  }
}
