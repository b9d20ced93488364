// Builds dist/: one CommonJS file per source folder, in which a module runs only once it is asked for.
// esbuild's own splitting needs ES modules, which Node loads more slowly, and puts hashes in file names.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { PROJECT_SCHEMA, USER_SCHEMA } from "../src/config/schema.ts";
import { jsonSchema } from "./json-schema.ts";
import { licenceNotices } from "./licences.ts";

const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), "..");
const SOURCE = join(ROOT, "src");
const OUT = resolve(process.argv[2] ?? join(ROOT, "dist"));
const ENTRY = "cli/main.ts";

const chunkOf = (module: string): string => `${dirname(module).replaceAll("/", "-")}.cjs`;
const lookUp = (module: string): string => `require("./${chunkOf(module)}")["${module}"]()`;

/** Turns an import from another folder into a look-up in that folder's file. */
function acrossFolders(chunk: string): Plugin {
  return {
    name: "across-folders",
    setup(hooks): void {
      hooks.onResolve({ filter: /\.cjs$/, namespace: "herd" }, ({ path }) => ({ path, external: true }));
      hooks.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) => {
        const module = relative(SOURCE, resolve(resolveDir, path));
        return module.startsWith("..") || chunkOf(module) === chunk
          ? null
          : { path: module, namespace: "herd" };
      });
      hooks.onLoad({ filter: /./, namespace: "herd" }, ({ path }) => ({
        contents: `module.exports = ${lookUp(path)};`,
      }));
    },
  };
}

const modules = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
  .sort();
const files = new Map<string, string | Uint8Array>();
const inputs = new Set<string>();

for (const chunk of new Set(modules.map(chunkOf))) {
  const table = modules
    .filter((module) => chunkOf(module) === chunk)
    .map((module) => `"${module}": () => require("./${module}")`);
  const result = await build({
    stdin: { contents: `module.exports = {\n${table.join(",\n")}\n};`, resolveDir: SOURCE },
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    mainFields: ["module", "main"],
    supported: { "dynamic-import": false },
    loader: { ".wasm": "binary" },
    define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
    banner: { js: '"use strict";' },
    legalComments: "none",
    metafile: true,
    write: false,
    plugins: [acrossFolders(chunk)],
  });
  files.set(chunk, result.outputFiles.map((file) => file.text).join(""));
  for (const input of Object.keys(result.metafile.inputs)) inputs.add(input);
}

// This file must parse on any Node, so that an old one can hand back to the launcher's search.
files.set(
  "herd.cjs",
  `"use strict";
if (parseInt(process.versions.node, 10) >= 20) {
  ${lookUp(ENTRY)}.main(process.argv.slice(2));
} else {
  var again = ["--find-node"].concat(process.argv.slice(2));
  process.exit(require("child_process").spawnSync(__dirname + "/../scripts/herd", again, { stdio: "inherit" }).status);
}
`,
);
files.set("config.schema.json", jsonSchema(PROJECT_SCHEMA));
files.set("user-config.schema.json", jsonSchema(USER_SCHEMA));
files.set("LICENSES.txt", licenceNotices(ROOT, inputs));

const digest = createHash("sha256");
for (const contents of files.values()) digest.update(contents);
const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string };
files.set("build.json", `${JSON.stringify({ version, build: digest.digest("hex").slice(0, 12) })}\n`);

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
for (const [name, contents] of files) writeFileSync(join(OUT, name), contents);
