"use strict";
var import_node_path = require("node:path");
var import_shell = require("../system/shell.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_names = require("./names.cjs");
const INSTALL_DIR = "/herd/install";
const HOME_DIR = "/herd/home";
const USER = `${process.getuid?.()}:${process.getgid?.()}`;
const runLine = (script) => `RUN ${JSON.stringify(["/bin/sh", "-ec", script])}`;
const ADD_PACKAGES = `add() {
  if command -v apt-get >/dev/null; then
    apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@" && rm -rf /var/lib/apt/lists/*
  elif command -v apk >/dev/null; then apk add --no-cache "$@"
  elif command -v dnf >/dev/null; then dnf install -y "$@" && dnf clean all
  else echo "This image has no apt-get, apk or dnf to install $* with."; return 1
  fi
}`;
function addUser() {
  const [uid] = USER.split(":");
  return `mkdir -p /etc; grep -qs '^[^:]*:[^:]*:${uid}:' /etc/passwd || echo 'herd:x:${USER}::${HOME_DIR}:/bin/sh' >>/etc/passwd`;
}
function baseOf(project) {
  const { image, packages } = project.config.container;
  const script = [
    ADD_PACKAGES,
    ...packages.length > 0 ? [`add ${(0, import_shell.quoteAll)(packages)}`] : [],
    'command -v git >/dev/null || add git ca-certificates || echo "herd: there will be no git inside."',
    addUser()
  ];
  const containerfile = [
    `FROM ${image}`,
    // First, so that what a failed build leaves can be found by it.
    `LABEL ${import_names.IMAGE_LABEL}=${(0, import_names.projectKey)(project)}`,
    "USER 0:0",
    runLine(script.join("\n"))
  ].join("\n");
  return { tag: `${(0, import_names.imageRepository)(project)}:base-${(0, import_dependencies.digestOf)(containerfile)}`, containerfile, files: [] };
}
const seedOf = ({ path }) => (0, import_node_path.isAbsolute)(path) ? path : (0, import_node_path.join)(INSTALL_DIR, path);
function recipeFor(project, dependencies) {
  const { install, volumes: listed } = project.config.container;
  const base = baseOf(project);
  const installed = install.length > 0 ? (0, import_dependencies.installedFolders)(dependencies) : [];
  const data = [HOME_DIR, ...listed.map((path) => (0, import_node_path.normalize)(path).replace(/\/$/, ""))];
  const volumes = [.../* @__PURE__ */ new Set([...data, ...installed])].map((path) => ({
    path,
    installed: installed.includes(path)
  }));
  const folders = (0, import_shell.quoteAll)([INSTALL_DIR, ...volumes.map(seedOf)]);
  const script = [
    ...install.map((command) => (0, import_shell.quoteAll)(["/bin/sh", "-c", command])),
    `mkdir -p ${folders}`,
    `chown -R ${USER} ${folders}`
  ];
  const containerfile = [
    `FROM ${base.tag}`,
    `WORKDIR ${INSTALL_DIR}`,
    "COPY files/ ./",
    runLine(script.join("\n"))
  ].join("\n");
  const tag = `${(0, import_names.imageRepository)(project)}:deps-${(0, import_dependencies.digestOf)(containerfile, (0, import_dependencies.filesDigest)(dependencies))}`;
  return { base, variant: { tag, containerfile, files: dependencies }, volumes };
}
module.exports = {
  HOME_DIR: HOME_DIR,
  INSTALL_DIR: INSTALL_DIR,
  USER: USER,
  recipeFor: recipeFor,
  seedOf: seedOf
};
