import { readText } from "../system/decode.ts";
import { readIfPresent, realPath, replaceFile, statIfPresent } from "../system/files.ts";

/** Replaces a config file, and keeps its mode and line ends. A dotfile is often a link, and stays one. */
export function saveConfig(path: string, text: string, usualMode = 0o644): void {
  const target = realPath(path);
  const hadCrlf = readIfPresent(target)?.includes("\r\n");
  const mode = (statIfPresent(target)?.mode ?? usualMode) & 0o777;
  replaceFile(target, hadCrlf ? text.replaceAll("\n", "\r\n") : text, mode);
}

/** A file's text with more after a blank line. */
export function withAppended(path: string, addition: string): string {
  return `${(readText(path) ?? "").trimEnd()}\n\n${addition}`.trimStart();
}
