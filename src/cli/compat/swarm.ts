import { existsSync } from "node:fs";
import { REPOSITORY_FILES } from "../../config/other-tools.ts";
import { type Mapping, passed } from "./mapping.ts";
import { startTeam } from "./swarmforge.ts";

export const SWARM: readonly Mapping[] = [
  {
    name: "",
    summary: "herd dashboard; in a folder with swarmforge/, herd team up",
    to: async () => (existsSync(REPOSITORY_FILES.swarmforge[0]) ? startTeam(".") : ["dashboard"]),
  },
  ...["up", "down", "build", "status"].map((verb) => ({
    name: `container ${verb}`,
    summary: `herd container ${verb}`,
    to: () => ["container", verb],
  })),
  {
    name: "container logs",
    flags: { follow: { short: "f", doc: "Keep printing." } },
    summary: "herd container logs",
    to: (call) => ["container", "logs", ...passed(call, "follow")],
  },
];
