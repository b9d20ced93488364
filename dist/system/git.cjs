"use strict";
var import_errors = require("./errors.cjs");
var import_process = require("./process.cjs");
var import_wording = require("./wording.cjs");
const GIT_LOCATION_VARIABLES = [
  "GIT_DIR",
  "GIT_WORK_TREE",
  "GIT_INDEX_FILE",
  "GIT_COMMON_DIR",
  "GIT_PREFIX"
];
let inherited;
function gitEnvironment() {
  inherited ??= Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !GIT_LOCATION_VARIABLES.includes(name))
  );
  return { ...inherited, GIT_OPTIONAL_LOCKS: "0" };
}
function tryGit(cwd, args, options = {}) {
  return (0, import_process.run)("git", args, { ...options, cwd, env: { ...gitEnvironment(), ...options.env } });
}
function gitFailure(args, result) {
  const verb = args.find((arg, at) => !arg.startsWith("-") && args[at - 1] !== "-c");
  const output = (0, import_wording.plainOutput)(result.stderr || result.stdout);
  const hint = /(unable to|failed to|couldn't|could not|cannot) write|write error|diskspace/i.test(output) ? "\nSee whether the disk is full, then run the command again." : "";
  return new import_errors.HerdError("failed", `git ${verb} failed:
${(0, import_wording.indent)(output)}${hint}`);
}
async function git(cwd, args, options = {}) {
  const result = await tryGit(cwd, args, options);
  if (result.code !== 0) throw gitFailure(args, result);
  return result.stdout.replace(/\n$/, "");
}
async function gitList(cwd, args, options = {}) {
  return (await git(cwd, args, options)).split("\0").filter(Boolean);
}
async function listRefs(cwd, patterns) {
  const listing = await git(cwd, ["for-each-ref", "--format=%(refname) %(objectname)", ...patterns]);
  return new Map(
    listing.split("\n").filter(Boolean).map((line) => line.split(" "))
  );
}
async function isAncestor(cwd, ancestor, commit) {
  return (await tryGit(cwd, ["merge-base", "--is-ancestor", ancestor, commit])).code === 0;
}
async function resolveCommit(cwd, name) {
  if (name.startsWith("-")) return void 0;
  const { code, stdout } = await tryGit(cwd, ["rev-parse", "--quiet", "--verify", `${name}^{commit}`]);
  return code === 0 ? stdout.trim() : void 0;
}
module.exports = {
  GIT_LOCATION_VARIABLES: GIT_LOCATION_VARIABLES,
  git: git,
  gitEnvironment: gitEnvironment,
  gitFailure: gitFailure,
  gitList: gitList,
  isAncestor: isAncestor,
  listRefs: listRefs,
  resolveCommit: resolveCommit,
  tryGit: tryGit
};
