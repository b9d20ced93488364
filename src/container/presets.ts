// What a starter holds, from the files that a repository has.
import { PRESET_IMAGES } from "../config/sections/container.ts";

export type Preset = keyof typeof PRESET_IMAGES;

export const PRESETS = Object.keys(PRESET_IMAGES) as readonly Preset[];

/** A file of the repository, or nothing if it has none of that name. */
export type ReadFile = (name: string) => string | undefined;

interface Starter {
  readonly packages?: readonly string[];
  readonly install?: string;
  readonly setup?: string;
  readonly volumes?: readonly string[];
  readonly app?: { readonly command: string; readonly port: number };
}

const PYTHON_FILES = ["pyproject.toml", "requirements.txt", "manage.py"];

/** Rails and Django projects often have a package.json too, so that one counts last. */
export function guessPreset(read: ReadFile): Preset {
  if (/\bgem\s+["']rails["']/.test(read("Gemfile") ?? "")) return "rails";
  if (PYTHON_FILES.some((name) => read(name) !== undefined)) return "python-web";
  return read("package.json") === undefined ? "generic" : "node-web";
}

const NODE_INSTALLS = [
  ["pnpm-lock.yaml", "npm install --global pnpm && pnpm install --frozen-lockfile"],
  ["yarn.lock", "yarn install --frozen-lockfile"],
  ["package-lock.json", "npm ci"],
] as const;

function nodeWeb(read: ReadFile): Starter {
  const dev = /"dev"\s*:\s*"((?:\\.|[^"\\])*)"/.exec(read("package.json") ?? "")?.[1];
  // These listen on loopback unless told, and other servers would refuse the flags.
  const flags = /\b(vite|astro|nuxt|nuxi|ng)\b/.test(dev ?? "") ? " -- --host 0.0.0.0 --port 3000" : "";
  return {
    install: NODE_INSTALLS.find(([lock]) => read(lock) !== undefined)?.[1] ?? "npm install",
    app: { command: dev === undefined ? "npm start" : `npm run dev${flags}`, port: 3000 },
  };
}

function pythonWeb(read: ReadFile): Starter {
  const hasList = read("requirements.txt") !== undefined && read("uv.lock") === undefined;
  const prefix = hasList ? "" : "uv run ";
  const install = hasList
    ? "pip install -r requirements.txt"
    : `pip install uv${read("uv.lock") === undefined ? "" : " && uv sync --frozen --no-install-project"}`;
  const needs = PYTHON_FILES.map((name) => read(name) ?? "").join("\n");
  const isDjango = read("manage.py") !== undefined;
  const server = isDjango
    ? "python manage.py runserver 0.0.0.0:8000"
    : /\bflask\b/i.test(needs)
      ? "flask run --host 0.0.0.0 --port 8000"
      : "uvicorn main:app --host 0.0.0.0 --port 8000 --reload";
  return {
    install,
    setup: isDjango ? `${prefix}python manage.py migrate` : undefined,
    app: { command: `PYTHONUNBUFFERED=1 ${prefix}${server}`, port: 8000 },
  };
}

const STARTERS: Readonly<Record<Preset, (read: ReadFile) => Starter>> = {
  "node-web": nodeWeb,
  "python-web": pythonWeb,
  rails: () => ({
    packages: ["build-essential", "libpq-dev", "libyaml-dev"],
    install: "bundle install",
    setup: "bin/rails db:prepare",
    volumes: ["storage"],
    app: { command: "bin/rails server --binding 0.0.0.0 --port 3000 --pid /tmp/server.pid", port: 3000 },
  }),
  generic: () => ({ volumes: ["/data"] }),
};

/** The table as TOML. A key that the preset leaves unset stands as a comment, to show that it exists. */
export function starterText(header: string, preset: Preset, read: ReadFile): string {
  const { packages, install, setup, volumes, app } = STARTERS[preset](read);
  const toml = (value: unknown): string => JSON.stringify(value).replaceAll('","', '", "');
  const line = (key: string, value: unknown, example: unknown, note: string): string =>
    `${value ? "" : "# "}${key} = ${toml(value ?? example)}  # ${note}`;
  const { command, port } = app ?? { command: "./serve --host 0.0.0.0", port: 8080 };
  return [
    `[${header}]  # from the ${preset} preset`,
    `image = ${toml(PRESET_IMAGES[preset])}`,
    line("packages", packages, ["libvips-dev"], "system packages"),
    line("install", install, "make deps", "sees the dependency files only, and is kept in an image"),
    line("setup", setup, "make db", "runs once per fresh volume"),
    line("env_file", undefined, ".env", "inside the repository"),
    line("volumes", volumes, ["/data"], "each workspace has its own"),
    `${app ? "" : "# "}processes.app = { command = ${toml(command)}, port = ${port} }  # must listen on 0.0.0.0`,
    "",
  ].join("\n");
}
