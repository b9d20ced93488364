"use strict";
const DEPENDENCY_FOLDERS = "node_modules bower_components vendor Pods .venv venv".split(" ");
const BUILD_FOLDERS = `
  build _build target coverage .tox .direnv .gradle .next .nuxt .turbo .parcel-cache .zig-cache
  __pycache__ .pytest_cache .mypy_cache .ruff_cache`.trim().split(/\s+/);
const GENERATED_FOLDERS = ["dist", ".dart_tool", ".svelte-kit"];
module.exports = {
  BUILD_FOLDERS: BUILD_FOLDERS,
  DEPENDENCY_FOLDERS: DEPENDENCY_FOLDERS,
  GENERATED_FOLDERS: GENERATED_FOLDERS
};
