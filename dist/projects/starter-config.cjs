"use strict";
const FAMILIES = [
  [
    {
      name: "pnpm",
      signs: ["pnpm-lock.yaml"],
      install: "pnpm install --frozen-lockfile",
      clone: "node_modules"
    },
    { name: "yarn", signs: [".yarnrc.yml"], install: "yarn install --immutable", clone: "node_modules" },
    { name: "yarn", signs: ["yarn.lock"], install: "yarn install --frozen-lockfile", clone: "node_modules" },
    {
      name: "bun",
      signs: ["bun.lock", "bun.lockb"],
      install: "bun install --frozen-lockfile",
      clone: "node_modules"
    },
    // "npm ci" would begin by deleting the copy.
    { name: "npm", signs: ["package.json"], install: "npm install --no-save", clone: "node_modules" }
  ],
  [{ name: "uv", signs: ["uv.lock"], install: "uv sync --frozen", clone: ".venv" }],
  [{ name: "bundler", signs: ["Gemfile"], install: "bundle install", clone: "vendor/bundle" }],
  [{ name: "cargo", signs: ["Cargo.toml"], install: "cargo fetch", check: "cargo test" }],
  [{ name: "go", signs: ["go.mod"], install: "go mod download", check: "go test ./..." }]
];
const tomlList = (items) => `[${items.map((item) => JSON.stringify(item)).join(", ")}]`;
function commandsLine(key, commands, example) {
  if (commands.length === 0) return `# ${key} = "${example}"`;
  return `${key} = ${commands.length === 1 ? JSON.stringify(commands[0]) : tomlList(commands)}`;
}
function starterConfig({ has, scripts }) {
  const tools = FAMILIES.flatMap((family) => family.find(({ signs }) => signs.some(has)) ?? []);
  const runner = tools.find(({ clone: clone2 }) => clone2 === "node_modules")?.name;
  const clone = /* @__PURE__ */ new Set([...tools.flatMap((tool) => tool.clone ?? []), ...[".venv"].filter(has)]);
  const hasTests = typeof scripts.test === "string" && !scripts.test.includes("no test specified");
  const checks = [
    ...runner && hasTests ? [`${runner} run test`] : [],
    ...tools.flatMap(({ check }) => check ?? [])
  ];
  const server = runner && scripts.dev ? `${runner} run dev` : "./serve";
  return `${[
    "# How herd makes a new worktree ready. An ignored .env, .env.local and .envrc are copied anyway.",
    ...clone.size > 0 ? [`clone = ${tomlList([...clone])}`] : [],
    commandsLine(
      "install",
      tools.map(({ install }) => install),
      "make deps"
    ),
    commandsLine("check", checks, "make test"),
    "",
    "# [[services]]",
    '# name = "web"',
    `# command = 'PORT={{ port "web" }} ${server}'`
  ].join("\n")}
`;
}
module.exports = {
  starterConfig: starterConfig
};
