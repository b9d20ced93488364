// The folders that an install or a build makes again, by name.

export const DEPENDENCY_FOLDERS: readonly string[] =
  "node_modules bower_components vendor Pods .venv venv".split(" ");

/** These are large, or hold the paths that they were built from. */
export const BUILD_FOLDERS: readonly string[] = `
  build _build target coverage .tox .direnv .gradle .next .nuxt .turbo .parcel-cache .zig-cache
  __pycache__ .pytest_cache .mypy_cache .ruff_cache`
  .trim()
  .split(/\s+/);

/** Generated too, but other code imports from them, and a project's check seldom makes them first. */
export const GENERATED_FOLDERS: readonly string[] = ["dist", ".dart_tool", ".svelte-kit"];
