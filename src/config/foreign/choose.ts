// Which other tool's config a project gets.
import { basename } from "node:path";
import { shortPath } from "../../system/paths.ts";
import { settingsIn } from "../merge.ts";
import { foreignFilesIn } from "../other-tools.ts";
import { PROJECT_SCHEMA } from "../schema.ts";
import { type ConfiguredProject, configuredEntry, type ProjectPlace } from "../user-file.ts";
import { readBouquet } from "./bouquet.ts";
import { readCodeherd } from "./codeherd.ts";
import type { Reading } from "./reading.ts";
import { readSwarm, swarmRepositories } from "./swarm.ts";
import { readSwarmForge } from "./swarmforge.ts";
import { readWorkmux } from "./workmux.ts";

function codeherdReading(place: ProjectPlace): Reading | undefined {
  const readings = readCodeherd();
  const entry = configuredEntry(
    readings.flatMap((reading) => reading.entry ?? []),
    place,
  );
  return entry && readings.find((reading) => reading.entry === entry);
}

/** Two tools' defaults would contradict each other, so one is read: the first that speaks of this very project. */
async function worktreeTool(place: ProjectPlace): Promise<Reading | undefined> {
  const readers = [codeherdReading, readBouquet, () => readSwarm(place.root), readWorkmux];
  let general: Reading | undefined;
  for (const read of readers) {
    const reading = await read(place);
    if (reading && !reading.general) return reading;
    general = reading ?? general;
  }
  return general;
}

/** A SwarmForge team goes on top of whichever tool makes the worktrees. */
function withTeam(tool: Reading, team: Reading): Reading {
  const [below = [], above = []] = [tool, team].map(({ layers }) =>
    layers.flatMap((layer) => settingsIn(PROJECT_SCHEMA, layer)),
  );
  const overridden = below.flatMap(({ key, origin, value }) => {
    const winner = above.find((setting) => setting.key === key && setting.value !== value);
    return winner
      ? [`${shortPath(origin)}: its ${key} gives way to that of ${shortPath(winner.origin)}.`]
      : [];
  });
  return {
    entry: tool.entry,
    layers: [...tool.layers, ...team.layers],
    notes: [...tool.notes, ...team.notes, ...overridden],
  };
}

export async function readForeign(place: ProjectPlace): Promise<Reading | undefined> {
  const [tool, team] = [await worktreeTool(place), readSwarmForge(place.root)];
  const reading = tool && team ? withTeam(tool, team) : (tool ?? team);
  if (!reading) return undefined;
  const passedOver = foreignFilesIn(place)
    .filter((path) => !reading.layers.some(({ origin }) => origin === path))
    .map(
      (path) => `${shortPath(path)} is not read: ${shortPath(reading.layers[0]?.origin ?? "")} comes first.`,
    );
  return { ...reading, notes: [...new Set([...reading.notes, ...passedOver])] };
}

/** The projects that other tools' user files know. */
export async function foreignProjects(): Promise<ConfiguredProject[]> {
  return [
    ...readCodeherd().flatMap(({ entry }) => entry ?? []),
    ...(await swarmRepositories()).map((folder) => ({ name: basename(folder), folder, values: {} })),
  ];
}
