import type { Call } from "./call.ts";

export interface Flag {
  readonly doc: string;
  /** The name of its value, if it takes one. "agent", "layout", "project" and "file" are completed. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: boolean;
}

/** Gives an exit code only when that is another program's, or is not a failure of herd's. */
export type Handler = (call: Call) => Promise<number | undefined> | Promise<void>;

export const GROUPS = ["Workspaces", "Environment", "Agents", "Teams and tasks", "Projects", "herd"] as const;

export interface Command {
  /** One word, or two as in "task add". */
  readonly name: string;
  /** Where help lists it. Without one it is for herd's own use, and is not listed. */
  readonly group?: (typeof GROUPS)[number];
  /** As usage shows them: `<needed>`, `[optional]`, `<many…>`. "workspace", "address" and their like are completed. */
  readonly args?: readonly string[];
  readonly summary: string;
  /** More for `--help` and the reference. */
  readonly details?: string;
  readonly flags?: Readonly<Record<string, Flag>>;
  /** A whole command line, which a test parses. */
  readonly example: string;
  /** Its entry in the `prefix A` menu. */
  readonly menu?: { readonly key: string; readonly label: string };
  /** What its key and menu entry run, in a popup, if that must ask something first. Default: `load`. */
  readonly interactive?: () => Promise<Handler>;
  readonly load: () => Promise<Handler>;
}

export const JSON_FLAG = { json: { doc: "Print the result as JSON." } } as const;

export const GLOBAL_FLAGS: Readonly<Record<string, Flag>> = {
  project: { value: "project", doc: "The project's name or path. Default: the one you are in." },
  profile: { value: "name", doc: "Use profiles/<name>.toml in place of your config file." },
  "log-level": { value: "level", doc: "debug, info, warn or error." },
  help: { short: "h", doc: "Show this help." },
};
