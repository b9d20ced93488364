"use strict";
function question(parts) {
  return { kind: "question", text: "", options: [], selected: -1, scroll: 0, answer: () => {
  }, ...parts };
}
const YES_NO = [
  { key: "y", label: "Yes" },
  { key: "n", label: "No" }
];
module.exports = {
  YES_NO: YES_NO,
  question: question
};
