// Builds dist/: a CommonJS file for each source file, so that a command loads only what it uses.
// esbuild's own splitting needs ES modules, which Node loads more slowly, and puts hashes in file names.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { build, transform } from "esbuild";
import { PROJECT_SCHEMA, USER_SCHEMA } from "../src/config/schema.ts";
import { jsonSchema } from "./json-schema.ts";
import { licenceNotices } from "./licences.ts";

const ROOT = resolve(import.meta.dirname, "..");
const SOURCE = join(ROOT, "src");
const OUT = resolve(process.argv[2] ?? join(ROOT, "dist"));

const COMMON = {
  platform: "node",
  format: "cjs",
  target: "node20",
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
  banner: '"use strict";',
  legalComments: "none",
} as const;

const files = new Map<string, string>();
/** From a file in vendor/ to the library paths that it holds. */
const libraries = new Map<string, Set<string>>();

const EXPORT_TABLE =
  /^var (\w+_exports) = \{\};\n(?:__export\(\1, \{\n([^}]*)\}\);\n)?module\.exports = __toCommonJS\(\1\);\n/m;
const EXPORT_HINT = /^\/\/ Annotate the CommonJS export names[^;]*;\n/m;
const OWN_DYNAMIC_IMPORT = /(?<==> )__toESM\((require\("(?:\.|node:)[^"]*"\))\)/g;
const HELPERS =
  /^var __(create|defProp|getOwnProp\w+|getProtoOf|hasOwnProp|toCommonJS) = .*\n|^var __(export|copyProps|toESM) = .*\n( .*\n)*[})].*\n/gm;

/** esbuild defines a getter for each export, which costs more than the rest of loading. No export of ours ever changes. */
function withPlainExports(code: string): string {
  const table = EXPORT_TABLE.exec(code);
  const body = code.replace(EXPORT_TABLE, "").replace(EXPORT_HINT, "").replace(OWN_DYNAMIC_IMPORT, "$1");
  const exports = table ? `module.exports = {\n${(table[2] ?? "").replaceAll("() => ", "")}};\n` : "";
  return (body.includes("__toESM(") ? body : body.replace(HELPERS, "")) + exports;
}

/** esbuild leaves these in regular expressions. One alone makes V8 keep a whole script at two bytes a character. */
function inAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function vendorFile(library: string): string {
  // The MCP SDK must get schemas from the copy of zod that it uses itself.
  const [name = ""] = (library === "zod" ? "modelcontextprotocol" : library).replace("@", "").split("/");
  return `vendor/${name}.cjs`;
}

async function compile(module: string): Promise<string> {
  const { code } = await transform(readFileSync(join(SOURCE, module), "utf8"), {
    ...COMMON,
    loader: "ts",
    sourcefile: module,
  });
  return inAscii(withPlainExports(code)).replace(/\brequire\("(?!node:)([^"]+)"\)/g, (_, name: string) => {
    if (name.startsWith(".")) return `require("${name.replace(/\.ts$/, ".cjs")}")`;
    const vendor = vendorFile(name);
    libraries.set(vendor, (libraries.get(vendor) ?? new Set()).add(name));
    return `require("${relative(dirname(module), vendor)}")["${name}"]()`;
  });
}

const modules = readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter((file) =>
  /(?<!\.d)\.ts$/.test(file),
);
for (const module of modules.sort()) files.set(module.replace(/\.ts$/, ".cjs"), await compile(module));

const inputs = new Set<string>();
for (const [vendor, names] of libraries) {
  const table = [...names].sort().map((name) => `"${name}": () => require("${name}")`);
  const { outputFiles, metafile } = await build({
    ...COMMON,
    banner: { js: COMMON.banner },
    stdin: { contents: `module.exports = {\n${table.join(",\n")}\n};`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    // Each library's ES build, so that one that is reached by two routes is bundled once.
    mainFields: ["module", "main"],
    conditions: ["import"],
    loader: { ".wasm": "binary" },
    metafile: true,
    write: false,
  });
  files.set(vendor, outputFiles.map((file) => file.text).join(""));
  for (const input of Object.keys(metafile.inputs)) inputs.add(input);
}

files.set("config.schema.json", jsonSchema(PROJECT_SCHEMA));
files.set("user-config.schema.json", jsonSchema(USER_SCHEMA));
files.set("LICENSES.txt", licenceNotices(ROOT, inputs));

const entry = readFileSync(join(ROOT, "tools/entry.cjs"), "utf8");
const id = createHash("sha256")
  .update([entry, ...files.values()].join(""))
  .digest("hex")
  .slice(0, 12);
const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string };
files.set("build.json", `${JSON.stringify({ version, build: id })}\n`);
files.set("herd.cjs", entry.replace("<build>", id));

rmSync(OUT, { recursive: true, force: true });
for (const [name, contents] of files) {
  mkdirSync(dirname(join(OUT, name)), { recursive: true });
  writeFileSync(join(OUT, name), contents);
}
