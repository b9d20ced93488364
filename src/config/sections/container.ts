import { isVariableName } from "../../system/shell.ts";
import { choice, commands, integer, list, map, table, text } from "../fields.ts";
import { doubledProblem, portRange, variables } from "./common.ts";

export const ENGINES = ["docker", "podman"] as const;

export const PRESET_IMAGES = {
  "node-web": "docker.io/library/node:22-bookworm-slim",
  "python-web": "docker.io/library/python:3.12-slim-bookworm",
  rails: "docker.io/library/ruby:3.3-slim-bookworm",
  generic: "docker.io/library/debian:bookworm-slim",
} as const;

// These two go into a Containerfile and onto the engine's command line, where they must stay one word.
const imageProblem = (image: string): string | undefined =>
  /^\w[\w./:@-]*$/.test(image) ? undefined : 'must name an image, as in "node:22-bookworm-slim"';
const packageProblem = (name: string): string | undefined =>
  /^\w[\w.+:=~@-]*$/.test(name) ? undefined : 'must name one package, as in "libvips-dev"';

const process = table("A process.", {
  // Not `required`: a later file may change the port alone.
  command: text("The shell command, a template. A server must listen on 0.0.0.0."),
  port: integer("The port that it listens on inside. It gets a leased port on the host.", 1, 65535),
});

export const container = table(
  "A container for each workspace.",
  {
    engine: choice("The engine's command. Default: docker, else podman.", ENGINES),
    image: text("The image to start from.", { problem: imageProblem }),
    packages: list("System packages for the base image.", text("A package.", { problem: packageProblem })),
    install: commands("Installs the dependencies, into an image keyed by the dependency files."),
    dependency_files: list(
      "The files that install reads, as git patterns. Default: the usual manifests and lock files.",
      text("A pattern."),
    ),
    setup: commands("Runs inside, before the processes, once per fresh volume."),
    env_file: text("A file of NAME=value lines, inside the repository."),
    env: variables("Variables for everything inside."),
    pass_env: list(
      "Your own variables that container panes and exec get, such as an agent's API key.",
      text("A variable's name.", {
        problem: (name) => (isVariableName(name) ? undefined : "must be letters, digits and _"),
      }),
    ),
    volumes: list(
      "Folders inside that each get a named volume. A relative one lies in the worktree.",
      text("A folder.", {
        problem: (path) =>
          /^\/*\.?\/*$|(^|\/)\.\.(\/|$)|:/.test(path)
            ? 'must be one folder inside the container, as in "/data"'
            : undefined,
      }),
      { problem: doubledProblem },
    ),
    processes: map("What runs inside, by name.", process, {
      problem: (all) => {
        const wrong = Object.keys(all).find((name) => !/^\w[\w-]{0,59}$/.test(name));
        return wrong === undefined ? undefined : `has "${wrong}", but a name is letters, digits, _ and -`;
      },
    }),
    port_range: portRange("Where its host ports come from. Default: ports.range."),
    compose: text("A Compose file to run in place of all the above, relative to the worktree."),
    service: text("The Compose service that exec enters, and that container panes run in."),
  },
  { guarded: true },
);
