"use strict";
var import_command = require("../command.cjs");
const SERVICE_ARGS = ["[service]", "[workspace]"];
const ALL_SERVICES = "Without a service's name, it means all of them.";
const ENVIRONMENT_COMMANDS = [
  {
    name: "service ls",
    group: "Environment",
    args: ["[workspace]"],
    summary: "List a workspace's services, their states and ports.",
    details: "A port that accepts connections has a \u2713.",
    flags: { all: { short: "a", doc: "List those of every workspace of the project." }, ...import_command.JSON_FLAG },
    example: "herd service ls fix-login",
    menu: { key: "s", label: "List services" },
    load: async () => (await Promise.resolve().then(() => require("../commands/service.cjs"))).list
  },
  {
    name: "service start",
    group: "Environment",
    args: SERVICE_ARGS,
    summary: "Start a service that is not running.",
    details: ALL_SERVICES,
    example: "herd service start web",
    load: async () => (await Promise.resolve().then(() => require("../commands/service.cjs"))).start
  },
  {
    name: "service stop",
    group: "Environment",
    args: SERVICE_ARGS,
    summary: "Stop a service and all that it started.",
    details: `Its pane stays, with its output. ${ALL_SERVICES}`,
    example: "herd service stop web fix-login",
    load: async () => (await Promise.resolve().then(() => require("../commands/service.cjs"))).stop
  },
  {
    name: "service restart",
    group: "Environment",
    args: SERVICE_ARGS,
    summary: "Stop a service and start it again.",
    details: ALL_SERVICES,
    example: "herd service restart web",
    load: async () => (await Promise.resolve().then(() => require("../commands/service.cjs"))).restart
  },
  {
    name: "service logs",
    group: "Environment",
    args: SERVICE_ARGS,
    summary: "Print a service's output.",
    details: `It goes as far back as tmux's history-limit. ${ALL_SERVICES}`,
    flags: { lines: { value: "number", short: "n", doc: "Print only the last lines." }, ...import_command.JSON_FLAG },
    example: "herd service logs web --lines 20",
    load: async () => (await Promise.resolve().then(() => require("../commands/service.cjs"))).logs
  },
  {
    name: "logs",
    group: "herd",
    args: ["[workspace]"],
    summary: "Show each step's output, folder and exit code.",
    details: "Without a workspace it shows the whole project's, and herd's own failures.",
    flags: {
      last: { value: "number", short: "n", doc: "How many entries to show. Default: 50." },
      all: { short: "a", doc: "Show those of every project." },
      path: { doc: "Print the log file's path." },
      ...import_command.JSON_FLAG
    },
    example: "herd logs fix-login",
    load: async () => (await Promise.resolve().then(() => require("../commands/logs.cjs"))).run
  }
];
module.exports = {
  ENVIRONMENT_COMMANDS: ENVIRONMENT_COMMANDS
};
