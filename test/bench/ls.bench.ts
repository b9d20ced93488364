import { HERD } from "../support/world.ts";
import { call, inBenchWorld, nodeStart, ratio } from "./measure.ts";

export default () =>
  inBenchWorld({}, async (world) => {
    const paths = [world.repo];
    for (let at = 1; at < 50; at++) {
      call(world, HERD, ["new", `w${at}`, "--no-open"]);
      for (const text of ["one", "two"]) world.commit(world.path(`w${at}`), { [`w${at}.txt`]: text });
      paths.push(world.path(`w${at}`));
    }
    const measured = {
      subject: () => call(world, HERD, ["ls"]),
      floor() {
        nodeStart(world);
        const status = ["git", "-C", "{}", "status", "--porcelain"];
        call(world, "xargs", ["-0", "-P", "2", "-I", "{}", ...status], { input: paths.join("\0") });
      },
      limit: 1.5,
      aim: 1,
    };
    await ratio("ls of 50, each with commits", measured);
    // A new commit on the base makes every cached comparison useless.
    const before = (run) => world.commit(world.repo, { "base.txt": String(run) });
    await ratio("ls of 50, just after the base moved", { ...measured, before });
  });
