"use strict";
var import_node_fs = require("node:fs");
var import_leases = require("../ports/leases.cjs");
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_ports = require("../workspace/ports.cjs");
var import_records = require("../workspace/records.cjs");
var import_close = require("./close.cjs");
var import_forget = require("./forget.cjs");
var import_remove = require("./remove.cjs");
var import_store = require("./snapshots/store.cjs");
const isBusy = ({ state }) => state === "working" || state === "waiting" || state === "starting";
function findLeftovers(project, panes, reporter) {
  const { commonDir } = project;
  const leases = (0, import_leases.listLeases)();
  const records = (0, import_records.readRecords)(commonDir);
  const snapshots = (0, import_store.listSnapshots)(project, reporter.warn);
  const unfinished = new Set(snapshots.filter(({ state }) => state !== "removed").map(({ id }) => id));
  const isLive = (record) => record.admin === void 0 ? (0, import_records.isCurrent)(commonDir, record) : (0, import_store.isInPlace)(project, record);
  const live = new Set(records.filter(isLive).map(({ id }) => id));
  const own = panes.filter((pane) => pane.project === commonDir);
  const spared = /* @__PURE__ */ new Set([
    ...live,
    ...unfinished,
    ...own.filter(isBusy).map(({ workspaceId }) => workspaceId)
  ]);
  return {
    removals: snapshots.filter(({ state }) => state === "removing"),
    panes: own.filter(({ workspaceId }) => !spared.has(workspaceId)),
    records: records.filter(({ id }) => !spared.has(id)),
    leases: leases.filter(
      (lease) => lease.project === commonDir ? !spared.has(lease.workspace) : !(0, import_node_fs.existsSync)(lease.project) && (0, import_ports.isAbandoned)(lease)
    )
  };
}
async function containerItems(project, reporter) {
  const { image, compose } = project.config.container;
  if (!image && !compose) return [];
  const { containerOrphans, removeContainerOrphans } = await Promise.resolve().then(() => require("../container/orphans.cjs"));
  const orphans = await containerOrphans(project).catch((error) => reporter.warn((0, import_errors.explain)(error).message));
  return (orphans ?? []).map((orphan) => ({
    kind: orphan.kind,
    id: orphan.name,
    name: orphan.name,
    reason: `no workspace uses it${orphan.kind === "volume" ? "; its data goes for good" : ""}`,
    clear: () => removeContainerOrphans([orphan])
  }));
}
async function leftoverItems(project, allPanes, reporter) {
  const { removals, panes, records, leases } = findLeftovers(project, allPanes, reporter);
  const item = (kind, id, name, reason, clear) => ({ kind, id, name, reason, clear });
  return [
    ...removals.map(
      (snapshot) => item(
        "removal",
        snapshot.id,
        snapshot.branch,
        "it was stopped halfway",
        () => (0, import_remove.finishRemoval)(project, snapshot, reporter)
      )
    ),
    ...[...new Set(panes.map(({ window }) => window))].map((window) => {
      const inside = panes.filter((pane) => pane.window === window);
      const name = records.find(({ id }) => id === inside[0]?.workspaceId)?.branch ?? window;
      return item("window", window, name, "its worktree is gone", () => (0, import_close.closePanes)(inside));
    }),
    ...leases.map(
      ({ port, name, workspace }) => item(
        "lease",
        String(port),
        `${name}:${port}`,
        "its worktree is gone",
        () => (0, import_leases.releaseLeases)((lease) => lease.port === port && lease.workspace === workspace)
      )
    ),
    ...records.map(
      ({ id, branch, path }) => item("record", id, branch, `${(0, import_paths.shortPath)(path)} is gone`, () => (0, import_forget.forgetWorkspace)({ project, id }))
    ),
    ...await containerItems(project, reporter),
    ...(0, import_store.expiredSnapshots)(project).map(
      (id) => item(
        "snapshot",
        id,
        id,
        `older than ${project.config.snapshots.keep_days} days`,
        () => (0, import_store.dropSnapshot)(project, id)
      )
    )
  ];
}
module.exports = {
  isBusy: isBusy,
  leftoverItems: leftoverItems
};
