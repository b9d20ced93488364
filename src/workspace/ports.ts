import type { PortRange } from "../ports/choose.ts";
import { type Lease, leasePorts, type Ports, portsOf } from "../ports/leases.ts";
import { HerdError } from "../system/errors.ts";
import { isCurrent, readRecords } from "./records.ts";
import type { Workspace } from "./workspace.ts";

/** Whether a lease's workspace is gone. */
export function isAbandoned(lease: Lease): boolean {
  try {
    const record = readRecords(lease.project).find(({ id }) => id === lease.workspace);
    return !record || !isCurrent(lease.project, record);
  } catch (error) {
    // Another project's damaged store says nothing either way, so its ports stay its own.
    if (error instanceof HerdError) return false;
    throw error;
  }
}

export function heldPorts({ project, id }: Workspace, leases?: readonly Lease[]): Ports {
  return portsOf({ project: project.commonDir, workspace: id }, leases);
}

/** As `ensurePorts`, from another range than the project's, and without showing them in tmux. */
export function leaseWithin(
  { project, id, branch }: Workspace,
  range: PortRange,
  names: readonly string[],
): Promise<Ports> {
  const holder = { project: project.commonDir, workspace: id };
  return leasePorts({ holder, projectName: project.name, branch, range, isAbandoned }, names);
}

/** Leases the names that the workspace lacks, and gives all its ports. */
export async function ensurePorts(workspace: Workspace, names: readonly string[]): Promise<Ports> {
  const { project, record } = workspace;
  const before = heldPorts(workspace);
  if (names.every((name) => Object.hasOwn(before, name))) return before;
  const ports = await leaseWithin(workspace, project.config.ports.range, names);
  if (record.open) await (await import("./port-label.ts")).showPorts(workspace);
  return ports;
}
