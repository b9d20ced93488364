import type { PortRange } from "../../ports/choose.ts";
import { isVariableName } from "../../system/shell.ts";
import { type Field, integer, list, map, text } from "../fields.ts";

export function variables(doc: string): Field<Readonly<Record<string, string>>> {
  return map(doc, text("The value, a template."), {
    guarded: true,
    problem: (values) => {
      const wrong = Object.keys(values).find((name) => !isVariableName(name));
      return wrong === undefined
        ? undefined
        : `has "${wrong}", but a variable's name is letters, digits and _`;
    },
  });
}

/** Whether a path, as written, could lie outside the repository. A template could render to anything. */
export function mayLeaveRepository(path: string): boolean {
  return /(^|:)\s*[/~]|\.\.|\{/.test(path);
}

export function roleProblem(role: string): string | undefined {
  if (role === "user") return 'cannot be "user", which is the address of the person';
  // An address is <workspace>:<role>.
  return /^[^:\p{Cc}]{1,60}$/u.test(role) ? undefined : 'must be 1 to 60 characters on one line, without ":"';
}

export function doubledProblem(names: readonly string[]): string | undefined {
  const doubled = names.find((name, at) => names.indexOf(name) < at);
  return doubled === undefined ? undefined : `has "${doubled}" twice. Give each its own name`;
}

export function portRange(doc: string): Field<PortRange | undefined> {
  const range = list(doc, integer("A port.", 1, 65535), {
    problem: ([low = 1, high = 0, extra]) =>
      low <= high && !extra ? undefined : "must be [low, high], as in [10000, 32767]",
  });
  return { ...range, fallback: undefined } as Field<PortRange | undefined>;
}
