"use strict";
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
const USUAL = [
  "package.json package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml pnpm-workspace.yaml",
  "bun.lock bun.lockb .npmrc .yarnrc.yml .yarn/releases/* patches/*.patch",
  "requirements*.txt requirements/*.txt pyproject.toml uv.lock poetry.lock Pipfile Pipfile.lock .python-version",
  "Gemfile Gemfile.lock *.gemspec .ruby-version",
  "go.mod go.sum Cargo.toml Cargo.lock composer.json composer.lock mix.exs mix.lock"
].flatMap((line) => line.split(" ").map((name) => `**/${name}`));
const INSTALLED_IN = {
  "package.json": "node_modules",
  "uv.lock": ".venv",
  "composer.json": "vendor"
};
function digestOf(...parts) {
  const hash = (0, import_node_crypto.createHash)("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 12);
}
function filesDigest(files) {
  return digestOf(...files.flatMap(({ path, contents }) => [path, contents]));
}
function withoutCredentials(path, contents) {
  if (!/^\.(npmrc|yarnrc\.yml)$/.test((0, import_node_path.basename)(path))) return contents;
  return Buffer.from(contents.toString().replace(/^.*(_auth|_password|npmAuth).*$/gim, ""));
}
async function dependencyFiles({ project, path: root }) {
  const { dependency_files: own, env_file: secrets = "" } = project.config.container;
  const patterns = (own.length > 0 ? own : USUAL).map((pattern) => `:(glob)${pattern}`);
  const listed = await (0, import_git.gitList)(root, ["ls-files", "-zco", "--exclude-standard", "--", ...patterns]);
  const real = (0, import_files.realPath)(root);
  const isPlainFile = (path) => (0, import_files.statIfPresent)((0, import_node_path.join)(real, path))?.isFile() === true && (0, import_files.realPath)((0, import_node_path.join)(real, path)) === (0, import_node_path.join)(real, path);
  return [...new Set(listed)].filter((path) => path !== (0, import_node_path.normalize)(secrets) && !/(^|\/)(node_modules|\.venv)\//.test(path)).filter(isPlainFile).sort().map((path) => ({ path, contents: withoutCredentials(path, (0, import_node_fs.readFileSync)((0, import_node_path.join)(real, path))) }));
}
function installedFolders(files) {
  const isVendored = (path) => /(^|\/)vendor\//.test(path);
  return files.filter(({ path }) => Object.hasOwn(INSTALLED_IN, (0, import_node_path.basename)(path)) && !isVendored(path)).map(({ path }) => (0, import_node_path.join)((0, import_node_path.dirname)(path), INSTALLED_IN[(0, import_node_path.basename)(path)] ?? ""));
}
module.exports = {
  dependencyFiles: dependencyFiles,
  digestOf: digestOf,
  filesDigest: filesDigest,
  installedFolders: installedFolders
};
