"use strict";
const MAX_REPLACEMENT = 100;
function onText(example, apply) {
  return (args, fail) => {
    const texts = args.map(String);
    if (texts.length !== apply.length) fail(`is used as in {{ .Branch | ${example} }}`);
    if (texts.slice(0, -1).some((text) => text.length > MAX_REPLACEMENT))
      fail(`takes at most ${MAX_REPLACEMENT} characters in each value but the last`);
    return apply(...texts);
  };
}
function isAmong(set, character) {
  return [...set.matchAll(/(.)(?:-(.))?/gsu)].some(
    ([, low = "", high = low]) => low <= character && character <= high
  );
}
function sanitize(set, filler, text) {
  const allowed = new Map([...new Set(text)].map((character) => [character, isAmong(set, character)]));
  return [...text].map((character, at, all) => {
    if (allowed.get(character)) return character;
    return at === 0 || allowed.get(all[at - 1] ?? "") ? filler : "";
  }).join("");
}
const TEXT_FUNCTIONS = {
  replace: onText('replace "/" "_"', (old, fresh, text) => text.split(old).join(fresh)),
  trimPrefix: onText(
    'trimPrefix "feat/"',
    (prefix, text) => text.startsWith(prefix) ? text.slice(prefix.length) : text
  ),
  base: onText("base", (text) => text.slice(text.lastIndexOf("/") + 1)),
  sanitize: onText('sanitize "a-z0-9" "_"', sanitize)
};
module.exports = {
  TEXT_FUNCTIONS: TEXT_FUNCTIONS
};
