import { clip, type Line, lineWidth, skip, span, widthOf } from "../terminal/text.ts";

const textOf = (line: Line): string => line.map(({ text }) => text).join("");

/** Words that run over the edge go on in the next row. Rules, frames and what stands apart at the right are cut. */
function rewrapped(line: Line, width: number): Line[] {
  if (lineWidth(line) <= width) return [line];
  const [whole, head] = [textOf(line), textOf(clip(line, width, ""))];
  const edge = Math.max(0, head.length - 2);
  const end = edge + whole.slice(edge).search(/[ ─-▟]{3}|[ ─-▟]*$/);
  if (end <= head.length) return [line];
  const space = whole.lastIndexOf(" ", head.length);
  const kept = widthOf(space > head.length / 2 ? whole.slice(0, space + 1) : head);
  const indent = Math.min(/^[ ─-▟❯›●>]*(\d\. )?/.exec(whole)?.[0].length ?? 0, width >> 2);
  const rest = skip(clip(line, widthOf(whole.slice(0, end)), ""), kept);
  return [clip(line, kept, ""), ...rewrapped([span(" ".repeat(indent)), ...rest], width)];
}

/** If they pass `room`, as a dialog's may, gaps and rules give way to what it asks about. */
export function agentLines(lines: readonly Line[], width: number, room: number): Line[] {
  const wrapped = lines.flatMap((line) => rewrapped(line, width));
  return wrapped.length > room ? wrapped.filter((line) => /[^ ─-▟]/.test(textOf(line))) : wrapped;
}
