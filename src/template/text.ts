// Functions that reshape a name. The text comes last, so that each can stand in a pipeline.
// None takes a regular expression, with which a repository's template could hang herd.
import type { TemplateFunction } from "./functions.ts";

const MAX_REPLACEMENT = 100;

function onText(example: string, apply: (...args: string[]) => string): TemplateFunction {
  return (args, fail) => {
    const texts = args.map(String);
    if (texts.length !== apply.length) fail(`is used as in {{ .Branch | ${example} }}`);
    if (texts.slice(0, -1).some((text) => text.length > MAX_REPLACEMENT))
      fail(`takes at most ${MAX_REPLACEMENT} characters in each value but the last`);
    return apply(...texts);
  };
}

/** Whether a character is in a set such as `A-Za-z0-9-`. */
function isAmong(set: string, character: string): boolean {
  return [...set.matchAll(/(.)(?:-(.))?/gsu)].some(
    ([, low = "", high = low]) => low <= character && character <= high,
  );
}

function sanitize(set: string, filler: string, text: string): string {
  const allowed = new Map([...new Set(text)].map((character) => [character, isAmong(set, character)]));
  return [...text]
    .map((character, at, all) => {
      if (allowed.get(character)) return character;
      return at === 0 || allowed.get(all[at - 1] ?? "") ? filler : "";
    })
    .join("");
}

export const TEXT_FUNCTIONS: Readonly<Record<string, TemplateFunction>> = {
  replace: onText('replace "/" "_"', (old, fresh, text) => text.split(old).join(fresh)),
  trimPrefix: onText('trimPrefix "feat/"', (prefix, text) =>
    text.startsWith(prefix) ? text.slice(prefix.length) : text,
  ),
  base: onText("base", (text) => text.slice(text.lastIndexOf("/") + 1)),
  sanitize: onText('sanitize "a-z0-9" "_"', sanitize),
};
