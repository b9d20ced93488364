"use strict";
var import_list = require("../mail/list.cjs");
var import_send = require("../mail/send.cjs");
var import_notes = require("./notes.cjs");
const INTRODUCTION = "Review notes on your work. Each names a file and a line, and quotes the line as it was. Deal with every one, then say what you did for each.";
async function dispatchNotes(workspace, address = workspace.branch) {
  const message = await (0, import_notes.withNotesLock)(workspace, async () => {
    const notes = (0, import_notes.readNotes)(workspace);
    if (notes.trim() === "") return void 0;
    const sent = await (0, import_send.sendMail)(workspace.project, address, `${INTRODUCTION}

${notes.trim()}`);
    (0, import_notes.removeNotes)(workspace, notes);
    return sent;
  });
  return message && (await (0, import_list.explainMail)(workspace.project, [message]))[0];
}
module.exports = {
  dispatchNotes: dispatchNotes
};
