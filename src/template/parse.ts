import { type Call, type Expression, parseExpression } from "./expression.ts";
import { type Action, type Token, templateError, tokenise } from "./tokens.ts";

/** An expression, and the variable that takes its value, if any. */
export interface Evaluation {
  readonly line: number;
  readonly expression: Expression;
  readonly assign?: { readonly name: string; readonly declares: boolean };
}

export interface Branch extends Evaluation {
  readonly keyword: "if" | "with";
  readonly body: readonly Statement[];
  readonly otherwise: readonly Statement[];
}

export type Statement = string | Evaluation | Branch;

export interface Template {
  /** What an error calls it: a file, or a config key. */
  readonly name: string;
  readonly statements: readonly Statement[];
}

const MAX_DEPTH = 50;
const UNSUPPORTED = ["range", "define", "template", "block", "break", "continue"];

function keywordOf(tokens: readonly Token[]): string | undefined {
  return tokens[0]?.kind === "word" ? tokens[0].text : undefined;
}

export function parseTemplate(source: string, name: string): Template {
  const pieces = tokenise(source, name);
  let at = 0;

  function evaluation({ line, tokens }: Action): Evaluation {
    const [first, second] = tokens;
    const assigns = first?.kind === "variable" && (second?.text === ":=" || second?.text === "=");
    const expression = parseExpression(assigns ? tokens.slice(2) : tokens, (problem) => {
      throw templateError(name, line, problem);
    });
    return {
      line,
      expression,
      assign: assigns ? { name: first.text, declares: second.text === ":=" } : undefined,
    };
  }

  function branch({ line, tokens }: Action, depth: number): Branch {
    const keyword = keywordOf(tokens);
    if (keyword !== "if" && keyword !== "with")
      throw templateError(name, line, '"if" or "with" must follow "else".');
    if (depth >= MAX_DEPTH)
      throw templateError(name, line, `blocks nest deeper than the limit of ${MAX_DEPTH}.`);
    const head = { ...evaluation({ line, tokens: tokens.slice(1) }), keyword } as const;
    const [body, stop] = block(depth + 1);
    const hasElse = stop !== undefined && keywordOf(stop.tokens) === "else";
    if (hasElse && stop.tokens.length > 1) {
      return { ...head, body, otherwise: [branch({ ...stop, tokens: stop.tokens.slice(1) }, depth + 1)] };
    }
    const [otherwise, end] = hasElse ? block(depth + 1) : [[], stop];
    if (end?.tokens.length !== 1 || keywordOf(end.tokens) !== "end") {
      throw templateError(name, line, `this "${keyword}" needs an {{ end }}.`);
    }
    return { ...head, body, otherwise };
  }

  function block(depth: number): [statements: Statement[], stoppedAt: Action | undefined] {
    const statements: Statement[] = [];
    for (let piece = pieces[at++]; piece !== undefined; piece = pieces[at++]) {
      if (typeof piece === "string") {
        statements.push(piece);
        continue;
      }
      const keyword = keywordOf(piece.tokens) ?? "";
      if (keyword === "else" || keyword === "end") return [statements, piece];
      if (UNSUPPORTED.includes(keyword)) {
        throw templateError(
          name,
          piece.line,
          `"${keyword}" is not supported. The blocks are "if" and "with".`,
        );
      }
      statements.push(keyword === "if" || keyword === "with" ? branch(piece, depth) : evaluation(piece));
    }
    return [statements, undefined];
  }

  const [statements, stray] = block(0);
  if (stray)
    throw templateError(name, stray.line, `this "${keywordOf(stray.tokens)}" has no "if" or "with".`);
  return { name, statements };
}

/** Every call in a template, whether or not its branch would be taken. */
export function callsIn(template: Template): Call[] {
  const within = (expression: Expression): Call[] =>
    expression.kind === "call" ? [expression, ...expression.args.flatMap(within)] : [];
  const visit = (statement: Statement): Call[] => {
    if (typeof statement === "string") return [];
    const inner = "body" in statement ? [...statement.body, ...statement.otherwise] : [];
    return [...within(statement.expression), ...inner.flatMap(visit)];
  };
  return template.statements.flatMap(visit);
}
