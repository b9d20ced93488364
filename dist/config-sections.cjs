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

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// herd:config/fields.ts
var require_fields = __commonJS({
  "herd:config/fields.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/fields.ts"]();
  }
});

// src/config/sections/common.ts
var common_exports = {};
__export(common_exports, {
  doubledProblem: () => doubledProblem,
  mayLeaveRepository: () => mayLeaveRepository,
  roleProblem: () => roleProblem,
  variables: () => variables
});
function variables(doc) {
  return (0, import_fields.map)(doc, (0, import_fields.text)("The value, a template."), {
    guarded: true,
    problem: (values) => {
      const wrong = Object.keys(values).find((name) => !(0, import_shell.isVariableName)(name));
      return wrong === void 0 ? void 0 : `has "${wrong}", but a variable's name is letters, digits and _`;
    }
  });
}
function mayLeaveRepository(path) {
  return /(^|:)[/~]|\.\.|\{/.test(path);
}
function roleProblem(role2) {
  if (role2 === "user") return 'cannot be "user", which is the address of the person';
  return /^[^:\p{Cc}]{1,60}$/u.test(role2) ? void 0 : 'must be 1 to 60 characters on one line, without ":"';
}
function doubledProblem(names) {
  const doubled = names.find((name, at) => names.indexOf(name) < at);
  return doubled === void 0 ? void 0 : `has "${doubled}" twice. Give each its own name`;
}
var import_shell, import_fields;
var init_common = __esm({
  "src/config/sections/common.ts"() {
    "use strict";
    import_shell = __toESM(require_shell(), 1);
    import_fields = __toESM(require_fields(), 1);
  }
});

// src/config/sections/container.ts
var container_exports = {};
__export(container_exports, {
  ENGINES: () => ENGINES,
  PRESET_IMAGES: () => PRESET_IMAGES,
  container: () => container
});
var import_shell2, import_fields2, ENGINES, PRESET_IMAGES, imageProblem, packageProblem, process, portRange, container;
var init_container = __esm({
  "src/config/sections/container.ts"() {
    "use strict";
    import_shell2 = __toESM(require_shell(), 1);
    import_fields2 = __toESM(require_fields(), 1);
    init_common();
    ENGINES = ["docker", "podman"];
    PRESET_IMAGES = {
      "node-web": "docker.io/library/node:22-bookworm-slim",
      "python-web": "docker.io/library/python:3.12-slim-bookworm",
      rails: "docker.io/library/ruby:3.3-slim-bookworm",
      generic: "docker.io/library/debian:bookworm-slim"
    };
    imageProblem = (image) => /^\w[\w./:@-]*$/.test(image) ? void 0 : 'must name an image, as in "node:22-bookworm-slim"';
    packageProblem = (name) => /^\w[\w.+:=~@-]*$/.test(name) ? void 0 : 'must name one package, as in "libvips-dev"';
    process = (0, import_fields2.table)("A process.", {
      // Not `required`: a later file may change the port alone.
      command: (0, import_fields2.text)("The shell command, a template. A server must listen on 0.0.0.0."),
      port: (0, import_fields2.integer)("The port that it listens on inside. It gets a leased port on the host.", 1, 65535)
    });
    portRange = (0, import_fields2.list)(
      "Where its host ports come from. Default: ports.range.",
      (0, import_fields2.integer)("A port.", 1, 65535),
      {
        problem: ([low = 1, high = 0, extra]) => low <= high && !extra ? void 0 : "must be [low, high], as in [4100, 4899]"
      }
    );
    container = (0, import_fields2.table)(
      "A container for each workspace.",
      {
        engine: (0, import_fields2.choice)("The engine's command. Default: docker, else podman.", ENGINES),
        image: (0, import_fields2.text)("The image to start from.", { problem: imageProblem }),
        packages: (0, import_fields2.list)("System packages for the base image.", (0, import_fields2.text)("A package.", { problem: packageProblem })),
        install: (0, import_fields2.commands)("Installs the dependencies, into an image keyed by the dependency files."),
        dependency_files: (0, import_fields2.list)(
          "The files that install reads, as git patterns. Default: the usual manifests and lock files.",
          (0, import_fields2.text)("A pattern.")
        ),
        setup: (0, import_fields2.commands)("Runs inside, before the processes, once per fresh volume."),
        env_file: (0, import_fields2.text)("A file of NAME=value lines, inside the repository."),
        env: variables("Variables for everything inside."),
        pass_env: (0, import_fields2.list)(
          "Your own variables that container panes and exec get, such as an agent's API key.",
          (0, import_fields2.text)("A variable's name.", {
            problem: (name) => (0, import_shell2.isVariableName)(name) ? void 0 : "must be letters, digits and _"
          })
        ),
        volumes: (0, import_fields2.list)(
          "Folders inside that each get a named volume. A relative one lies in the worktree.",
          (0, import_fields2.text)("A folder.", {
            problem: (path) => /^\/*\.?\/*$|(^|\/)\.\.(\/|$)|:/.test(path) ? 'must be one folder inside the container, as in "/data"' : void 0
          }),
          { problem: doubledProblem }
        ),
        processes: (0, import_fields2.map)("What runs inside, by name.", process, {
          problem: (all) => {
            const wrong = Object.keys(all).find((name) => !/^\w[\w-]{0,59}$/.test(name));
            return wrong === void 0 ? void 0 : `has "${wrong}", but a name is letters, digits, _ and -`;
          }
        }),
        port_range: { ...portRange, fallback: void 0 },
        compose: (0, import_fields2.text)("A Compose file to run in place of all the above, relative to the worktree."),
        service: (0, import_fields2.text)("The Compose service that exec enters, and that container panes run in.")
      },
      { guarded: true }
    );
  }
});

// src/config/sections/join.ts
var join_exports = {};
__export(join_exports, {
  STRATEGIES: () => STRATEGIES,
  joinSections: () => joinSections
});
var import_fields3, STRATEGIES, joinSections;
var init_join = __esm({
  "src/config/sections/join.ts"() {
    "use strict";
    import_fields3 = __toESM(require_fields(), 1);
    STRATEGIES = ["merge", "squash", "rebase"];
    joinSections = {
      check: (0, import_fields3.commands)("Must pass before a branch is joined or a task is done."),
      join_strategy: (0, import_fields3.withDefault)((0, import_fields3.choice)("How a branch is joined when no flag says.", STRATEGIES), "merge")
    };
  }
});

// src/config/sections/lifecycle.ts
var lifecycle_exports = {};
__export(lifecycle_exports, {
  preparation: () => preparation
});
var import_fields4, STAGES, reachesOut, preparation;
var init_lifecycle = __esm({
  "src/config/sections/lifecycle.ts"() {
    "use strict";
    import_fields4 = __toESM(require_fields(), 1);
    init_common();
    STAGES = ["clone", "worktree", "copy", "template", "install", "session", "join", "remove"];
    reachesOut = {
      guarded: (paths) => paths.some((path) => mayLeaveRepository(path) || /:.*\.herd/.test(path))
    };
    preparation = {
      files: (0, import_fields4.list)(
        "Files to copy in: a path, a glob, or source:destination. Default: an ignored .env, .env.local and .envrc.",
        (0, import_fields4.text)("A file."),
        reachesOut
      ),
      links: (0, import_fields4.list)(
        "Files or folders to share by a symbolic link, written as in files.",
        (0, import_fields4.text)("A path."),
        reachesOut
      ),
      clone: (0, import_fields4.list)(
        "Dependency folders to copy in, by copy-on-write where possible.",
        (0, import_fields4.text)("A folder."),
        reachesOut
      ),
      install: (0, import_fields4.commands)("Installs the dependencies."),
      direnv: (0, import_fields4.flag)("Allow a worktree's .envrc when the main checkout's is the same and allowed.", true, {
        guarded: (allow) => allow
      }),
      hooks: (0, import_fields4.table)(
        "Commands to run before and after each step.",
        Object.fromEntries(
          STAGES.flatMap((stage) => [
            [`pre-${stage}`, (0, import_fields4.commands)(`Runs before the ${stage} step.`)],
            [`post-${stage}`, (0, import_fields4.commands)(`Runs after the ${stage} step.`)]
          ])
        )
      )
    };
  }
});

// src/config/sections/mail.ts
var mail_exports = {};
__export(mail_exports, {
  mailSections: () => mailSections
});
var import_fields5, OCCASIONS, mailSections;
var init_mail = __esm({
  "src/config/sections/mail.ts"() {
    "use strict";
    import_fields5 = __toESM(require_fields(), 1);
    OCCASIONS = ["waiting", "finished", "exited", "mail"];
    mailSections = {
      mail: (0, import_fields5.table)("Mail between agents.", {
        max_replies: (0, import_fields5.withDefault)(
          (0, import_fields5.integer)(
            "How often two agents may answer each other in ten minutes. Further mail between them waits.",
            1,
            1e5,
            { guarded: true }
          ),
          30
        ),
        keep: (0, import_fields5.withDefault)((0, import_fields5.integer)("How many delivered and failed messages a project keeps.", 100, 1e5), 1e3)
      }),
      notify: (0, import_fields5.table)("Notices about agents that you are not looking at.", {
        on: (0, import_fields5.withDefault)((0, import_fields5.list)("What causes a notice.", (0, import_fields5.choice)("An occasion.", OCCASIONS)), OCCASIONS),
        bell: (0, import_fields5.flag)("Ring the terminal's bell.", true),
        message: (0, import_fields5.flag)("Show a tmux message.", true),
        desktop: (0, import_fields5.withDefault)(
          (0, import_fields5.choice)("The escape sequence that asks the terminal for a desktop notice.", [
            "auto",
            "osc777",
            "osc9",
            "off"
          ]),
          "auto"
        ),
        command: (0, import_fields5.text)("A shell command to run for each notice, with $HERD_NOTICE_TITLE and $HERD_NOTICE_BODY.", {
          guarded: true
        }),
        interval: (0, import_fields5.withDefault)(
          (0, import_fields5.integer)("The least number of seconds between two notices about one pane.", 0, 3600),
          5
        )
      })
    };
  }
});

// src/config/sections/panes.ts
var panes_exports = {};
__export(panes_exports, {
  ARRANGEMENTS: () => ARRANGEMENTS,
  KNOWN_AGENTS: () => KNOWN_AGENTS,
  agents: () => agents,
  arrange: () => arrange,
  isPlainAgent: () => isPlainAgent,
  layouts: () => layouts,
  services: () => services
});
function arrangeProblem(arrange2) {
  const known = /^[0-9a-f]{4},\d+x\d+,/.test(arrange2) || ARRANGEMENTS.some((name) => name === arrange2.replace(/-mirrored$/, ""));
  return known ? void 0 : `must be one of ${ARRANGEMENTS.join(", ")}, or a tmux layout string`;
}
function isPlainAgent(name) {
  return name === "none" || KNOWN_AGENTS.some((known) => known === name);
}
var import_fields6, ARRANGEMENTS, agent, pane, agents, arrange, layouts, services, KNOWN_AGENTS;
var init_panes = __esm({
  "src/config/sections/panes.ts"() {
    "use strict";
    import_fields6 = __toESM(require_fields(), 1);
    init_common();
    ARRANGEMENTS = [
      "even-horizontal",
      "even-vertical",
      "main-horizontal",
      "main-vertical",
      "tiled",
      "services-top"
    ];
    agent = (0, import_fields6.table)("An agent.", {
      cmd: (0, import_fields6.text)("The program. Default: the agent's name."),
      args: (0, import_fields6.list)("Its arguments. $NAME is replaced by that variable.", (0, import_fields6.text)("An argument.")),
      env: variables("Variables for this agent alone."),
      kind: (0, import_fields6.choice)("Which adapter serves it. Default: guessed from cmd and args.", [
        "claude",
        "codex",
        "gemini",
        "opencode",
        "generic"
      ])
    });
    pane = (0, import_fields6.table)(
      "A pane.",
      {
        role: (0, import_fields6.required)(
          (0, import_fields6.text)('Its name. Alone, "agent" and "editor" start those, and any other a shell.', {
            problem: roleProblem
          })
        ),
        agent: (0, import_fields6.text)("The agent to start in it."),
        command: (0, import_fields6.text)("The shell command to start in it."),
        container: (0, import_fields6.flag)("Run it inside the workspace's container.", false)
      },
      {
        problem: ({ agent: agent2, command }) => agent2 && command ? "must have an agent or a command, not both" : void 0
      }
    );
    agents = (0, import_fields6.map)("Agents, by name.", agent, { guarded: true });
    arrange = (0, import_fields6.text)('Any tmux layout, or "services-top".', { problem: arrangeProblem });
    layouts = (0, import_fields6.map)(
      "Layouts, by name.",
      (0, import_fields6.table)("A layout.", {
        arrange,
        panes: (0, import_fields6.list)("Its panes, in order.", pane, {
          guarded: (panes) => panes.some(({ command, agent: agent2 }) => command || agent2 && !isPlainAgent(agent2)),
          problem: (panes) => panes.length === 0 ? "must have a pane" : doubledProblem(panes.map(({ role: role2 }) => role2))
        })
      })
    );
    services = (0, import_fields6.list)(
      "Long-running commands, each in a pane beside the agent.",
      (0, import_fields6.table)("A service.", {
        name: (0, import_fields6.required)((0, import_fields6.text)("Its role.", { problem: roleProblem })),
        command: (0, import_fields6.required)((0, import_fields6.text)("The shell command, a template."))
      }),
      { guarded: true, problem: (all) => doubledProblem(all.map(({ name }) => name)) }
    );
    KNOWN_AGENTS = [
      "opencode",
      "claude",
      "codex",
      "amp",
      "aider",
      "goose",
      "gemini",
      "agent"
    ];
  }
});

// src/config/sections/safety.ts
var safety_exports = {};
__export(safety_exports, {
  safetySections: () => safetySections
});
var import_fields7, guarded, safetySections;
var init_safety = __esm({
  "src/config/sections/safety.ts"() {
    "use strict";
    import_fields7 = __toESM(require_fields(), 1);
    guarded = { guarded: true };
    safetySections = {
      snapshots: (0, import_fields7.table)("What is saved before a workspace is removed.", {
        keep_days: (0, import_fields7.withDefault)((0, import_fields7.integer)("How many days a snapshot is kept.", 1, 36500, guarded), 30),
        max_mb: (0, import_fields7.withDefault)(
          (0, import_fields7.integer)("How many megabytes of files a snapshot holds. More needs --force.", 1, 1e6, guarded),
          200
        ),
        skip: (0, import_fields7.list)(
          "More ignored folders to leave out, beside the usual dependency and build folders.",
          (0, import_fields7.text)("A folder's name, or its path in the worktree. It may have *, ** and ?."),
          guarded
        )
      })
    };
  }
});

// src/config/sections/tasks.ts
var tasks_exports = {};
__export(tasks_exports, {
  tasks: () => tasks
});
var import_fields8, tasks;
var init_tasks = __esm({
  "src/config/sections/tasks.ts"() {
    "use strict";
    import_fields8 = __toESM(require_fields(), 1);
    tasks = (0, import_fields8.table)("The task queue.", {
      backend: (0, import_fields8.withDefault)(
        (0, import_fields8.choice)("Where tasks are kept.", ["local", "github"], { guarded: (name) => name !== "local" }),
        "local"
      ),
      label: (0, import_fields8.withDefault)(
        (0, import_fields8.text)("The GitHub label that marks an issue as a task.", {
          // GitHub reads an empty filter as none, and a comma as "and".
          problem: (name) => /^[^,]+$/.test(name.trim()) ? void 0 : "must be one label, without a comma"
        }),
        "herd"
      ),
      branch_prefix: (0, import_fields8.withDefault)((0, import_fields8.text)("What a task's branch name starts with."), "task/"),
      concurrency: (0, import_fields8.withDefault)((0, import_fields8.integer)("How many tasks autopilot runs at once.", 1, 100), 3),
      auto_complete: (0, import_fields8.flag)("A task is done when its agent ends a turn with work committed.", true),
      auto_accept: (0, import_fields8.flag)("Turn auto-accept on in the workspaces that autopilot makes.", false, {
        guarded: (on) => on
      }),
      retries: (0, import_fields8.withDefault)(
        (0, import_fields8.integer)("How often a failed check or a conflict goes back to the agent before the task fails.", 0, 100),
        3
      ),
      remove: (0, import_fields8.flag)("Remove the workspace of a task that is done. A joined task's always goes.", false, {
        guarded: (on) => on
      }),
      poll: (0, import_fields8.withDefault)(
        (0, import_fields8.integer)("How many seconds autopilot lets pass between two looks at GitHub.", 1, 86400),
        60
      ),
      join: (0, import_fields8.flag)("Join finished tasks into base, one at a time.", false, { guarded: (on) => on })
    });
  }
});

// src/config/sections/team.ts
var team_exports = {};
__export(team_exports, {
  team: () => team
});
var import_fields9, role, team;
var init_team = __esm({
  "src/config/sections/team.ts"() {
    "use strict";
    import_fields9 = __toESM(require_fields(), 1);
    init_common();
    init_panes();
    role = (0, import_fields9.table)("A role.", {
      name: (0, import_fields9.required)((0, import_fields9.text)("Its name, which is also its address.", { problem: roleProblem })),
      agent: (0, import_fields9.text)(`Its agent, or "none". Default: the project's agent.`),
      command: (0, import_fields9.text)('With agent = "none", the shell command that its pane runs.'),
      args: (0, import_fields9.list)("More arguments for its agent.", (0, import_fields9.text)("An argument.")),
      workspace: (0, import_fields9.text)('The branch that it works on, or "main" for the main checkout. Default: its name.'),
      prompt_file: (0, import_fields9.text)("Its role prompt, relative to the main checkout.")
    });
    team = (0, import_fields9.table)("A standing team of agents.", {
      constitution: (0, import_fields9.text)("The rules that every role gets, relative to the main checkout.", {
        guarded: mayLeaveRepository
      }),
      roles: (0, import_fields9.list)("The roles. Closing the first one's window stops the team.", role, {
        guarded: (roles) => roles.some(
          ({ agent: agent2 = "none", args, command, prompt_file = "" }) => !isPlainAgent(agent2) || args?.length || command || mayLeaveRepository(prompt_file)
        ),
        problem: (roles) => doubledProblem(roles.map(({ name }) => name))
      }),
      restarts: (0, import_fields9.withDefault)(
        (0, import_fields9.integer)("How often in a row a role is brought back before herd gives up.", 0, 100),
        5
      ),
      terminal: (0, import_fields9.text)("In session mode, opens a desktop window for a role. The attach command is added to it.", {
        guarded: true
      })
    });
  }
});

// <stdin>
module.exports = {
  "config/sections/common.ts": () => (init_common(), __toCommonJS(common_exports)),
  "config/sections/container.ts": () => (init_container(), __toCommonJS(container_exports)),
  "config/sections/join.ts": () => (init_join(), __toCommonJS(join_exports)),
  "config/sections/lifecycle.ts": () => (init_lifecycle(), __toCommonJS(lifecycle_exports)),
  "config/sections/mail.ts": () => (init_mail(), __toCommonJS(mail_exports)),
  "config/sections/panes.ts": () => (init_panes(), __toCommonJS(panes_exports)),
  "config/sections/safety.ts": () => (init_safety(), __toCommonJS(safety_exports)),
  "config/sections/tasks.ts": () => (init_tasks(), __toCommonJS(tasks_exports)),
  "config/sections/team.ts": () => (init_team(), __toCommonJS(team_exports))
};
