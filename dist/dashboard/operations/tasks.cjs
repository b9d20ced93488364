"use strict";
var import_address = require("../../mail/address.cjs");
var import_errors = require("../../system/errors.cjs");
var import_add = require("../../tasks/add.cjs");
var import_amend = require("../../tasks/amend.cjs");
var import_control = require("../../tasks/autopilot/control.cjs");
var import_done = require("../../tasks/done.cjs");
var import_list = require("../../tasks/list.cjs");
var import_start = require("../../tasks/start.cjs");
async function taskAdd({ project, reporter }, draft) {
  return `Added task ${(await (0, import_add.addTask)(await project(), draft, reporter)).id}.`;
}
async function taskStart({ project, reporter }, id) {
  return `Started task ${id} in ${(await (0, import_start.startTask)(await project(), id, {}, reporter)).workspace.branch}.`;
}
async function taskDone({ project, reporter }, { id, remove }) {
  const { joined } = await (0, import_done.finishTask)(await project(), id, { remove, by: import_address.PERSON }, reporter);
  return `Task ${id} is done${joined ? " and joined" : ""}.`;
}
async function taskRetry({ project, reporter }, id) {
  await (0, import_amend.retryTask)(await project(), id, reporter);
  return `Task ${id} is open again.`;
}
async function taskRemove({ project, reporter }, id) {
  const remove = async (force) => {
    const { workspace } = await (0, import_amend.removeTask)(await project(), id, { force }, reporter);
    return `Deleted task ${id}.${workspace ? ` Its workspace ${workspace} stays.` : ""}`;
  };
  return remove(false).catch(async (error) => {
    if (!(error instanceof import_errors.HerdError && error.kind === "refused")) throw error;
    const [cause] = error.message.split("\n");
    return await reporter.confirm("Delete it all the same?", cause) ? remove(true) : `Kept task ${id}.`;
  });
}
async function taskSync({ project }) {
  await (0, import_list.listTasks)(await project());
}
async function autopilot({ project, reporter }, on) {
  await (on ? (0, import_control.turnAutopilotOn)(await project(), reporter) : (0, import_control.turnAutopilotOff)(await project()));
  return on ? "Autopilot is on." : "Autopilot is off. Agents that are at work go on.";
}
module.exports = {
  autopilot: autopilot,
  taskAdd: taskAdd,
  taskDone: taskDone,
  taskRemove: taskRemove,
  taskRetry: taskRetry,
  taskStart: taskStart,
  taskSync: taskSync
};
