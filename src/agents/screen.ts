/** A stretch of one line that is drawn in one style. */
export interface Run {
  readonly text: string;
  readonly faint: boolean;
  readonly inverse: boolean;
  readonly background: string;
}

/** What a pane shows. */
export interface Screen {
  readonly title: string;
  readonly cursor: { readonly x: number; readonly y: number };
  /** Plain text, without trailing spaces and without the blank lines at the bottom. */
  readonly lines: readonly string[];
  readonly runs: readonly (readonly Run[])[];
}

type Style = Omit<Run, "text">;

const PLAIN: Style = { faint: false, inverse: false, background: "" };
const ESCAPE = /(\x1b\[[\d;:]*m)|\x1b\][^\x1b\x07]*(?:\x1b\\|\x07)|[\x0e\x0f]/;

/** The tmux format of the line that `parseScreen` expects above the output of `capture-pane -e`. */
export const SCREEN_HEAD = "#{cursor_x} #{cursor_y} #{pane_title}";

function restyle(before: Style, sequence: string): Style {
  const codes = sequence.slice(2, -1).split(";");
  let style = before;
  while (codes.length > 0) {
    const code = Number(codes.shift());
    const colour = [38, 48, 58].includes(code) ? codes.splice(0, codes[0] === "5" ? 2 : 4) : [code];
    if (code === 0) style = PLAIN;
    else if (code === 2 || code === 22) style = { ...style, faint: code === 2 };
    else if (code === 7 || code === 27) style = { ...style, inverse: code === 7 };
    else if (code === 49) style = { ...style, background: "" };
    else if ((code >= 40 && code <= 48) || code >= 100) style = { ...style, background: colour.join(";") };
  }
  return style;
}

export function parseScreen(captured: string): Screen {
  const [head = "", ...rows] = captured.split("\n");
  const [x, y, ...title] = head.split(" ");
  // tmux carries a style on from one line to the next.
  let style = PLAIN;
  const runs = rows.map((row) =>
    row.split(ESCAPE).flatMap((part, index): Run[] => {
      if (!part) return [];
      if (index % 2 === 0) return [{ ...style, text: part.replaceAll("\u00a0", " ") }];
      style = restyle(style, part);
      return [];
    }),
  );
  const lines = runs.map((line) => line.reduce((text, run) => text + run.text, "").trimEnd());
  lines.length = lines.findLastIndex(Boolean) + 1;
  return { title: title.join(" ").trim(), cursor: { x: Number(x), y: Number(y) }, lines, runs };
}

/** Lines as one sentence, so that a pattern matches wherever a narrow pane wrapped them. */
export function unwrap(lines: readonly string[]): string {
  return lines.join(" ").replace(/\s+/g, " ").trim();
}

export const isRule = (line: string): boolean => /^─{3}.*─$/.test(line);

/** What was typed in these rows. Placeholders and suggestions are faint, but for a cursor drawn on their first letter. */
export function typedText(screen: Screen, from: number, to: number): string {
  const isHint = (run: Run, next?: Run): boolean => run.faint || (run.inverse && next?.faint === true);
  const typed = (line: readonly Run[]): string =>
    line.map((run, index) => (isHint(run, line[index + 1]) ? "" : run.text)).join("");
  return unwrap(screen.runs.slice(from, to).map(typed));
}

/** The last block that starts with `bullet`, with the lines that hang under it. */
export function lastBlock(lines: readonly string[], bullet: RegExp, stop: RegExp): string {
  const start = lines.findLastIndex((line) => bullet.test(line));
  if (start < 0) return "";
  const rest = lines.slice(start + 1);
  const end = rest.findIndex((line) => stop.test(line) || !/^( {2}|$)/.test(line));
  const hanging = (end < 0 ? rest : rest.slice(0, end)).map((line) => line.slice(2));
  return [lines[start]?.replace(bullet, ""), ...hanging].join("\n").trim();
}
