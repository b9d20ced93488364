"use strict";
var import_node_os = require("node:os");
var import_node_path = require("node:path");
const INSTALL_DIR = (0, import_node_path.dirname)((0, import_node_path.dirname)(__dirname));
const BIN_DIR = (0, import_node_path.join)(INSTALL_DIR, "scripts");
const LAUNCHER = (0, import_node_path.join)(BIN_DIR, "herd");
function home() {
  return process.env.HOME || (0, import_node_os.homedir)();
}
function under(folder, name) {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}
function xdgDir(variable, fallback) {
  const value = process.env[variable];
  return value && (0, import_node_path.isAbsolute)(value) ? value : under(home(), fallback);
}
function stateDir() {
  return under(xdgDir("XDG_STATE_HOME", ".local/state"), "herd");
}
function configDir() {
  return under(xdgDir("XDG_CONFIG_HOME", ".config"), "herd");
}
function expandPath(path, from) {
  return path === "~" || path.startsWith("~/") ? (0, import_node_path.join)(home(), path.slice(1)) : (0, import_node_path.resolve)(from, path);
}
function shortPath(path) {
  return home() !== "/" && isInside(home(), path) ? (0, import_node_path.join)("~", (0, import_node_path.relative)(home(), path)) : path;
}
function isInside(folder, path) {
  const way = (0, import_node_path.relative)(folder, path);
  return way !== ".." && !way.startsWith("../");
}
module.exports = {
  BIN_DIR: BIN_DIR,
  INSTALL_DIR: INSTALL_DIR,
  LAUNCHER: LAUNCHER,
  configDir: configDir,
  expandPath: expandPath,
  home: home,
  isInside: isInside,
  shortPath: shortPath,
  stateDir: stateDir,
  under: under,
  xdgDir: xdgDir
};
