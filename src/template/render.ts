import { didYouMean } from "../system/wording.ts";
import type { Expression, Value } from "./expression.ts";
import { BUILT_IN, type TemplateFunction } from "./functions.ts";
import type { Statement, Template } from "./parse.ts";
import { templateError } from "./tokens.ts";

export interface TemplateScope {
  /** By name, without the dot. */
  readonly fields: Readonly<Record<string, Value>>;
  readonly functions: Readonly<Record<string, TemplateFunction>>;
}

/** The template's own text, or what an action gave. A command keeps the two apart. */
export type Part = string | { readonly value: string };

const MAX_OUTPUT = 4 * 1024 * 1024;

interface Frame {
  readonly variables: Map<string, Value>;
  /** What `.` stands for inside `with`. */
  readonly dot?: Value;
  readonly outer?: Frame;
}

function frameOf(name: string, frame: Frame | undefined): Frame | undefined {
  return !frame || frame.variables.has(name) ? frame : frameOf(name, frame.outer);
}

export function renderParts(template: Template, scope: TemplateScope): Part[] {
  const functions = new Map(Object.entries({ ...BUILT_IN, ...scope.functions }));
  const fields = new Map(Object.entries(scope.fields).map(([name, value]) => [`.${name}`, value]));
  const parts: Part[] = [];
  let line = 1;
  let produced = 0;

  function fail(problem: string): never {
    throw templateError(template.name, line, problem);
  }

  function counted(value: Value): Value {
    produced += String(value).length;
    return produced > MAX_OUTPUT ? fail("the output passes the limit of 4 MiB.") : value;
  }

  function evaluate(expression: Expression, frame: Frame): Value {
    if (expression.kind === "value") return expression.value;
    const { name } = expression;
    if (expression.kind === "call") {
      const names = [...functions.keys()].filter((known) => /^\w/.test(known));
      const call = functions.get(name) ?? fail(`there is no function "${name}".${didYouMean(name, names)}`);
      const args = expression.args.map((arg) => counted(evaluate(arg, frame)));
      return call(args, (problem) => fail(`"${name}" ${problem}.`));
    }
    if (name === ".") return frame.dot ?? fail('"." has a value only inside "with".');
    if (/^\$?\./.test(name)) {
      return (
        fields.get(name.replace("$", "")) ??
        fail(`there is no field ${name}.${didYouMean(name, fields.keys())}`)
      );
    }
    return (
      frameOf(name, frame)?.variables.get(name) ?? fail(`${name} is not set. Set it with {{ ${name} := … }}.`)
    );
  }

  function execute(statements: readonly Statement[], outer: Frame): void {
    for (const statement of statements) {
      if (typeof statement === "string") {
        parts.push(statement);
        continue;
      }
      line = statement.line;
      const frame: Frame = "body" in statement ? { variables: new Map(), dot: outer.dot, outer } : outer;
      const value = counted(evaluate(statement.expression, frame));
      const { assign } = statement;
      if (assign) {
        const owner = assign.declares ? frame : frameOf(assign.name, frame);
        (owner ?? fail(`${assign.name} is not set. Use := the first time.`)).variables.set(
          assign.name,
          value,
        );
      }
      if ("body" in statement) {
        const dot = value && statement.keyword === "with" ? value : frame.dot;
        execute(value ? statement.body : statement.otherwise, { ...frame, dot });
      } else if (!assign) parts.push({ value: String(value) });
    }
  }

  execute(template.statements, { variables: new Map() });
  return parts;
}

export function joinParts(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === "string" ? part : part.value)).join("");
}
