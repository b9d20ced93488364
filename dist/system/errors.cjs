"use strict";
const EXIT = { done: 0, failed: 1, usage: 2, refused: 3, conflict: 4, timeout: 124 };
class HerdError extends Error {
  kind;
  constructor(kind, message, options) {
    super(message, options);
    this.kind = kind;
  }
}
function errorCode(error) {
  return error?.code;
}
const SYSTEM_CAUSES = {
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
  EMFILE: ["Too many files are open", 'Raise "ulimit -n"']
};
const CODES_BY_WORDS = {
  "No space left on device": "ENOSPC",
  "Read-only file system": "EROFS"
};
function explain(error) {
  if (error instanceof HerdError) return error;
  const message = error instanceof Error ? error.message : String(error);
  const code = errorCode(error) || CODES_BY_WORDS[/^, Unknown error: ([\w -]+) '/.exec(message)?.[1] ?? ""];
  const known = SYSTEM_CAUSES[code ?? ""];
  if (!known) return new HerdError("failed", `Unexpected error: ${message}`, { cause: error });
  const { path, dest } = error;
  const place = dest ?? path ? `: ${dest ?? path}` : "";
  return new HerdError("failed", `${known[0]}${place}
${known[1]}, then run the command again.`, {
    cause: error
  });
}
module.exports = {
  EXIT: EXIT,
  HerdError: HerdError,
  errorCode: errorCode,
  explain: explain
};
