import { plural } from "../../system/wording.ts";
import { runJob } from "../jobs/start.ts";
import { scopeOf } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import { choose, confirm, fill, needed } from "./ask.ts";
import { inProject, projectsInView } from "./selection.ts";

export async function enter(session: Session): Promise<void> {
  const owner = scopeOf(session.state);
  if (!owner || owner.project) Object.assign(session.state, { list: "workspaces", inDetail: false });
  else if (await confirm(session, `Clone ${owner.name}`, `Clone ${owner.repo ?? owner.name}?`))
    await runJob(session, "clone", inProject(owner, `Cloning ${owner.name}`), owner.name);
}

export async function clone(session: Session): Promise<void> {
  const source = { label: "From", hint: "a URL, or a configured project's name", check: needed };
  const given = await fill(session, { title: "Clone a repository" }, { source });
  if (given) await runJob(session, "clone", { subject: given.source, label: "Cloning" }, given.source);
}

export async function stopEverything(session: Session): Promise<void> {
  const { workspaces, slow } = session.state;
  const running = workspaces.filter(
    ({ panes, id }) => panes.length > 0 || (slow.get(id)?.container?.state ?? "down") !== "down",
  );
  const owners = projectsInView(session).filter(
    (owner) => owner.autopilot.on || running.some((row) => row.owner === owner),
  );
  if (owners.length === 0) return void Object.assign(session.state, { notice: "Nothing runs." });
  const count = running.filter((row) => owners.some((owner) => owner === row.owner)).length;
  const text =
    `End every agent, service and container of ${plural(count, "workspace")} in ${owners.map(({ name }) => name).join(", ")}, ` +
    "and turn autopilot off? All files stay.";
  const options = [
    { key: "y", label: "Stop everything" },
    { key: "n", label: "Leave it running" },
  ];
  if (
    (await choose(session, { title: "Stop everything", text, alarming: true, selected: -1 }, options))
      ?.key !== "y"
  )
    return;
  const folders = owners.map(({ project }) => project.folder);
  await runJob(session, "stopAll", { subject: "", label: "Stopping everything" }, folders);
}
