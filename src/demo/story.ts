// What the demo's three scripted agents do, each when its mail comes.

export interface Part {
  readonly role: string;
  /** What it says that it is doing. */
  readonly thinks: string;
  /** It shows the waiting state for a moment, as at a permission dialog. */
  readonly asks?: string;
  readonly writes: readonly [file: string, text: string];
  readonly commit: string;
  readonly next: string;
  readonly says: string;
}

export const REQUEST = "Please give the shop a greeting page.";
export const PAGE = "index.html";
export const GREETING = "Hello from the herd";

export const STORY: readonly Part[] = [
  {
    role: "architect",
    thinks: "Planning the page",
    writes: ["PLAN.md", `# Plan\n\n${PAGE} greets the visitor with "${GREETING}".\n`],
    commit: "Plan the greeting page",
    next: "coder",
    says: "The plan is in PLAN.md. Please build it.",
  },
  {
    role: "coder",
    thinks: "Building the page",
    asks: `Create ${PAGE}?`,
    writes: [PAGE, `<h1>${GREETING}</h1>\n`],
    commit: "Add the greeting page",
    next: "reviewer",
    says: "The page is built. Please review it.",
  },
  {
    role: "reviewer",
    thinks: "Checking the page against the plan",
    writes: ["REVIEW.md", `# Review\n\n${PAGE} follows the plan.\n`],
    commit: "Review the greeting page",
    next: "user",
    says: "The greeting page has passed review.",
  },
];
