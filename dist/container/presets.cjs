"use strict";
var import_container = require("../config/sections/container.cjs");
const PRESETS = Object.keys(import_container.PRESET_IMAGES);
const PYTHON_FILES = ["pyproject.toml", "requirements.txt", "manage.py"];
function guessPreset(read) {
  if (/\bgem\s+["']rails["']/.test(read("Gemfile") ?? "")) return "rails";
  if (PYTHON_FILES.some((name) => read(name) !== void 0)) return "python-web";
  return read("package.json") === void 0 ? "generic" : "node-web";
}
const NODE_INSTALLS = [
  ["pnpm-lock.yaml", "npm install --global pnpm && pnpm install --frozen-lockfile"],
  ["yarn.lock", "yarn install --frozen-lockfile"],
  ["package-lock.json", "npm ci"]
];
function nodeWeb(read) {
  const dev = /"dev"\s*:\s*"((?:\\.|[^"\\])*)"/.exec(read("package.json") ?? "")?.[1];
  const flags = /\b(vite|astro|nuxt|nuxi|ng)\b/.test(dev ?? "") ? " -- --host 0.0.0.0 --port 3000" : "";
  return {
    install: NODE_INSTALLS.find(([lock]) => read(lock) !== void 0)?.[1] ?? "npm install",
    app: { command: dev === void 0 ? "npm start" : `npm run dev${flags}`, port: 3e3 }
  };
}
function pythonWeb(read) {
  const hasList = read("requirements.txt") !== void 0 && read("uv.lock") === void 0;
  const prefix = hasList ? "" : "uv run ";
  const install = hasList ? "pip install -r requirements.txt" : `pip install uv${read("uv.lock") === void 0 ? "" : " && uv sync --frozen --no-install-project"}`;
  const needs = PYTHON_FILES.map((name) => read(name) ?? "").join("\n");
  const isDjango = read("manage.py") !== void 0;
  const server = isDjango ? "python manage.py runserver 0.0.0.0:8000" : /\bflask\b/i.test(needs) ? "flask run --host 0.0.0.0 --port 8000" : "uvicorn main:app --host 0.0.0.0 --port 8000 --reload";
  return {
    install,
    setup: isDjango ? `${prefix}python manage.py migrate` : void 0,
    app: { command: `PYTHONUNBUFFERED=1 ${prefix}${server}`, port: 8e3 }
  };
}
const STARTERS = {
  "node-web": nodeWeb,
  "python-web": pythonWeb,
  rails: () => ({
    packages: ["build-essential", "libpq-dev", "libyaml-dev"],
    install: "bundle install",
    setup: "bin/rails db:prepare",
    volumes: ["storage"],
    app: { command: "bin/rails server --binding 0.0.0.0 --port 3000 --pid /tmp/server.pid", port: 3e3 }
  }),
  generic: () => ({ volumes: ["/data"] })
};
function starterText(header, preset, read) {
  const { packages, install, setup, volumes, app } = STARTERS[preset](read);
  const toml = (value) => JSON.stringify(value).replaceAll('","', '", "');
  const line = (key, value, example, note) => `${value ? "" : "# "}${key} = ${toml(value ?? example)}  # ${note}`;
  const { command, port } = app ?? { command: "./serve --host 0.0.0.0", port: 8080 };
  return [
    `[${header}]  # from the ${preset} preset`,
    `image = ${toml(import_container.PRESET_IMAGES[preset])}`,
    line("packages", packages, ["libvips-dev"], "system packages"),
    line("install", install, "make deps", "sees the dependency files only, and is kept in an image"),
    line("setup", setup, "make db", "runs once per fresh volume"),
    line("env_file", void 0, ".env", "inside the repository"),
    line("volumes", volumes, ["/data"], "each workspace has its own"),
    `${app ? "" : "# "}processes.app = { command = ${toml(command)}, port = ${port} }  # must listen on 0.0.0.0`,
    ""
  ].join("\n");
}
module.exports = {
  PRESETS: PRESETS,
  guessPreset: guessPreset,
  starterText: starterText
};
