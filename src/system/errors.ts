export const EXIT = { done: 0, failed: 1, usage: 2, refused: 3, conflict: 4, timeout: 124 } as const;

export type Failure = Exclude<keyof typeof EXIT, "done">;

/** A failure that the user can act on. Its message names the cause, then the way on. */
export class HerdError extends Error {
  readonly kind: Failure;

  constructor(kind: Failure, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

/** The system's code for a failed call, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

const SYSTEM_CAUSES: Readonly<Record<string, readonly [cause: string, fix: string]>> = {
  ENOSPC: ["The disk is full", "Free some space"],
  EDQUOT: ["The disk quota is used up", "Free some space"],
  EROFS: ["The file system is read-only", "Make it writable"],
  EACCES: ["Permission is denied", "Check its owner and mode"],
  EPERM: ["The operation is not permitted", "Check its owner and mode"],
  ENAMETOOLONG: ["The name is too long", "Choose a shorter one"],
  ENOENT: ["A file or folder is missing", "Put it back"],
  ENOTDIR: ["A file stands where a folder is needed", "Move it away"],
  EEXIST: ["Something is already there", "Move it away"],
  EISDIR: ["A folder stands where a file is needed", "Move it away"],
  EMFILE: ["Too many files are open", 'Raise "ulimit -n"'],
};

/** From Node 24 on, `rmSync` gives these failures no code, only the C library's words. */
const CODES_BY_WORDS: Readonly<Record<string, string>> = {
  "No space left on device": "ENOSPC",
  "Read-only file system": "EROFS",
};

/** Any thrown value, as something to show a person. */
export function explain(error: unknown): HerdError {
  if (error instanceof HerdError) return error;
  const message = error instanceof Error ? error.message : String(error);
  const code = errorCode(error) || CODES_BY_WORDS[/^, Unknown error: ([\w -]+) '/.exec(message)?.[1] ?? ""];
  const known = SYSTEM_CAUSES[code ?? ""];
  if (!known) return new HerdError("failed", `Unexpected error: ${message}`, { cause: error });
  const { path, dest } = error as { path?: string; dest?: string };
  const place = (dest ?? path) ? `: ${dest ?? path}` : "";
  return new HerdError("failed", `${known[0]}${place}\n${known[1]}, then run the command again.`, {
    cause: error,
  });
}
