"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:cli/command.ts
var require_command = __commonJS({
  "herd:cli/command.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/command.ts"]();
  }
});

// herd:cli/keys/agents.ts
var require_agents = __commonJS({
  "herd:cli/keys/agents.ts"(exports2, module2) {
    module2.exports = require("./cli-keys.cjs")["cli/keys/agents.ts"]();
  }
});

// herd:cli/commands/send.ts
var require_send = __commonJS({
  "herd:cli/commands/send.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/send.ts"]();
  }
});

// herd:cli/commands/mail.ts
var require_mail = __commonJS({
  "herd:cli/commands/mail.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/mail.ts"]();
  }
});

// herd:cli/commands/agents.ts
var require_agents2 = __commonJS({
  "herd:cli/commands/agents.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/agents.ts"]();
  }
});

// herd:watcher/watch.ts
var require_watch = __commonJS({
  "herd:watcher/watch.ts"(exports2, module2) {
    module2.exports = require("./watcher.cjs")["watcher/watch.ts"]();
  }
});

// src/cli/table/agents.ts
var agents_exports = {};
__export(agents_exports, {
  AGENTS_COMMANDS: () => AGENTS_COMMANDS
});
var import_command, TIMEOUT_FLAG, ADDRESSES, AGENTS_COMMANDS;
var init_agents = __esm({
  "src/cli/table/agents.ts"() {
    "use strict";
    import_command = __toESM(require_command(), 1);
    TIMEOUT_FLAG = {
      timeout: { value: "secs", doc: "Give up after this long, with exit code 124." }
    };
    ADDRESSES = "An address is <workspace>, <workspace>:<role>, a team role, or user.";
    AGENTS_COMMANDS = [
      {
        name: "send",
        group: "Agents",
        args: ["[address]", "[text\u2026]"],
        summary: "Send mail to an agent. It arrives when the agent can take it.",
        details: `${ADDRESSES} With "-" as the text, it is read from stdin.`,
        flags: {
          all: { doc: "To every open agent of the project, in place of an address." },
          wait: { doc: "Return only when it has been taken." },
          ...TIMEOUT_FLAG,
          ...import_command.JSON_FLAG
        },
        example: 'herd send feat/login "rebase on main, then run the tests"',
        menu: { key: "p", label: "Prompt an agent" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_agents(), 1))).askSend,
        load: async () => (await Promise.resolve().then(() => __toESM(require_send(), 1))).send
      },
      {
        name: "ask",
        group: "Agents",
        args: ["[address]", "[text\u2026]"],
        summary: "Send mail, wait for the end of that turn, and print the answer.",
        details: `${ADDRESSES} With --all and no text, it asks for a status summary.`,
        flags: {
          all: { doc: "Ask every running agent of the project, in place of an address." },
          ...TIMEOUT_FLAG,
          ...import_command.JSON_FLAG
        },
        example: 'herd ask feat/login "which files did you change?"',
        load: async () => (await Promise.resolve().then(() => __toESM(require_send(), 1))).ask
      },
      {
        name: "inbox",
        group: "Agents",
        summary: "Read your own mail: an agent's in its pane, and otherwise the person's.",
        flags: { all: { doc: "Include mail that was read before." }, ...import_command.JSON_FLAG },
        example: "herd inbox",
        menu: { key: "i", label: "Read your mail" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_mail(), 1))).inbox
      },
      {
        name: "mail",
        group: "Agents",
        summary: "List the project's mail, and why each queued message waits.",
        flags: {
          all: { doc: "All that is kept, not only the last 20 beside the queue. --json implies it." },
          ...import_command.JSON_FLAG
        },
        example: "herd mail",
        menu: { key: "m", label: "List mail" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_mail(), 1))).mail
      },
      {
        name: "wait",
        group: "Agents",
        args: ["<address>"],
        summary: "Wait until an agent is idle, waiting or exited, and print which.",
        details: "An agent with mail still to take does not count as idle.",
        flags: {
          state: {
            value: "state",
            repeats: true,
            doc: "Wait for this state instead. Repeat it, or use commas, for several."
          },
          ...TIMEOUT_FLAG,
          ...import_command.JSON_FLAG
        },
        example: "herd wait feat/login --state idle --timeout 600",
        load: async () => (await Promise.resolve().then(() => __toESM(require_agents2(), 1))).wait
      },
      {
        name: "peek",
        group: "Agents",
        args: ["<address>"],
        summary: "Print what a pane shows.",
        flags: { lines: { value: "n", doc: "Its last n lines, from the scrollback if need be." }, ...import_command.JSON_FLAG },
        example: "herd peek feat/login --lines 20",
        load: async () => (await Promise.resolve().then(() => __toESM(require_agents2(), 1))).peek
      },
      {
        name: "next",
        group: "Agents",
        summary: "Go to the agent that has waited longest, or else one that finished unseen.",
        details: "Without a terminal, it only prints that agent's address.",
        flags: { client: { value: "name", doc: "The tmux client to move." }, ...import_command.JSON_FLAG },
        example: "herd next",
        menu: { key: "g", label: "Go to the agent that needs you" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_agents2(), 1))).next
      },
      {
        name: "accept",
        group: "Agents",
        args: ["<on|off>", "[workspace]"],
        summary: "Have herd answer a workspace's permission dialogs with yes-once.",
        details: 'It never answers a trust or login screen. "herd logs" has each command that it approved.',
        example: "herd accept on feat/login",
        menu: { key: "a", label: "Switch auto-accept" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_agents(), 1))).switchAccept,
        load: async () => (await Promise.resolve().then(() => __toESM(require_agents2(), 1))).accept
      },
      {
        name: "watcher",
        summary: "Watch this tmux server's agents. herd starts it by itself.",
        example: "herd watcher",
        load: async () => (await Promise.resolve().then(() => __toESM(require_watch(), 1))).watch
      }
    ];
  }
});

// herd:cli/commands/import.ts
var require_import = __commonJS({
  "herd:cli/commands/import.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/import.ts"]();
  }
});

// herd:cli/compat/as.ts
var require_as = __commonJS({
  "herd:cli/compat/as.ts"(exports2, module2) {
    module2.exports = require("./cli-compat.cjs")["cli/compat/as.ts"]();
  }
});

// src/cli/table/compat.ts
var compat_exports = {};
__export(compat_exports, {
  COMPAT_COMMANDS: () => COMPAT_COMMANDS
});
var import_command2, COMPAT_COMMANDS;
var init_compat = __esm({
  "src/cli/table/compat.ts"() {
    "use strict";
    import_command2 = __toESM(require_command(), 1);
    COMPAT_COMMANDS = [
      {
        name: "import",
        group: "Projects",
        summary: "Write another tool's config as herd's own, and bring over its tasks.",
        details: "It reads codeherd, bouquet, Swarm, SwarmForge and workmux, and changes none of their files. Outside a project, it imports every project that codeherd or Swarm knows.",
        flags: {
          "dry-run": { doc: "Show what would be written, and write nothing." },
          links: { doc: "Also link ch, zproj, bouquet, swarm and swarmforge.sh to herd, in ~/.local/bin." },
          ...import_command2.JSON_FLAG
        },
        example: "herd import --dry-run",
        load: async () => (await Promise.resolve().then(() => __toESM(require_import(), 1))).run
      },
      {
        name: "as",
        args: ["<tool>", "[words\u2026]"],
        summary: "Run another tool's command. The launcher does this when it is called by that tool's name.",
        example: "herd as zproj -- list",
        load: async () => (await Promise.resolve().then(() => __toESM(require_as(), 1))).run
      }
    ];
  }
});

// herd:cli/commands/container.ts
var require_container = __commonJS({
  "herd:cli/commands/container.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/container.ts"]();
  }
});

// src/cli/table/container.ts
var container_exports = {};
__export(container_exports, {
  CONTAINER_COMMANDS: () => CONTAINER_COMMANDS
});
var import_command3, handlers, CONTAINER_COMMANDS;
var init_container = __esm({
  "src/cli/table/container.ts"() {
    "use strict";
    import_command3 = __toESM(require_command(), 1);
    handlers = () => Promise.resolve().then(() => __toESM(require_container(), 1));
    CONTAINER_COMMANDS = [
      {
        name: "container init",
        group: "Environment",
        summary: "Write a first [container] table.",
        flags: {
          preset: {
            value: "name",
            doc: "node-web, python-web, rails or generic. Default: guessed from the files."
          },
          user: { doc: "Write it in your own config file, not in the repository's .herd.toml." },
          ...import_command3.JSON_FLAG
        },
        example: "herd container init --preset node-web",
        load: async () => (await handlers()).init
      },
      {
        name: "container path",
        group: "Environment",
        summary: "Print the file that holds [container], or would.",
        flags: { user: { doc: "Print your own config file." }, ...import_command3.JSON_FLAG },
        example: "herd container path",
        load: async () => (await handlers()).path
      },
      {
        name: "container build",
        group: "Environment",
        args: ["[workspace]"],
        summary: "Build the images that a workspace lacks.",
        flags: { "no-cache": { doc: "Build them again although they exist." }, ...import_command3.JSON_FLAG },
        example: "herd container build fix-login",
        load: async () => (await handlers()).build
      },
      {
        name: "container up",
        group: "Environment",
        args: ["[workspace]"],
        summary: "Start a workspace's container, building what is missing.",
        details: "A process that died starts again. A container whose image or config changed is replaced.",
        flags: import_command3.JSON_FLAG,
        example: "herd container up fix-login",
        load: async () => (await handlers()).up
      },
      {
        name: "container down",
        group: "Environment",
        args: ["[workspace]"],
        summary: "Remove a workspace's container. Its volumes stay.",
        example: "herd container down fix-login",
        load: async () => (await handlers()).down
      },
      {
        name: "container status",
        group: "Environment",
        args: ["[workspace]"],
        summary: "Show a container's processes, and whether its image is stale.",
        flags: import_command3.JSON_FLAG,
        example: "herd container status fix-login",
        load: async () => (await handlers()).status
      },
      {
        name: "container logs",
        group: "Environment",
        args: ["[workspace]"],
        summary: "Print what a container's processes wrote.",
        flags: {
          follow: { short: "f", doc: "Go on printing until the container stops." },
          tail: { value: "lines", doc: "Print only so many of the last lines." }
        },
        example: "herd container logs -f fix-login",
        load: async () => (await handlers()).logs
      },
      {
        name: "container exec",
        group: "Environment",
        args: ["[workspace]", "[command\u2026]"],
        summary: "Run a program, or a shell, inside a workspace's container.",
        details: 'Put "--" before the program. herd exits with its exit code.',
        flags: { service: { value: "name", doc: "The Compose service to enter." } },
        example: "herd container exec fix-login -- npm test",
        load: async () => (await handlers()).exec
      },
      {
        name: "container relay",
        args: ["<id>", "<role>", "<token>"],
        summary: "Run this pane's program in the container. herd starts it by itself.",
        example: "herd container relay id agent token",
        load: async () => (await handlers()).relay
      }
    ];
  }
});

// herd:cli/dashboard/open.ts
var require_open = __commonJS({
  "herd:cli/dashboard/open.ts"(exports2, module2) {
    module2.exports = require("./cli-dashboard.cjs")["cli/dashboard/open.ts"]();
  }
});

// herd:dashboard/jobs/serve.ts
var require_serve = __commonJS({
  "herd:dashboard/jobs/serve.ts"(exports2, module2) {
    module2.exports = require("./dashboard-jobs.cjs")["dashboard/jobs/serve.ts"]();
  }
});

// src/cli/table/dashboard.ts
var dashboard_exports = {};
__export(dashboard_exports, {
  DASHBOARD_COMMANDS: () => DASHBOARD_COMMANDS
});
var DASHBOARD_COMMANDS;
var init_dashboard = __esm({
  "src/cli/table/dashboard.ts"() {
    "use strict";
    DASHBOARD_COMMANDS = [
      {
        name: "dashboard",
        group: "herd",
        summary: "Show every project, agent and task, and act on them.",
        details: 'Bare "herd" on a terminal opens it too. In it, ? lists the keys and q leaves.',
        example: "herd dashboard --project shop",
        menu: { key: "h", label: "Dashboard" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_open(), 1))).open
      },
      {
        name: "dashboard-job",
        summary: "Do one of the dashboard's actions. The dashboard starts it by itself.",
        example: "herd dashboard-job",
        load: async () => (await Promise.resolve().then(() => __toESM(require_serve(), 1))).serveJob
      }
    ];
  }
});

// herd:cli/commands/service.ts
var require_service = __commonJS({
  "herd:cli/commands/service.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/service.ts"]();
  }
});

// herd:cli/commands/logs.ts
var require_logs = __commonJS({
  "herd:cli/commands/logs.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/logs.ts"]();
  }
});

// src/cli/table/environment.ts
var environment_exports = {};
__export(environment_exports, {
  ENVIRONMENT_COMMANDS: () => ENVIRONMENT_COMMANDS
});
var import_command4, SERVICE_ARGS, ALL_SERVICES, ENVIRONMENT_COMMANDS;
var init_environment = __esm({
  "src/cli/table/environment.ts"() {
    "use strict";
    import_command4 = __toESM(require_command(), 1);
    SERVICE_ARGS = ["[service]", "[workspace]"];
    ALL_SERVICES = "Without a service's name, it means all of them.";
    ENVIRONMENT_COMMANDS = [
      {
        name: "service ls",
        group: "Environment",
        args: ["[workspace]"],
        summary: "List a workspace's services, their states and ports.",
        details: "A port that accepts connections has a \u2713.",
        flags: { all: { short: "a", doc: "List those of every workspace of the project." }, ...import_command4.JSON_FLAG },
        example: "herd service ls fix-login",
        menu: { key: "s", label: "List services" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_service(), 1))).list
      },
      {
        name: "service start",
        group: "Environment",
        args: SERVICE_ARGS,
        summary: "Start a service that is not running.",
        details: ALL_SERVICES,
        example: "herd service start web",
        load: async () => (await Promise.resolve().then(() => __toESM(require_service(), 1))).start
      },
      {
        name: "service stop",
        group: "Environment",
        args: SERVICE_ARGS,
        summary: "Stop a service and all that it started.",
        details: `Its pane stays, with its output. ${ALL_SERVICES}`,
        example: "herd service stop web fix-login",
        load: async () => (await Promise.resolve().then(() => __toESM(require_service(), 1))).stop
      },
      {
        name: "service restart",
        group: "Environment",
        args: SERVICE_ARGS,
        summary: "Stop a service and start it again.",
        details: ALL_SERVICES,
        example: "herd service restart web",
        load: async () => (await Promise.resolve().then(() => __toESM(require_service(), 1))).restart
      },
      {
        name: "service logs",
        group: "Environment",
        args: SERVICE_ARGS,
        summary: "Print a service's output.",
        details: `It goes as far back as tmux's history-limit. ${ALL_SERVICES}`,
        flags: { lines: { value: "number", short: "n", doc: "Print only the last lines." }, ...import_command4.JSON_FLAG },
        example: "herd service logs web --lines 20",
        load: async () => (await Promise.resolve().then(() => __toESM(require_service(), 1))).logs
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
          ...import_command4.JSON_FLAG
        },
        example: "herd logs fix-login",
        load: async () => (await Promise.resolve().then(() => __toESM(require_logs(), 1))).run
      }
    ];
  }
});

// herd:cli/commands/trust.ts
var require_trust = __commonJS({
  "herd:cli/commands/trust.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/trust.ts"]();
  }
});

// herd:cli/commands/mcp.ts
var require_mcp = __commonJS({
  "herd:cli/commands/mcp.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/mcp.ts"]();
  }
});

// herd:cli/commands/demo.ts
var require_demo = __commonJS({
  "herd:cli/commands/demo.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/demo.ts"]();
  }
});

// herd:cli/commands/doctor.ts
var require_doctor = __commonJS({
  "herd:cli/commands/doctor.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/doctor.ts"]();
  }
});

// herd:cli/commands/config.ts
var require_config = __commonJS({
  "herd:cli/commands/config.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/config.ts"]();
  }
});

// herd:cli/keys/press.ts
var require_press = __commonJS({
  "herd:cli/keys/press.ts"(exports2, module2) {
    module2.exports = require("./cli-keys.cjs")["cli/keys/press.ts"]();
  }
});

// herd:cli/keys/menu.ts
var require_menu = __commonJS({
  "herd:cli/keys/menu.ts"(exports2, module2) {
    module2.exports = require("./cli-keys.cjs")["cli/keys/menu.ts"]();
  }
});

// src/cli/table/herd.ts
var herd_exports = {};
__export(herd_exports, {
  HERD_COMMANDS: () => HERD_COMMANDS
});
var import_command5, HERD_COMMANDS;
var init_herd = __esm({
  "src/cli/table/herd.ts"() {
    "use strict";
    import_command5 = __toESM(require_command(), 1);
    HERD_COMMANDS = [
      {
        name: "trust",
        group: "Projects",
        summary: "Let this repository's config and templates run.",
        details: "It prints what it trusts. A later change to any of that asks again.",
        flags: {
          "dry-run": { doc: "Only show what waits for trust." },
          revoke: { doc: "Take all trust back." },
          ...import_command5.JSON_FLAG
        },
        example: "herd trust",
        load: async () => (await Promise.resolve().then(() => __toESM(require_trust(), 1))).run
      },
      {
        name: "mcp",
        group: "Agents",
        summary: "Serve herd's operations as MCP tools, over stdio.",
        details: "herd gives it to the agents that it starts, so that one in a sandbox can still send mail.",
        example: "herd mcp",
        load: async () => (await Promise.resolve().then(() => __toESM(require_mcp(), 1))).run
      },
      {
        name: "demo",
        group: "herd",
        summary: "Watch three scripted agents work as a team. It needs no API key.",
        details: "It has its own tmux server, state and repository, and removes them at the end. Without a terminal it prints what happened, and exits 0 only if all of it did.",
        example: "herd demo",
        load: async () => (await Promise.resolve().then(() => __toESM(require_demo(), 1))).demo
      },
      {
        name: "demo-actor",
        args: ["<agent|server>"],
        summary: "Play a part in the demo.",
        example: "herd demo-actor agent",
        load: async () => (await Promise.resolve().then(() => __toESM(require_demo(), 1))).actor
      },
      {
        name: "doctor",
        group: "herd",
        summary: "Check the set-up, and say how to fix what is wrong.",
        details: "It exits 1 if something keeps herd from working.",
        flags: import_command5.JSON_FLAG,
        example: "herd doctor",
        menu: { key: "d", label: "Check the set-up" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_doctor(), 1))).run
      },
      {
        name: "config",
        group: "herd",
        summary: "Show each config value, and where it comes from.",
        flags: import_command5.JSON_FLAG,
        example: "herd config",
        load: async () => (await Promise.resolve().then(() => __toESM(require_config(), 1))).run
      },
      {
        name: "key",
        args: ["<command\u2026>"],
        summary: "Run what a key or a menu entry does.",
        example: "herd key new",
        load: async () => (await Promise.resolve().then(() => __toESM(require_press(), 1))).press
      },
      {
        name: "menu",
        args: ["<client>"],
        summary: "Show the menu on a tmux client.",
        example: "herd menu /dev/pts/1",
        load: async () => (await Promise.resolve().then(() => __toESM(require_menu(), 1))).showMenu
      }
    ];
  }
});

// herd:cli/keys/workspaces.ts
var require_workspaces = __commonJS({
  "herd:cli/keys/workspaces.ts"(exports2, module2) {
    module2.exports = require("./cli-keys.cjs")["cli/keys/workspaces.ts"]();
  }
});

// herd:cli/commands/new.ts
var require_new = __commonJS({
  "herd:cli/commands/new.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/new.ts"]();
  }
});

// herd:cli/commands/open.ts
var require_open2 = __commonJS({
  "herd:cli/commands/open.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/open.ts"]();
  }
});

// herd:cli/commands/close.ts
var require_close = __commonJS({
  "herd:cli/commands/close.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/close.ts"]();
  }
});

// herd:cli/commands/ls.ts
var require_ls = __commonJS({
  "herd:cli/commands/ls.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/ls.ts"]();
  }
});

// herd:cli/commands/exec.ts
var require_exec = __commonJS({
  "herd:cli/commands/exec.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/exec.ts"]();
  }
});

// herd:cli/commands/ports.ts
var require_ports = __commonJS({
  "herd:cli/commands/ports.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/ports.ts"]();
  }
});

// herd:cli/commands/render.ts
var require_render = __commonJS({
  "herd:cli/commands/render.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/render.ts"]();
  }
});

// src/cli/table/workspaces.ts
var workspaces_exports = {};
__export(workspaces_exports, {
  LAUNCH_FLAGS: () => LAUNCH_FLAGS,
  WORKSPACES_COMMANDS: () => WORKSPACES_COMMANDS
});
var import_command6, LAUNCH_FLAGS, WORKSPACES_COMMANDS;
var init_workspaces = __esm({
  "src/cli/table/workspaces.ts"() {
    "use strict";
    import_command6 = __toESM(require_command(), 1);
    LAUNCH_FLAGS = {
      agent: { value: "agent", doc: "The agent to start: an [agents] name or a command." },
      shell: { doc: "Start a shell in place of the agent." },
      layout: { value: "layout", doc: "solo, pair, dev, or a [layouts] name." },
      prompt: { value: "text", doc: "The agent's first prompt." },
      "prompt-file": { value: "file", doc: 'Read the first prompt from a file, or "-" for stdin.' },
      detach: { short: "d", doc: "Open the window without going to it." }
    };
    WORKSPACES_COMMANDS = [
      {
        name: "new",
        group: "Workspaces",
        args: ["[branch]"],
        summary: "Give a branch its worktree, ports, files and agent.",
        details: "The branch may be new, local, or only on a remote that was fetched. If it has a workspace already, that one opens.",
        flags: {
          from: { value: "ref", doc: "Where a new branch starts. Default: the base." },
          pr: { value: "number", doc: "Start from a pull request. The branch's name is then optional." },
          "trust-pr": { doc: "Prepare and start a pull request from a fork without asking." },
          ...LAUNCH_FLAGS,
          container: { doc: "Start its container too." },
          "no-open": { doc: "Make no window." },
          ...import_command6.JSON_FLAG
        },
        example: 'herd new fix-login --prompt "Fix the login redirect"',
        menu: { key: "n", label: "New workspace" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_workspaces(), 1))).askNew,
        load: async () => (await Promise.resolve().then(() => __toESM(require_new(), 1))).run
      },
      {
        name: "open",
        group: "Workspaces",
        args: ["[workspace]"],
        summary: "Go to a workspace, starting what it lacks.",
        details: "A failed preparation carries on from the step that failed. An agent that exited starts again, with its conversation where it can.",
        flags: {
          all: { doc: "Bring back every window that was open, as after a reboot." },
          ...LAUNCH_FLAGS,
          ...import_command6.JSON_FLAG
        },
        example: "herd open fix-login",
        menu: { key: "o", label: "Open a workspace, or restart its agent" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_workspaces(), 1))).askOpen,
        load: async () => (await Promise.resolve().then(() => __toESM(require_open2(), 1))).run
      },
      {
        name: "close",
        group: "Workspaces",
        args: ["[workspace]"],
        summary: "Close a workspace's window. Its files stay.",
        flags: { all: { doc: "Close every workspace of the project." } },
        example: "herd close fix-login",
        menu: { key: "c", label: "Close this workspace" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_workspaces(), 1))).askClose,
        load: async () => (await Promise.resolve().then(() => __toESM(require_close(), 1))).run
      },
      {
        name: "ls",
        group: "Workspaces",
        summary: "List the workspaces.",
        details: "A port that accepts connections has a \u2713. Outside any project, it lists those of every known project.",
        flags: { all: { short: "a", doc: "List those of every known project." }, ...import_command6.JSON_FLAG },
        example: "herd ls --json",
        menu: { key: "l", label: "List workspaces" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_ls(), 1))).list
      },
      {
        name: "show",
        group: "Workspaces",
        args: ["[workspace]"],
        summary: "Show one workspace, and why it failed if it did.",
        flags: import_command6.JSON_FLAG,
        example: "herd show fix-login",
        menu: { key: "S", label: "Show this workspace" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_ls(), 1))).show
      },
      {
        name: "exec",
        group: "Workspaces",
        args: ["<workspace>", "<command\u2026>"],
        summary: "Run a program in a workspace, with its variables.",
        details: 'Put "--" before the program. herd exits with its exit code.',
        example: "herd exec fix-login -- npm test",
        load: async () => (await Promise.resolve().then(() => __toESM(require_exec(), 1))).run
      },
      {
        name: "port",
        group: "Environment",
        args: ["<name>", "[workspace]"],
        summary: "Print a workspace's port, leasing it if it is new.",
        flags: import_command6.JSON_FLAG,
        example: "herd port web",
        load: async () => (await Promise.resolve().then(() => __toESM(require_ports(), 1))).port
      },
      {
        name: "ports",
        group: "Environment",
        summary: "List the leased ports.",
        flags: { all: { short: "a", doc: "List those of every project." }, ...import_command6.JSON_FLAG },
        example: "herd ports",
        menu: { key: "t", label: "List ports" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_ports(), 1))).ports
      },
      {
        name: "render",
        group: "Environment",
        args: ["[workspace]"],
        summary: "Render the *.herd templates again.",
        details: "A tracked or hand-edited file is left as it is, and the exit code is then 3.",
        flags: import_command6.JSON_FLAG,
        example: "herd render fix-login",
        load: async () => (await Promise.resolve().then(() => __toESM(require_render(), 1))).run
      }
    ];
  }
});

// herd:cli/keys/join.ts
var require_join = __commonJS({
  "herd:cli/keys/join.ts"(exports2, module2) {
    module2.exports = require("./cli-keys.cjs")["cli/keys/join.ts"]();
  }
});

// herd:cli/commands/join.ts
var require_join2 = __commonJS({
  "herd:cli/commands/join.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/join.ts"]();
  }
});

// herd:cli/commands/review.ts
var require_review = __commonJS({
  "herd:cli/commands/review.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/review.ts"]();
  }
});

// src/cli/table/join.ts
var join_exports = {};
__export(join_exports, {
  JOIN_COMMANDS: () => JOIN_COMMANDS
});
var import_command7, JOIN_COMMANDS;
var init_join = __esm({
  "src/cli/table/join.ts"() {
    "use strict";
    import_command7 = __toESM(require_command(), 1);
    init_workspaces();
    JOIN_COMMANDS = [
      {
        name: "fork",
        group: "Workspaces",
        args: ["[source]", "<new>"],
        summary: "Start a new workspace at another's commit.",
        details: "Uncommitted work stays behind. The fork gets the source's agent and layout.",
        flags: {
          ...LAUNCH_FLAGS,
          container: { doc: "Start its container too." },
          "no-open": { doc: "Make no window." },
          ...import_command7.JSON_FLAG
        },
        example: "herd fork fix-login fix-login-2",
        menu: { key: "f", label: "Fork this workspace" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_join(), 1))).askFork,
        load: async () => (await Promise.resolve().then(() => __toESM(require_join2(), 1))).fork
      },
      {
        name: "join",
        group: "Workspaces",
        args: ["[source]", "<target>"],
        summary: "Merge a workspace into another, check the result, and remove it.",
        details: "On a conflict nothing changes, the target's agent is mailed what to resolve, and the exit code is 4. A source with uncommitted work is kept.",
        flags: {
          merge: { doc: "Merge, or fast-forward. The default, unless join_strategy is set." },
          squash: { doc: "Make one commit of the source's." },
          rebase: { doc: "Replay the source's commits on the target." },
          message: { value: "text", short: "m", doc: "The merge or squash commit's message." },
          keep: { doc: "Leave the source's workspace and branch." },
          ...import_command7.JSON_FLAG
        },
        example: "herd join fix-login main --squash",
        menu: { key: "j", label: "Join this workspace into another" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_join(), 1))).askJoin,
        load: async () => (await Promise.resolve().then(() => __toESM(require_join2(), 1))).join
      },
      {
        name: "conflicts",
        group: "Workspaces",
        summary: "Say which workspaces would collide, and in which files.",
        details: "It tries merges of committed and uncommitted work, and changes no index or worktree.",
        flags: import_command7.JSON_FLAG,
        example: "herd conflicts",
        menu: { key: "w", label: "Find conflicts" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_join2(), 1))).conflicts
      },
      {
        name: "review add",
        group: "Agents",
        args: ["<file:line>", "<note\u2026>"],
        summary: "Note something about a line, for the workspace's agent.",
        details: 'file:12-15 quotes several lines. With "-" as the note, it is read from stdin.',
        flags: {
          workspace: { value: "workspace", doc: "Whose file it is. Default: the one that holds it." },
          quote: { value: "text", doc: "The line's text, if the file is not saved." }
        },
        example: 'herd review add src/app.ts:12 "handle an empty cart"',
        load: async () => (await Promise.resolve().then(() => __toESM(require_review(), 1))).add
      },
      {
        name: "review path",
        group: "Agents",
        args: ["[workspace]"],
        summary: "Print the path of the review notes.",
        flags: import_command7.JSON_FLAG,
        example: "herd review path",
        load: async () => (await Promise.resolve().then(() => __toESM(require_review(), 1))).path
      },
      {
        name: "review view",
        group: "Agents",
        args: ["[workspace]"],
        summary: "Print the review notes.",
        flags: import_command7.JSON_FLAG,
        example: "herd review view fix-login",
        load: async () => (await Promise.resolve().then(() => __toESM(require_review(), 1))).view
      },
      {
        name: "review dispatch",
        group: "Agents",
        args: ["[workspace]"],
        summary: "Mail the review notes to the agent, as one prompt.",
        flags: {
          to: { value: "address", doc: "Who gets them. Default: the workspace's first agent." },
          ...import_command7.JSON_FLAG
        },
        example: "herd review dispatch fix-login",
        load: async () => (await Promise.resolve().then(() => __toESM(require_review(), 1))).dispatch
      },
      {
        name: "review clear",
        group: "Agents",
        args: ["[workspace]"],
        summary: "Discard the review notes.",
        example: "herd review clear",
        load: async () => (await Promise.resolve().then(() => __toESM(require_review(), 1))).clear
      }
    ];
  }
});

// herd:cli/commands/projects.ts
var require_projects = __commonJS({
  "herd:cli/commands/projects.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/projects.ts"]();
  }
});

// src/cli/table/projects.ts
var projects_exports = {};
__export(projects_exports, {
  PROJECTS_COMMANDS: () => PROJECTS_COMMANDS
});
var import_command8, PROJECTS_COMMANDS;
var init_projects = __esm({
  "src/cli/table/projects.ts"() {
    "use strict";
    import_command8 = __toESM(require_command(), 1);
    PROJECTS_COMMANDS = [
      {
        name: "init",
        group: "Projects",
        args: ["[folder]"],
        summary: "Write a first .herd.toml, or convert to the .bare layout.",
        details: "A plain folder is first made a repository, with its files as the first commit. --bare converts in place, or changes nothing; if it is stopped, running it again finishes the job.",
        flags: {
          bare: { doc: "Keep git's data in .bare, beside a folder for each worktree. Writes no config." },
          main: { value: "branch", doc: "The default branch of a new repository, or of the .bare layout." },
          ...import_command8.JSON_FLAG
        },
        example: "herd init",
        load: async () => (await Promise.resolve().then(() => __toESM(require_projects(), 1))).init
      },
      {
        name: "clone",
        group: "Projects",
        args: ["<url-or-project>", "[folder]"],
        summary: "Clone a repository into projects_dir, with its hooks.",
        details: "It goes to <projects_dir>/<host>/<owner>/<name>, and the main checkout's path is printed.",
        flags: { bare: { doc: "Make the .bare layout." }, ...import_command8.JSON_FLAG },
        example: "herd clone git@example.com:acme/shop.git",
        load: async () => (await Promise.resolve().then(() => __toESM(require_projects(), 1))).clone
      },
      {
        name: "projects",
        group: "Projects",
        summary: "List the configured, known and found projects.",
        details: "Known are those that herd has worked in, and found are those under projects_dir.",
        flags: import_command8.JSON_FLAG,
        example: "herd projects",
        load: async () => (await Promise.resolve().then(() => __toESM(require_projects(), 1))).list
      }
    ];
  }
});

// herd:cli/keys/safety.ts
var require_safety = __commonJS({
  "herd:cli/keys/safety.ts"(exports2, module2) {
    module2.exports = require("./cli-keys.cjs")["cli/keys/safety.ts"]();
  }
});

// herd:cli/commands/rm.ts
var require_rm = __commonJS({
  "herd:cli/commands/rm.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/rm.ts"]();
  }
});

// herd:cli/commands/undo.ts
var require_undo = __commonJS({
  "herd:cli/commands/undo.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/undo.ts"]();
  }
});

// herd:cli/commands/prune.ts
var require_prune = __commonJS({
  "herd:cli/commands/prune.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/prune.ts"]();
  }
});

// src/cli/table/safety.ts
var safety_exports = {};
__export(safety_exports, {
  SAFETY_COMMANDS: () => SAFETY_COMMANDS
});
var import_command9, SAFETY_COMMANDS;
var init_safety = __esm({
  "src/cli/table/safety.ts"() {
    "use strict";
    import_command9 = __toESM(require_command(), 1);
    SAFETY_COMMANDS = [
      {
        name: "rm",
        group: "Workspaces",
        args: ["[workspace]"],
        summary: "Remove a workspace: its window, worktree, branch and ports.",
        details: 'It refuses, with exit code 3, while the workspace has work that exists nowhere else. A snapshot is saved first, which "herd undo" restores.',
        flags: {
          force: { short: "f", doc: "Remove it although it has such work." },
          "keep-branch": { doc: "Leave the branch, and so its commits." }
        },
        example: "herd rm fix-login",
        menu: { key: "x", label: "Remove this workspace" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_safety(), 1))).askRemove,
        load: async () => (await Promise.resolve().then(() => __toESM(require_rm(), 1))).run
      },
      {
        name: "undo",
        group: "Workspaces",
        args: ["[snapshot]"],
        summary: "Bring a removed workspace back, with its files, index and branch.",
        details: "Name its branch, or an id from --list. Default: the one removed last. Its window opens again if it had one.",
        flags: {
          list: { short: "l", doc: "List the snapshots." },
          detach: { short: "d", doc: "Open the window without going to it." },
          "no-open": { doc: "Make no window." },
          ...import_command9.JSON_FLAG
        },
        example: "herd undo fix-login",
        menu: { key: "u", label: "Undo a removal" },
        interactive: async () => (await Promise.resolve().then(() => __toESM(require_safety(), 1))).askUndo,
        load: async () => (await Promise.resolve().then(() => __toESM(require_undo(), 1))).run
      },
      {
        name: "prune",
        group: "Workspaces",
        summary: "Clear merged, clean workspaces, and what removed ones left behind.",
        details: "It lists them and asks first. It leaves a team's workspaces, those that herd did not make, and any whose agent is working.",
        flags: {
          "dry-run": { short: "n", doc: "Only list them." },
          yes: { short: "y", doc: "Do not ask." },
          ...import_command9.JSON_FLAG
        },
        example: "herd prune --dry-run",
        menu: { key: "r", label: "Prune merged workspaces" },
        load: async () => (await Promise.resolve().then(() => __toESM(require_prune(), 1))).run
      }
    ];
  }
});

// herd:cli/commands/integrate.ts
var require_integrate = __commonJS({
  "herd:cli/commands/integrate.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/integrate.ts"]();
  }
});

// herd:cli/completion/complete.ts
var require_complete = __commonJS({
  "herd:cli/completion/complete.ts"(exports2, module2) {
    module2.exports = require("./cli-completion.cjs")["cli/completion/complete.ts"]();
  }
});

// src/cli/table/setup.ts
var setup_exports = {};
__export(setup_exports, {
  SETUP_COMMANDS: () => SETUP_COMMANDS
});
var import_command10, SETUP_COMMANDS;
var init_setup = __esm({
  "src/cli/table/setup.ts"() {
    "use strict";
    import_command10 = __toESM(require_command(), 1);
    SETUP_COMMANDS = [
      {
        name: "integrate",
        group: "herd",
        summary: "Set up tmux, PATH, completions, notices and your editor.",
        details: "It shows each change and asks first. For an editor other than Neovim, it asks your agent.",
        flags: {
          plan: { doc: "Only show what it would do." },
          yes: { short: "y", doc: "Do it without asking." },
          ...import_command10.JSON_FLAG
        },
        example: "herd integrate --plan",
        load: async () => (await Promise.resolve().then(() => __toESM(require_integrate(), 1))).run
      },
      {
        name: "completions",
        group: "herd",
        args: ["<bash|zsh|fish>"],
        summary: "Print the completion script for a shell.",
        example: "herd completions zsh",
        load: async () => (await Promise.resolve().then(() => __toESM(require_complete(), 1))).script
      },
      {
        name: "complete",
        args: ["<shell>", "<line>", "[tail]"],
        summary: "Print what may come next on a line. The completion scripts call it.",
        example: 'herd complete fish "herd open "',
        load: async () => (await Promise.resolve().then(() => __toESM(require_complete(), 1))).complete
      }
    ];
  }
});

// herd:cli/commands/tasks.ts
var require_tasks = __commonJS({
  "herd:cli/commands/tasks.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/tasks.ts"]();
  }
});

// herd:cli/commands/autopilot.ts
var require_autopilot = __commonJS({
  "herd:cli/commands/autopilot.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/autopilot.ts"]();
  }
});

// herd:cli/commands/pulls.ts
var require_pulls = __commonJS({
  "herd:cli/commands/pulls.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/pulls.ts"]();
  }
});

// src/cli/table/tasks.ts
var tasks_exports = {};
__export(tasks_exports, {
  TASKS_COMMANDS: () => TASKS_COMMANDS
});
var import_command11, group, handlers2, autopilot, TASKS_COMMANDS;
var init_tasks = __esm({
  "src/cli/table/tasks.ts"() {
    "use strict";
    import_command11 = __toESM(require_command(), 1);
    init_workspaces();
    group = "Teams and tasks";
    handlers2 = () => Promise.resolve().then(() => __toESM(require_tasks(), 1));
    autopilot = () => Promise.resolve().then(() => __toESM(require_autopilot(), 1));
    TASKS_COMMANDS = [
      {
        name: "task add",
        group,
        args: ["<title>"],
        summary: "Add a task, and print its id.",
        flags: {
          body: { value: "text", doc: 'More about it, or "-" to read that from stdin.' },
          after: {
            value: "id",
            repeats: true,
            doc: "A task that must be done first. It starts from that one's work."
          },
          ...import_command11.JSON_FLAG
        },
        example: 'herd task add "Add the login form" --after 1',
        load: async () => (await handlers2()).add
      },
      {
        name: "task ls",
        group,
        summary: "List the tasks.",
        flags: {
          status: { value: "status", repeats: true, doc: "Only open, blocked, running, done or failed." },
          ...import_command11.JSON_FLAG
        },
        example: "herd task ls --status failed",
        menu: { key: "k", label: "List tasks" },
        load: async () => (await handlers2()).list
      },
      {
        name: "task show",
        group,
        args: ["[task]"],
        summary: "Show a task, and why it waits or failed.",
        details: "Without an id, it is the task of the workspace that you are in.",
        flags: import_command11.JSON_FLAG,
        example: "herd task show 2",
        load: async () => (await handlers2()).show
      },
      {
        name: "task start",
        group,
        args: ["<task>"],
        summary: "Make a task's workspace, and give its agent the task.",
        details: "The branch starts at base, with the work of the task's parents. --prompt adds to what the agent is told.",
        flags: {
          ...LAUNCH_FLAGS,
          container: { doc: "Start its container too." },
          "no-open": { doc: "Make no window." },
          ...import_command11.JSON_FLAG
        },
        example: "herd task start 2 --detach",
        load: async () => (await handlers2()).start
      },
      {
        name: "task done",
        group,
        args: ["[task]"],
        summary: "Finish a task, if its work is committed and passes the check.",
        details: "With tasks.join, it is joined into base too. Without an id, it is the task of the workspace that you are in.",
        flags: {
          rm: { doc: "Remove its workspace. A branch that was not joined stays." },
          keep: { doc: "Keep its workspace, even after a join." },
          force: { doc: "Mark it done as it stands, with no check and no join." },
          ...import_command11.JSON_FLAG
        },
        example: "herd task done 2 --rm",
        load: async () => (await handlers2()).done
      },
      {
        name: "task retry",
        group,
        args: ["<task>"],
        summary: "Open a failed task again. It keeps its workspace.",
        flags: import_command11.JSON_FLAG,
        example: "herd task retry 2",
        load: async () => (await handlers2()).retry
      },
      {
        name: "task rm",
        group,
        args: ["<task>"],
        summary: "Take a task out of the queue. Its workspace stays.",
        details: "A GitHub issue only loses its label.",
        flags: { force: { doc: "Even if it runs, or others come after it." } },
        example: "herd task rm 2",
        load: async () => (await handlers2()).remove
      },
      {
        name: "autopilot on",
        group,
        summary: "Run the ready tasks, a few at a time, until it is turned off.",
        details: "Its agents get the environment that you have now.",
        flags: import_command11.JSON_FLAG,
        example: "herd autopilot on",
        load: async () => (await autopilot()).on
      },
      {
        name: "autopilot off",
        group,
        summary: "Stop starting, checking and joining tasks. Agents at work go on.",
        flags: import_command11.JSON_FLAG,
        example: "herd autopilot off",
        load: async () => (await autopilot()).off
      },
      {
        name: "autopilot status",
        group,
        summary: "Show what autopilot is doing, and what it waits for.",
        flags: import_command11.JSON_FLAG,
        example: "herd autopilot status",
        load: async () => (await autopilot()).status
      },
      {
        name: "autopilot job",
        args: ["<kind>", "<task>"],
        summary: "Do one step for a task. The watcher starts it by itself.",
        example: "herd autopilot job start 2",
        load: async () => (await autopilot()).job
      },
      {
        name: "refresh-pulls",
        summary: "Ask GitHub for each workspace's pull request now. A listing starts it by itself.",
        example: "herd refresh-pulls",
        load: async () => (await Promise.resolve().then(() => __toESM(require_pulls(), 1))).refresh
      }
    ];
  }
});

// herd:cli/commands/team.ts
var require_team = __commonJS({
  "herd:cli/commands/team.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/team.ts"]();
  }
});

// src/cli/table/team.ts
var team_exports = {};
__export(team_exports, {
  TEAM_COMMANDS: () => TEAM_COMMANDS
});
var import_command12, handlers3, TEAM_COMMANDS;
var init_team = __esm({
  "src/cli/table/team.ts"() {
    "use strict";
    import_command12 = __toESM(require_command(), 1);
    handlers3 = () => Promise.resolve().then(() => __toESM(require_team(), 1));
    TEAM_COMMANDS = [
      {
        name: "team init",
        group: "Teams and tasks",
        summary: "Write an architect, coder and reviewer team.",
        example: "herd team init",
        load: async () => (await handlers3()).init
      },
      {
        name: "team up",
        group: "Teams and tasks",
        summary: "Start each role that is not running.",
        details: "In a folder that is no repository, it offers to make one.",
        flags: {
          grid: { doc: "Show all roles in one window." },
          detach: { short: "d", doc: "Do not go to the first role's window." },
          yes: { short: "y", doc: "Make the folder a repository without asking." }
        },
        example: "herd team up --grid",
        menu: { key: "T", label: "Start the team" },
        load: async () => (await handlers3()).up
      },
      {
        name: "team down",
        group: "Teams and tasks",
        summary: "Stop the team. Every worktree stays.",
        example: "herd team down",
        load: async () => (await handlers3()).down
      },
      {
        name: "team status",
        group: "Teams and tasks",
        summary: "Show each role's state, branch and waiting mail.",
        flags: import_command12.JSON_FLAG,
        example: "herd team status",
        load: async () => (await handlers3()).status
      },
      {
        name: "team handoff",
        group: "Teams and tasks",
        args: ["<address>", "[text\u2026]"],
        summary: "Mail a commit for the reader to merge.",
        flags: { commit: { value: "ref", doc: "The commit. Default: this workspace's last." }, ...import_command12.JSON_FLAG },
        example: 'herd team handoff reviewer "The login form is done"',
        load: async () => (await handlers3()).handoff
      },
      {
        name: "team log",
        group: "Teams and tasks",
        summary: "Print the last mail in full, as the logger role does.",
        flags: {
          follow: { short: "f", doc: "Go on printing mail as it is sent." },
          json: { doc: "Print one JSON object a line." }
        },
        example: "herd team log --follow",
        load: async () => (await handlers3()).log
      }
    ];
  }
});

// src/cli/table/all.ts
var all_exports = {};
__export(all_exports, {
  COMMANDS: () => COMMANDS
});
var COMMANDS;
var init_all = __esm({
  "src/cli/table/all.ts"() {
    "use strict";
    init_agents();
    init_compat();
    init_container();
    init_dashboard();
    init_environment();
    init_herd();
    init_join();
    init_projects();
    init_safety();
    init_setup();
    init_tasks();
    init_team();
    init_workspaces();
    COMMANDS = [
      ...WORKSPACES_COMMANDS,
      ...SAFETY_COMMANDS,
      ...JOIN_COMMANDS,
      ...ENVIRONMENT_COMMANDS,
      ...CONTAINER_COMMANDS,
      ...AGENTS_COMMANDS,
      ...TEAM_COMMANDS,
      ...TASKS_COMMANDS,
      ...PROJECTS_COMMANDS,
      ...COMPAT_COMMANDS,
      ...DASHBOARD_COMMANDS,
      ...HERD_COMMANDS,
      ...SETUP_COMMANDS
    ];
  }
});

// <stdin>
module.exports = {
  "cli/table/agents.ts": () => (init_agents(), __toCommonJS(agents_exports)),
  "cli/table/all.ts": () => (init_all(), __toCommonJS(all_exports)),
  "cli/table/compat.ts": () => (init_compat(), __toCommonJS(compat_exports)),
  "cli/table/container.ts": () => (init_container(), __toCommonJS(container_exports)),
  "cli/table/dashboard.ts": () => (init_dashboard(), __toCommonJS(dashboard_exports)),
  "cli/table/environment.ts": () => (init_environment(), __toCommonJS(environment_exports)),
  "cli/table/herd.ts": () => (init_herd(), __toCommonJS(herd_exports)),
  "cli/table/join.ts": () => (init_join(), __toCommonJS(join_exports)),
  "cli/table/projects.ts": () => (init_projects(), __toCommonJS(projects_exports)),
  "cli/table/safety.ts": () => (init_safety(), __toCommonJS(safety_exports)),
  "cli/table/setup.ts": () => (init_setup(), __toCommonJS(setup_exports)),
  "cli/table/tasks.ts": () => (init_tasks(), __toCommonJS(tasks_exports)),
  "cli/table/team.ts": () => (init_team(), __toCommonJS(team_exports)),
  "cli/table/workspaces.ts": () => (init_workspaces(), __toCommonJS(workspaces_exports))
};
