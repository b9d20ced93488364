/** For a syntax error: what copying from a web page or a chat tends to bring along. */
export function pasteHint(text: string, line: number): string {
  if (/^\s*```/.test(text))
    return "\nThe file starts with a Markdown fence. Delete that ``` line, and the one that closes it.";
  return /[\u00a0\u2000-\u200b\u202f\u3000]/.test(text.split("\n")[line - 1] ?? "")
    ? "\nThat line has a no-break or other special space. Type a plain one in its place."
    : "";
}
