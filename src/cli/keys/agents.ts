import { addressBook, inProject } from "../../mail/address.ts";
import { firstAgent, isAgent, livePanes } from "../../mail/panes.ts";
import { HerdError } from "../../system/errors.ts";
import { askLine } from "../ask.ts";
import type { Call } from "../call.ts";
import { dispatch } from "../run.ts";
import { findWorkspaceOrCurrent } from "../whereabouts.ts";

/** git allows it in no branch name. */
const EVERYONE = "*";

export async function askSend(call: Call): Promise<number | undefined> {
  const project = await call.project();
  const panes = inProject(project, await livePanes());
  const addressOf = addressBook(project.commonDir, panes);
  const addresses = panes.filter(isAgent).map((pane) => addressOf(pane).address);
  const here = firstAgent(panes, (await findWorkspaceOrCurrent(project, undefined))?.id ?? "");
  const usual = here ? addressOf(here).address : addresses[0];
  if (usual === undefined)
    throw new HerdError("usage", `No agent runs in ${project.name}.\nStart one with prefix N.`);

  if (addresses.length > 1) call.terminal.output(`Agents: ${addresses.join(", ")}\n`);
  const typed =
    addresses.length > 1
      ? await askLine(`To (Enter for ${usual}, ${EVERYONE} for all, Tab completes): `, addresses)
      : "";
  if (typed === undefined) return undefined;
  const all = typed === EVERYONE || (typed === "all" && !addresses.includes(typed));
  const text = await askLine(`Prompt for ${all ? "all" : typed || usual}: `);
  if (!text) return undefined;
  return dispatch(
    ["send", ...(all ? ["--all", "--"] : ["--", typed || usual]), text === "-" ? "- " : text],
    call.terminal,
  );
}

export async function switchAccept(call: Call): Promise<number | undefined> {
  const { branch, record } = await call.workspace();
  const sure =
    record.autoAccept ||
    (await call.terminal.confirm(`Let the agents in ${branch} run whatever they ask to?`));
  return sure
    ? dispatch(["accept", record.autoAccept ? "off" : "on", "--", branch], call.terminal)
    : undefined;
}
