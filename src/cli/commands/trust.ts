import { describeTrust, grantTrust, pendingTrust, revokeTrust } from "../../workspace/trust.ts";
import { workspaceAt } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";

export async function run(call: Call): Promise<void> {
  call.atMostOne("dry-run", "revoke");
  const project = await call.project();
  if (call.flag("revoke")) {
    await revokeTrust(project);
    return call.terminal.done(`${project.name} is no longer trusted.`);
  }
  const here = await workspaceAt(project, process.cwd());
  const items = await pendingTrust(project, [...new Set([project.root, here?.path ?? project.root])]);
  await call.report(items, describeTrust);
  if (items.length === 0) return call.terminal.done(`Nothing in ${project.name} waits for trust.`);
  if (call.flag("dry-run")) return;
  await grantTrust(project, items);
  call.terminal.done(`Trusted ${project.name}. A change to the above asks again.`);
}
