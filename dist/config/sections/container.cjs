"use strict";
var import_shell = require("../../system/shell.cjs");
var import_fields = require("../fields.cjs");
var import_common = require("./common.cjs");
const ENGINES = ["docker", "podman"];
const PRESET_IMAGES = {
  "node-web": "docker.io/library/node:22-bookworm-slim",
  "python-web": "docker.io/library/python:3.12-slim-bookworm",
  rails: "docker.io/library/ruby:3.3-slim-bookworm",
  generic: "docker.io/library/debian:bookworm-slim"
};
const imageProblem = (image) => /^\w[\w./:@-]*$/.test(image) ? void 0 : 'must name an image, as in "node:22-bookworm-slim"';
const packageProblem = (name) => /^\w[\w.+:=~@-]*$/.test(name) ? void 0 : 'must name one package, as in "libvips-dev"';
const process = (0, import_fields.table)("A process.", {
  // Not `required`: a later file may change the port alone.
  command: (0, import_fields.text)("The shell command, a template. A server must listen on 0.0.0.0."),
  port: (0, import_fields.integer)("The port that it listens on inside. It gets a leased port on the host.", 1, 65535)
});
const container = (0, import_fields.table)(
  "A container for each workspace.",
  {
    engine: (0, import_fields.choice)("The engine's command. Default: docker, else podman.", ENGINES),
    image: (0, import_fields.text)("The image to start from.", { problem: imageProblem }),
    packages: (0, import_fields.list)("System packages for the base image.", (0, import_fields.text)("A package.", { problem: packageProblem })),
    install: (0, import_fields.commands)("Installs the dependencies, into an image keyed by the dependency files."),
    dependency_files: (0, import_fields.list)(
      "The files that install reads, as git patterns. Default: the usual manifests and lock files.",
      (0, import_fields.text)("A pattern.")
    ),
    setup: (0, import_fields.commands)("Runs inside, before the processes, once per fresh volume."),
    env_file: (0, import_fields.text)("A file of NAME=value lines, inside the repository."),
    env: (0, import_common.variables)("Variables for everything inside."),
    pass_env: (0, import_fields.list)(
      "Your own variables that container panes and exec get, such as an agent's API key.",
      (0, import_fields.text)("A variable's name.", {
        problem: (name) => (0, import_shell.isVariableName)(name) ? void 0 : "must be letters, digits and _"
      })
    ),
    volumes: (0, import_fields.list)(
      "Folders inside that each get a named volume. A relative one lies in the worktree.",
      (0, import_fields.text)("A folder.", {
        problem: (path) => /^\/*\.?\/*$|(^|\/)\.\.(\/|$)|:/.test(path) ? 'must be one folder inside the container, as in "/data"' : void 0
      }),
      { problem: import_common.doubledProblem }
    ),
    processes: (0, import_fields.map)("What runs inside, by name.", process, {
      problem: (all) => {
        const wrong = Object.keys(all).find((name) => !/^\w[\w-]{0,59}$/.test(name));
        return wrong === void 0 ? void 0 : `has "${wrong}", but a name is letters, digits, _ and -`;
      }
    }),
    port_range: (0, import_common.portRange)("Where its host ports come from. Default: ports.range."),
    compose: (0, import_fields.text)("A Compose file to run in place of all the above, relative to the worktree."),
    service: (0, import_fields.text)("The Compose service that exec enters, and that container panes run in.")
  },
  { guarded: true }
);
module.exports = {
  ENGINES: ENGINES,
  PRESET_IMAGES: PRESET_IMAGES,
  container: container
};
