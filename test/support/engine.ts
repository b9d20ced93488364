// A real Podman with storage of its own inside a world, reached directly or through the real docker client.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { findProgram } from "../../src/system/process.ts";
import { eventually, needs, writeFiles } from "./world.ts";

export const IMAGE = "localhost/herd-test:1";

/** Options for a test that runs containers through `engine`. */
export function needsEngine(engine, ...more) {
  const { skip } = needs("podman", "runc", "busybox", engine, ...more);
  return {
    skip: skip || (process.getuid() !== 0 && "Podman with storage of its own is set up for root only"),
  };
}

/** busybox, and this machine's git with the libraries that it needs. No registry is asked. */
function importImage(world, folder, more) {
  const root = join(folder, "image");
  for (const name of ["bin", "tmp", "etc"]) mkdirSync(join(root, name), { recursive: true });
  execFileSync("chmod", ["1777", join(root, "tmp")]);
  const programs = { busybox: findProgram("busybox"), git: findProgram("git"), ...more };
  for (const [name, path] of Object.entries(programs)) {
    // A program keeps its place, since it may look for its libraries from there.
    const real = realpathSync(path);
    const libraries = spawnSync("ldd", [real], { encoding: "utf8" }).stdout.match(/\/\S+/g) ?? [];
    for (const file of [real, ...libraries]) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      copyFileSync(file, join(root, file));
    }
    if (real !== `/bin/${name}`) symlinkSync(real, join(root, "bin", name));
  }
  for (const name of world.exec("busybox", ["--list"]).split("\n"))
    if (name !== "busybox") symlinkSync("busybox", join(root, "bin", name));
  world.exec("tar", ["-C", root, "-cf", join(folder, "image.tar"), "."]);
  world.exec("podman", ["import", "--quiet", join(folder, "image.tar"), IMAGE]);
}

/** Podmans with separate storage give their bridges the same name, and the later one's ports then lead nowhere. */
async function waitForTurn(world) {
  // An abstract socket, which the system frees however its holder ends.
  const hold = async () => {
    const server = createServer().listen("\0herd-test-engine").unref();
    await once(server, "listening");
    return server;
  };
  const held = await eventually(hold, 20 * 60_000);
  world.onEnd(() => held.close());
}

/** Call it before the world's tmux server starts, since it adds to its environment. `programs` go in the image. */
export async function addEngine(world, name, programs = {}) {
  await waitForTurn(world);
  const folder = join(world.dir, "engine");
  const socket = join(folder, "socket");
  // A world cannot see the networks that a killed run left behind, so it takes addresses of its own.
  const subnet = `10.${100 + Math.floor(Math.random() * 150)}.${16 * Math.floor(Math.random() * 16)}.0/20`;
  writeFiles(folder, {
    "containers.conf": `[containers]
default_ulimits = ["nofile=1024:1024", "nproc=1024:1024"]
log_driver = "k8s-file"
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "file"
lock_type = "file"
tmp_dir = "${folder}/tmp"
[network]
network_backend = "netavark"
network_config_dir = "${folder}/networks"
default_subnet_pools = [{ base = "${subnet}", size = 24 }]
`,
    "storage.conf": `[storage]\ndriver = "overlay"\ngraphroot = "${folder}/graph"\nrunroot = "${folder}/run"\n`,
  });
  Object.assign(world.env, {
    CONTAINERS_CONF: join(folder, "containers.conf"),
    CONTAINERS_STORAGE_CONF: join(folder, "storage.conf"),
    DOCKER_HOST: `unix://${socket}`,
    DOCKER_BUILDKIT: "0",
  });
  const real = findProgram(name);
  // Notes each call's arguments, and hands it to the real command.
  const calls = join(folder, "calls");
  writeFiles(world.bin, { [name]: `#!/bin/sh\nprintf '%s\\n' "$*" >>${calls}\nexec ${real} "$@"\n` });
  const podman = (...args) => world.exec("podman", args);

  let service = null;
  const engine = {
    name,
    real,
    socket,
    call: (...args) => world.exec(real, args),
    calls: () => (existsSync(calls) ? readFileSync(calls, "utf8").split("\n").filter(Boolean) : []),
    /** The names of every container, network and volume, but for Podman's own network. */
    objects: () =>
      [
        podman("ps", "--all", "--format={{.Names}}"),
        podman("network", "ls", "--format={{.Name}}"),
        podman("volume", "ls", "--format={{.Name}}"),
      ]
        .flatMap((listing) => listing.split("\n"))
        .filter((object) => object && object !== "podman")
        .sort(),
    images: () => podman("images", "--format={{.Repository}}:{{.Tag}}").split("\n").sort(),
    async startService() {
      service = spawn("podman", ["system", "service", "--time=0", `unix://${socket}`], {
        env: world.env,
        stdio: "ignore",
      });
      await eventually(() => engine.call("version"));
    },
    async stopService() {
      const running = service;
      service = null;
      if (running) await new Promise((done) => running.on("exit", done).kill());
    },
  };
  world.onEnd(async () => {
    await world.killServer();
    await engine.stopService();
    podman("rm", "--all", "--force", "--time=0");
    podman("network", "prune", "--force");
    // The overlay driver mounts its folder on itself.
    spawnSync("umount", ["--recursive", join(folder, "graph/overlay")]);
  });
  importImage(world, folder, programs);
  if (name === "docker") await engine.startService();
  return engine;
}

/** What a workspace's exposed process serves. */
export function page(port, path = "/") {
  return eventually(async () => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { signal: AbortSignal.timeout(3000) });
    assert.equal(response.status, 200);
    return response.text();
  });
}
