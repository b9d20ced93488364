import { homedir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";

/** Where herd is installed. */
export const INSTALL_DIR: string = dirname(dirname(import.meta.dirname));
export const BIN_DIR: string = join(INSTALL_DIR, "scripts");
export const LAUNCHER: string = join(BIN_DIR, "herd");

export function home(): string {
  return process.env.HOME || homedir();
}

/** `path.join` for two parts that are clean already. Its tidying would be a tenth of a listing's time. */
export function under(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** The XDG specification says to ignore a relative value. */
export function xdgDir(variable: string, fallback: string): string {
  const value = process.env[variable];
  return value && isAbsolute(value) ? value : under(home(), fallback);
}

export function stateDir(): string {
  return under(xdgDir("XDG_STATE_HOME", ".local/state"), "herd");
}

export function configDir(): string {
  return under(xdgDir("XDG_CONFIG_HOME", ".config"), "herd");
}

/** Resolves a path that a user wrote, which may start with `~`. */
export function expandPath(path: string, from: string): string {
  return path === "~" || path.startsWith("~/") ? join(home(), path.slice(1)) : resolve(from, path);
}

/** A path as people write it, with `~` for their home. */
export function shortPath(path: string): string {
  return home() !== "/" && isInside(home(), path) ? join("~", relative(home(), path)) : path;
}

/** By name alone: no link is followed. A folder is inside itself. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith("../");
}
