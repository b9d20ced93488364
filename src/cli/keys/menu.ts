import { listRows, query, tmux } from "../../system/tmux.ts";
import type { Call } from "../call.ts";
import { GROUPS } from "../command.ts";
import { COMMANDS } from "../table/all.ts";

/** tmux shows no menu at all if it is taller than the client. */
const BORDER_AND_STATUS = 3;

export async function showMenu(call: Call): Promise<void> {
  const [client = ""] = call.args;
  const groups = GROUPS.map((group) =>
    // "herd" and "herd-full" are the aliases that herd.tmux defines.
    COMMANDS.flatMap(({ name, menu, ...command }) =>
      menu && command.group === group
        ? [[menu.label, menu.key, `${name === "dashboard" ? "herd-full" : "herd"} key ${name}`]]
        : [],
    ),
  ).filter((items) => items.length > 0);
  // Not display-message -c, which tmux 3.2 rejects.
  const clients = await listRows(
    query(["list-clients"], { name: "#{client_name}", height: "#{client_height}" }),
  );
  const room = Number(clients.find(({ name }) => name === client)?.height ?? Infinity) - BORDER_AND_STATUS;
  const divided = groups.flatMap((items) => [[""], ...items]).slice(1);
  const items = divided.length <= room ? divided : groups.flat().slice(0, room);
  await tmux([["display-menu", "-c", client, "-T", " herd ", "-x", "C", "-y", "C", "--", ...items.flat()]]);
}
