/** The only examples that are not run: the page, the command without its comment, and why. */
export const EXCEPTIONS = [
  ["README.md", "npm cit", "It runs this test."],
  ["docs/architecture.md", "npm test", "It runs this test."],
  ["docs/architecture.md", ".ci/run", "It runs this test."],
  ["docs/architecture.md", "npm run bundle", "It rewrites dist/ under the other tests. CI runs its script."],
  ["docs/architecture.md", "npm install --prefix test/agents", "It needs the network. CI runs it."],
  ["docs/architecture.md", "node --import tsx --test test/mail/mail.test.ts", "The suite runs that file."],
  ["docs/reference.md", "herd demo", "It is slow, and the README runs the same."],
  ["docs/performance.md", "npm run bench", "It takes half an hour."],
  ["docs/performance.md", "npm run bench core rm", "It needs an idle machine."],
  [
    "docs/recovery.md",
    "HERD_TEST_FAULTS=all node --import tsx --test test/faults/*.test.ts",
    "The suite runs those files, with fewer steps.",
  ],
  [
    "docs/recovery.md",
    "SEED=100 RUNS=20 node --import tsx --test test/faults/model.test.ts",
    "The suite runs that file, with fewer seeds.",
  ],
];

/** The entry that covers this example, if any. */
export function exceptionFor(path, { text }) {
  return EXCEPTIONS.find(([page, command]) => page === path && command === text.replace(/ +# .*/, ""));
}
