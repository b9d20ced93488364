import { listLeases } from "../../ports/leases.ts";
import { portAnswers } from "../../system/network.ts";
import { ensurePorts } from "../../workspace/ports.ts";
import { projectAt } from "../../workspace/project.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";

export async function port(call: Call): Promise<void> {
  const [name = "", workspace] = call.args;
  await call.report((await ensurePorts(await call.workspace(workspace), [name]))[name], String);
}

export async function ports(call: Call): Promise<void> {
  const current = call.flag("all") ? undefined : await call.projectIfAny();
  const leases = listLeases();
  const rows: { project: string; branch: string; name: string; port: number; listening: boolean }[] = [];
  for (const commonDir of current ? [current.commonDir] : new Set(leases.map(({ project }) => project))) {
    const project = current ?? (await projectAt(commonDir));
    if (project?.commonDir !== commonDir) continue;
    for (const { id, branch } of await listWorkspaces(project)) {
      for (const { name, port } of leases.filter(
        (lease) => lease.workspace === id && lease.project === commonDir,
      )) {
        rows.push({ project: project.name, branch, name, port, listening: await portAnswers(port) });
      }
    }
  }
  const { table } = await import("../present.ts");
  const cells = rows.map((row) => [
    row.project,
    row.branch,
    row.name,
    String(row.port),
    row.listening ? "yes" : "no",
  ]);
  await call.report(rows, () =>
    rows.length > 0 ? table(call.terminal, ["PROJECT", "WORKSPACE", "NAME", "PORT", "ANSWERS"], cells) : "",
  );
  if (rows.length === 0)
    call.terminal.done(
      'No ports are leased. {{ port "web" }} in a template, or "herd port web", leases one.',
    );
}
