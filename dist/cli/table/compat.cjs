"use strict";
var import_command = require("../command.cjs");
const COMPAT_COMMANDS = [
  {
    name: "import",
    group: "Projects",
    summary: "Write another tool's config as herd's own, and bring over its tasks.",
    details: "It reads codeherd, bouquet, Swarm, SwarmForge and workmux, and changes none of their files. Outside a project, it imports every project that codeherd or Swarm knows.",
    flags: {
      "dry-run": { doc: "Show what would be written, and write nothing." },
      links: { doc: "Also link ch, zproj, bouquet, swarm and swarmforge.sh to herd, in ~/.local/bin." },
      ...import_command.JSON_FLAG
    },
    example: "herd import --dry-run",
    load: async () => (await Promise.resolve().then(() => require("../commands/import.cjs"))).run
  },
  {
    name: "as",
    args: ["<tool>", "[words\u2026]"],
    summary: "Run another tool's command. The launcher does this when it is called by that tool's name.",
    example: "herd as zproj -- list",
    load: async () => (await Promise.resolve().then(() => require("../compat/as.cjs"))).run
  }
];
module.exports = {
  COMPAT_COMMANDS: COMPAT_COMMANDS
};
