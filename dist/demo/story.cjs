"use strict";
const REQUEST = "Please give the shop a greeting page.";
const PAGE = "index.html";
const GREETING = "Hello from the herd";
const STORY = [
  {
    role: "architect",
    thinks: "Planning the page",
    writes: ["PLAN.md", `# Plan

${PAGE} greets the visitor with "${GREETING}".
`],
    commit: "Plan the greeting page",
    next: "coder",
    says: "The plan is in PLAN.md. Please build it."
  },
  {
    role: "coder",
    thinks: "Building the page",
    asks: `Create ${PAGE}?`,
    writes: [PAGE, `<h1>${GREETING}</h1>
`],
    commit: "Add the greeting page",
    next: "reviewer",
    says: "The page is built. Please review it."
  },
  {
    role: "reviewer",
    thinks: "Checking the page against the plan",
    writes: ["REVIEW.md", `# Review

${PAGE} follows the plan.
`],
    commit: "Review the greeting page",
    next: "user",
    says: "The greeting page has passed review."
  }
];
module.exports = {
  GREETING: GREETING,
  PAGE: PAGE,
  REQUEST: REQUEST,
  STORY: STORY
};
