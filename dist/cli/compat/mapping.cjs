"use strict";
function passed(call, ...names) {
  return names.flatMap(
    (name) => call.options(name).map((value) => value === "" ? `--${name}` : `--${name}=${value}`)
  );
}
const FORCE_FLAG = {
  force: { short: "f", doc: 'Even with unsaved work, which "herd undo" restores.' }
};
const FROM_FLAG = { from: { value: "ref", doc: "Where a new branch starts." } };
module.exports = {
  FORCE_FLAG: FORCE_FLAG,
  FROM_FLAG: FROM_FLAG,
  passed: passed
};
