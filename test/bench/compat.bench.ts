// What looking for other tools' files adds to every command in a project that has none.
import { join } from "node:path";
import { foreignVariables, mayHaveForeignConfig } from "../../src/config/other-tools.ts";
import { HERD } from "../support/world.ts";
import { call, figure, inBenchWorld, median, RUNS, timed } from "./measure.ts";

const CALLS = 100;

export default () =>
  inBenchWorld({}, async (world) => {
    const place = { root: world.repo, folder: world.repo, commonDir: join(world.repo, ".git") };
    const { HOME } = process.env;
    process.env.HOME = world.home;
    const [looks, news] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      const look = () =>
        Array.from({ length: CALLS }, () => [mayHaveForeignConfig(place), foreignVariables()]);
      looks.push((await timed(look)) / CALLS);
      news.push(await timed(() => call(world, HERD, ["new", "--detach", `b${run}`])));
    }
    process.env.HOME = HOME;
    figure("looking for other tools' files, as a share of new", (100 * median(looks)) / median(news), {
      limit: 1,
      unit: "%",
      detail: `${median(looks).toFixed(3)} ms / ${median(news).toFixed(1)} ms`,
    });
  });
