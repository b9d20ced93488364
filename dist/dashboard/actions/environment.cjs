"use strict";
var import_environment = require("../../container/environment.cjs");
var import_starter = require("../../container/starter.cjs");
var import_services = require("../../lifecycle/services.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_start = require("../jobs/start.cjs");
var import_ask = require("./ask.cjs");
var import_links = require("./links.cjs");
var import_selection = require("./selection.cjs");
const services = (0, import_selection.forWorkspace)(async (session, row) => {
  const { project, branch } = row.workspace;
  const title = `Services of ${branch}`;
  const listed = await (0, import_ask.preparing)(session, title, (0, import_services.listServices)(row.workspace));
  if (!listed) return;
  if (listed.length === 0 && !project.loaded.untrusted.some(({ key }) => key === "services"))
    throw new import_errors.HerdError(
      "usage",
      `${project.name} has no services.
Add a [[services]] table to its .herd.toml.`
    );
  const start = (options) => () => (0, import_start.runJob)(session, "startService", (0, import_selection.inWorkspace)(row, "Starting services in"), options);
  const stop = (name) => () => (0, import_start.runJob)(session, "stopService", (0, import_selection.inWorkspace)(row, "Stopping services in"), { name });
  const each = listed.slice(0, 9).map(({ name, state, port }, at) => {
    const label = `${state === "running" ? "Stop" : "Start"} ${name} (${state}${port ? `, port ${port}` : ""})`;
    return { key: (0, import_ask.keyAt)(at), label, run: state === "running" ? stop(name) : start({ name }) };
  });
  await (0, import_ask.menu)(session, { title }, [
    ...each,
    { key: "s", label: "Start all", run: start({}) },
    { key: "x", label: "Stop all", run: stop() },
    { key: "r", label: "Restart all", run: start({ restart: true }) }
  ]);
});
const container = (0, import_selection.forWorkspace)(async (session, row) => {
  const { project, branch } = row.workspace;
  const status = session.state.slow.get(row.id)?.container;
  const change = (job, verb) => async () => {
    await (0, import_start.runJob)(session, job, (0, import_selection.inWorkspace)(row, verb), void 0);
    await session.refresh(true);
  };
  const show = (job, title, scroll) => async () => {
    const text = await (0, import_ask.preparing)(session, title, (0, import_start.askWorker)(job, (0, import_selection.inWorkspace)(row, ""), void 0));
    if (text) await (0, import_ask.choose)(session, { title, text, scroll }, []);
  };
  const write = (user) => () => (0, import_start.runJob)(session, "containerStarter", (0, import_selection.inWorkspace)(row, "Writing a starter for"), { user });
  const isThere = (0, import_environment.isConfigured)(project) || !!status;
  const standing = status?.state === "unknown" ? status.problem : `It is ${status?.state ?? "down"}${status?.stale ? ", and its image is stale" : ""}.`;
  const entries = isThere ? [
    { key: "s", label: "Start it", run: change("containerUp", "Starting the container of") },
    {
      key: "x",
      label: "Stop it, and keep its volumes",
      run: change("containerDown", "Stopping the container of")
    },
    { key: "b", label: "Build its image", run: change("containerBuild", "Building the image of") },
    { key: "i", label: "Inspect it", run: show("containerInspect", `Container of ${branch}`, 0) },
    {
      key: "l",
      label: "Show its logs",
      run: show("containerLog", `Logs of ${branch}`, Number.MAX_SAFE_INTEGER)
    }
  ] : [
    { key: "w", label: "Write a starter in the repository's .herd.toml", run: write(false) },
    { key: "u", label: "Write a starter in your own config file", run: write(true) }
  ];
  const path = (0, import_starter.starterPath)(project);
  await (0, import_ask.menu)(
    session,
    {
      title: `Container of ${branch}`,
      text: isThere ? standing : `${project.name} has no [container] table yet.`
    },
    [
      ...entries,
      {
        key: "y",
        label: `Copy the path of its config, ${(0, import_paths.shortPath)(path)}`,
        run: () => (0, import_links.copyText)(session, path)
      }
    ]
  );
});
module.exports = {
  container: container,
  services: services
};
