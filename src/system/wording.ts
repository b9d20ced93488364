const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

const QUOTED_LINES = 40;

function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
}

/** Spells out control characters other than newline and tab, so that text cannot act on a terminal. */
export function visible(text: string): string {
  return text.replace(CONTROLS, escaped);
}

/** As `visible`, for a place that holds one line. */
export function visibleLine(text: string): string {
  return visible(text).replaceAll("\n", "\\n").replaceAll("\t", " ");
}

/** A program's output without its colours and cursor moves. Of a line that was redrawn, the last version stays. */
export function plainOutput(text: string): string {
  const bare = text.replace(/\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g, "");
  return visible(
    bare
      .split(/\r*\n/)
      .map((line) => line.slice(line.lastIndexOf("\r") + 1))
      .join("\n"),
  );
}

/** The start of a text on one line, in at most so many characters. */
export function shortened(text: string, most: number): string {
  const characters = [...text.slice(0, most * 4).replace(/\s+/g, " ")];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}

/** As much of the end of a program's output as an error should quote. */
export function lastLines(output: string): string {
  return output.trimEnd().split("\n").slice(-QUOTED_LINES).join("\n");
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** As 2026-01-31 14:05:09, in the person's own time zone. */
export function localTime(time: Date | string | number): string {
  const date = new Date(time);
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toJSON()?.slice(0, 19).replace("T", " ") ?? String(time);
}

export function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "  ");
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((row[j] ?? 0) + (a[i] === b[j] ? 0 : 1), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** The names most like a wrong one, best first. */
export function nearest(wrong: string, names: Iterable<string>, count = 1): string[] {
  const sought = wrong.toLowerCase().slice(0, 100);
  const distance = (name: string): number =>
    name.includes(sought) ? 1.5 : editDistance(sought, name.slice(0, 100));
  return [...new Set(names)]
    .map((name) => ({ name, distance: distance(name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ name }) => name);
}

/** ` Did you mean "x"?`, or nothing when there are no names. */
export function didYouMean(wrong: string, names: Iterable<string>, count = 1): string {
  const found = nearest(wrong, names, count).map((name) => `"${name}"`);
  return found.length > 0 ? ` Did you mean ${found.join(" or ")}?` : "";
}
