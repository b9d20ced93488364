import { parse, stringify, TomlError } from "smol-toml";
import { keyName, type Table } from "../../../config/check.ts";
import { readText } from "../../../system/decode.ts";
import { HerdError } from "../../../system/errors.ts";
import { shortPath } from "../../../system/paths.ts";

/** The user's file with a project's values added. It is edited as text, so that its comments stay. */
export function withEntry(
  path: string,
  name: string,
  values: Table,
  hasHeader: boolean,
): { whole: string; added: string } {
  const added = `${stringify({ projects: { [name]: values } }).trim()}\n`;
  const header = `[${keyName(["projects", name])}]`;
  const lines = (readText(path) ?? "").trimEnd().split("\n");
  const at = hasHeader ? lines.findIndex((line) => line.trim().startsWith(header)) : -1;
  let appended = added;
  // TOML allows a header once, so the plain keys go under the one that is there.
  if (at >= 0 && added.startsWith(header)) {
    const [plain = "", ...tables] = added.slice(header.length).split(/^(?=\[)/m);
    lines.splice(at + 1, 0, plain.trim());
    appended = tables.join("");
  }
  const whole = `${lines.join("\n")}\n\n${appended}`.trimStart();
  try {
    parse(whole);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new HerdError(
      "usage",
      `${header} cannot be added to ${shortPath(path)}: that name is taken there, or "projects" is written inline.\nChange it there, then import again.`,
    );
  }
  return { whole, added };
}
