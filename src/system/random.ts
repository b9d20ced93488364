/** Up to 10 small letters and digits, for a name or a mark that nothing else will have. It is no secret. */
export function randomWord(length: number): string {
  return Math.random()
    .toString(36)
    .slice(2, 2 + length)
    .padEnd(length, "0");
}
