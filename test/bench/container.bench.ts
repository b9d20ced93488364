// `container up` with its images built, against the engine's own calls to make the same network and container.
import { addEngine, IMAGE, needsEngine } from "../support/engine.ts";
import { HERD } from "../support/world.ts";
import { call, inBenchWorld, RUNS, ratio } from "./measure.ts";

async function measure(name) {
  const { skip } = needsEngine(name);
  if (skip) {
    console.log(`container up, ${name}: skipped, since ${skip}`);
    return;
  }
  const config = `[container]
engine = "${name}"
image = "${IMAGE}"
install = "mkdir node_modules"
volumes = ["/data"]
processes.app = { command = "httpd -f -p 3000", port = 3000 }
`;
  await inBenchWorld({ config, files: { "package.json": "{}" } }, async (world) => {
    const engine = await addEngine(world, name);
    await world.herd("new", "ours", "--no-open");
    await world.herd("new", "bare", "--no-open");
    await world.herd("container", "up", "ours");
    await world.herd("container", "up", "bare");
    // The floor repeats, word for word, the calls that made the second workspace's network and container.
    const needed = ["network create", "run --detach"].map((start) =>
      engine
        .calls()
        .findLast((line) => line.startsWith(start))
        .split(" "),
    );
    world.exec("rm", [`${world.bin}/${name}`]);
    world.exec("ln", ["-s", engine.real, world.bin]);
    await ratio(`container up after down, ${name}`, {
      before: () => Promise.all(["ours", "bare"].map((branch) => world.herd("container", "down", branch))),
      subject: () => call(world, HERD, ["container", "up", "ours"]),
      floor: () => {
        for (const args of needed) call(world, name, args);
      },
      runs: Math.min(RUNS, 11),
      limit: 1.5,
    });
  });
}

export default async function () {
  for (const name of ["podman", "docker"]) await measure(name);
}
