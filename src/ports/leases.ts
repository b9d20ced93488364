import { join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { isPortFree } from "../system/network.ts";
import { stateDir } from "../system/paths.ts";
import { type Format, readStored, updateStored } from "../system/store.ts";
import { candidatePorts, type PortRange, portVariable } from "./choose.ts";

export interface Lease {
  readonly port: number;
  readonly name: string;
  /** The project's git common directory. */
  readonly project: string;
  /** The workspace's id. */
  readonly workspace: string;
}

export type Ports = Readonly<Record<string, number>>;

export interface LeaseRequest {
  readonly holder: Pick<Lease, "project" | "workspace">;
  readonly projectName: string;
  readonly branch: string;
  readonly range: PortRange;
  /** Whether another lease's workspace is gone, so that its port may be taken. */
  isAbandoned(lease: Lease): boolean;
}

const FORMAT: Format<{ leases: Lease[] }> = { version: 1, empty: () => ({ leases: [] }) };
const file = (): string => join(stateDir(), "ports.json");

export function listLeases(): Lease[] {
  return readStored(file(), FORMAT).leases;
}

export function portsOf(holder: LeaseRequest["holder"], leases: readonly Lease[] = listLeases()): Ports {
  const held = leases.filter(
    (lease) => lease.workspace === holder.workspace && lease.project === holder.project,
  );
  return Object.fromEntries(held.map(({ name, port }) => [name, port]));
}

async function freePort(request: LeaseRequest, name: string, leases: readonly Lease[]): Promise<number> {
  const byPort = new Map(leases.map((lease) => [lease.port, lease]));
  for (const port of candidatePorts(request.projectName, request.branch, name, request.range)) {
    const other = byPort.get(port);
    if ((!other || request.isAbandoned(other)) && (await isPortFree(port))) return port;
  }
  throw new HerdError(
    "failed",
    `No port from ${request.range.join(" to ")} is free for "${name}".\nWiden ports.range, or remove workspaces that you have finished with.`,
  );
}

function checkName(name: string, held: readonly string[]): void {
  if (name === "") throw new HerdError("usage", 'A port needs a name, such as "web".');
  const twin = held.find((other) => portVariable(other) === portVariable(name));
  if (twin)
    throw new HerdError(
      "usage",
      `The ports "${twin}" and "${name}" would both be $${portVariable(name)}.\nRename one.`,
    );
}

/** Leases the names that the holder lacks, and gives all its ports. */
export function leasePorts(request: LeaseRequest, names: readonly string[]): Promise<Ports> {
  return updateStored(file(), FORMAT, async (data) => {
    for (const name of names) {
      const held = Object.keys(portsOf(request.holder, data.leases));
      if (held.includes(name)) continue;
      checkName(name, held);
      const port = await freePort(request, name, data.leases);
      data.leases = [
        ...data.leases.filter((lease) => lease.port !== port),
        { port, name, ...request.holder },
      ];
    }
    return portsOf(request.holder, data.leases);
  });
}

export async function releaseLeases(matches: (lease: Lease) => boolean): Promise<void> {
  if (!listLeases().some(matches)) return;
  await updateStored(file(), FORMAT, (data) => {
    data.leases = data.leases.filter((lease) => !matches(lease));
  });
}

/** For a project whose git directory has moved. */
export function moveLeases(from: string, to: string): Promise<void> {
  return updateStored(file(), FORMAT, (data) => {
    data.leases = data.leases.map((lease) => (lease.project === from ? { ...lease, project: to } : lease));
  });
}
