/** For a syntax error: text copied from a web page often has a space that only looks like one. */
export function straySpaceHint(text: string, line: number): string {
  return /[\u00a0\u2000-\u200b\u202f\u3000]/.test(text.split("\n")[line - 1] ?? "")
    ? "\nThat line has a no-break or other special space. Type a plain one in its place."
    : "";
}
