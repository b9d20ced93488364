import { LineCounter, parseDocument } from "yaml";
import { readText } from "../../../system/decode.ts";
import { HerdError } from "../../../system/errors.ts";
import { shortPath } from "../../../system/paths.ts";
import { isTable, type Table } from "../../check.ts";
import { pasteHint } from "../../paste-hint.ts";

export function readYaml(path: string): Table {
  const text = readText(path) ?? "";
  const fail = (line: number, problem: string): never => {
    throw new HerdError("usage", `${shortPath(path)}:${line}: ${problem}${pasteHint(text, line)}`);
  };
  const lineCounter = new LineCounter();
  // Every scalar is read as text, so that a branch called 1.10 or a value 007 stays as it was written.
  const options = { lineCounter, prettyErrors: false, merge: true, schema: "failsafe" } as const;
  const document = parseDocument(text, { ...options, customTags: ["null"] });
  const [error] = document.errors;
  if (error) fail(lineCounter.linePos(error.pos[0]).line, error.message);
  let values: unknown;
  try {
    // Through JSON, which refuses an alias that holds itself.
    values = JSON.parse(JSON.stringify(document.toJS() ?? {}));
  } catch (thrown) {
    fail(1, `its aliases cannot be resolved: ${(thrown as Error).message.split("\n")[0]}`);
  }
  return isTable(values) ? values : fail(1, 'expected lines of "key: value".');
}
