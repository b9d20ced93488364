import { isConfigured } from "../../container/environment.ts";
import { starterPath } from "../../container/starter.ts";
import { listServices } from "../../lifecycle/services.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { askWorker, runJob } from "../jobs/start.ts";
import { choose, type Entry, keyAt, menu, preparing } from "./ask.ts";
import { copyText } from "./links.ts";
import { forWorkspace, inWorkspace } from "./selection.ts";

export const services = forWorkspace(async (session, row) => {
  const { project, branch } = row.workspace;
  const title = `Services of ${branch}`;
  const listed = await preparing(session, title, listServices(row.workspace));
  if (!listed) return;
  if (listed.length === 0 && !project.loaded.untrusted.some(({ key }) => key === "services"))
    throw new HerdError(
      "usage",
      `${project.name} has no services.\nAdd a [[services]] table to its .herd.toml.`,
    );
  const start = (options: { name?: string; restart?: boolean }) => () =>
    runJob(session, "startService", inWorkspace(row, "Starting services in"), options);
  const stop = (name?: string) => () =>
    runJob(session, "stopService", inWorkspace(row, "Stopping services in"), { name });
  const each = listed.slice(0, 9).map(({ name, state, port }, at): Entry => {
    const label = `${state === "running" ? "Stop" : "Start"} ${name} (${state}${port ? `, port ${port}` : ""})`;
    return { key: keyAt(at), label, run: state === "running" ? stop(name) : start({ name }) };
  });
  await menu(session, { title }, [
    ...each,
    { key: "s", label: "Start all", run: start({}) },
    { key: "x", label: "Stop all", run: stop() },
    { key: "r", label: "Restart all", run: start({ restart: true }) },
  ]);
});

export const container = forWorkspace(async (session, row) => {
  const { project, branch } = row.workspace;
  const status = session.state.slow.get(row.id)?.container;
  const change = (job: "containerUp" | "containerDown" | "containerBuild", verb: string) => async () => {
    await runJob(session, job, inWorkspace(row, verb), undefined);
    await session.refresh(true);
  };
  const show = (job: "containerInspect" | "containerLog", title: string, scroll: number) => async () => {
    const text = await preparing(session, title, askWorker(job, inWorkspace(row, ""), undefined));
    if (text) await choose(session, { title, text, scroll }, []);
  };
  const write = (user: boolean) => () =>
    runJob(session, "containerStarter", inWorkspace(row, "Writing a starter for"), { user });
  const isThere = isConfigured(project) || !!status;
  const standing =
    status?.state === "unknown"
      ? status.problem
      : `It is ${status?.state ?? "down"}${status?.stale ? ", and its image is stale" : ""}.`;
  const entries: Entry[] = isThere
    ? [
        { key: "s", label: "Start it", run: change("containerUp", "Starting the container of") },
        {
          key: "x",
          label: "Stop it, and keep its volumes",
          run: change("containerDown", "Stopping the container of"),
        },
        { key: "b", label: "Build its image", run: change("containerBuild", "Building the image of") },
        { key: "i", label: "Inspect it", run: show("containerInspect", `Container of ${branch}`, 0) },
        {
          key: "l",
          label: "Show its logs",
          run: show("containerLog", `Logs of ${branch}`, Number.MAX_SAFE_INTEGER),
        },
      ]
    : [
        { key: "w", label: "Write a starter in the repository's .herd.toml", run: write(false) },
        { key: "u", label: "Write a starter in your own config file", run: write(true) },
      ];
  const path = starterPath(project);
  await menu(
    session,
    {
      title: `Container of ${branch}`,
      text: isThere ? standing : `${project.name} has no [container] table yet.`,
    },
    [
      ...entries,
      {
        key: "y",
        label: `Copy the path of its config, ${shortPath(path)}`,
        run: () => copyText(session, path),
      },
    ],
  );
});
