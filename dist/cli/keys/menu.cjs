"use strict";
var import_tmux = require("../../system/tmux.cjs");
var import_command = require("../command.cjs");
var import_all = require("../table/all.cjs");
const BORDER_AND_STATUS = 3;
async function showMenu(call) {
  const [client = ""] = call.args;
  const groups = import_command.GROUPS.map(
    (group) => (
      // "herd" and "herd-full" are the aliases that herd.tmux defines.
      import_all.COMMANDS.flatMap(
        ({ name, menu, ...command }) => menu && command.group === group ? [[menu.label, menu.key, `${name === "dashboard" ? "herd-full" : "herd"} key ${name}`]] : []
      )
    )
  ).filter((items2) => items2.length > 0);
  const clients = await (0, import_tmux.listRows)(
    (0, import_tmux.query)(["list-clients"], { name: "#{client_name}", height: "#{client_height}" })
  );
  const room = Number(clients.find(({ name }) => name === client)?.height ?? Infinity) - BORDER_AND_STATUS;
  const divided = groups.flatMap((items2) => [[""], ...items2]).slice(1);
  const items = divided.length <= room ? divided : groups.flat().slice(0, room);
  await (0, import_tmux.tmux)([["display-menu", "-c", client, "-T", " herd ", "-x", "C", "-y", "C", "--", ...items.flat()]]);
}
module.exports = {
  showMenu: showMenu
};
