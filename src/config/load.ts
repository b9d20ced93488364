import { type Layer, type Setting, settingsIn, toTable, withDefaults } from "./merge.ts";
import { type Config, PROJECT_SCHEMA } from "./schema.ts";
import { readSources, type Sources, variableLayers } from "./sources.ts";
import { readTrust, settingItem } from "./trust-store.ts";
import { type ProjectPlace, readUserFile } from "./user-file.ts";

export interface LoadedConfig extends Omit<Sources, "layers"> {
  /** In force: what still waits for trust is left out. */
  readonly config: Config;
  /** Every value that a source gave, in order. */
  readonly settings: readonly Setting[];
  readonly untrusted: readonly Setting[];
}

function settingsOf(layers: readonly Layer[]): Setting[] {
  return layers.flatMap((layer) => settingsIn(PROJECT_SCHEMA, layer));
}

function configFrom(settings: readonly Setting[]): Config {
  return withDefaults(PROJECT_SCHEMA, toTable(settings)) as Config;
}

export async function loadConfig(place: ProjectPlace): Promise<LoadedConfig> {
  const { layers, ...sources } = await readSources(place);
  const settings = settingsOf(layers);
  const guarded = settings.filter((setting) => setting.needsTrust);
  const trusted = guarded.length > 0 ? readTrust(place.commonDir).settings : [];
  const untrusted = guarded.filter((setting) => !trusted.includes(settingItem(setting).text));
  const config = configFrom(settings.filter((setting) => !untrusted.includes(setting)));
  return { ...sources, config, settings, untrusted };
}

/** The config outside any project. */
export function loadUserConfig(): LoadedConfig {
  const user = readUserFile();
  const settings = settingsOf([{ origin: user.path, values: user.values }, ...variableLayers()]);
  return { name: "", namedByUser: false, notes: [], config: configFrom(settings), settings, untrusted: [] };
}
