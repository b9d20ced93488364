"use strict";
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
const FILES = {
  role: "role.md",
  /** A role prompt that could not be given at launch, and goes with the first mail. */
  introduction: "introduction.md",
  /** Present from a launch until the agent has started on its first prompt, or shown the conversation that it resumes. */
  prompted: "prompted",
  /** Names the conversation to resume. */
  conversation: "conversation.json",
  answer: "answer.json",
  /** `herd-state working` writes $TMUX and $TMUX_PANE here. */
  worked: "worked"
};
function writeFile(folder, name, contents) {
  const path = (0, import_node_path.join)(folder, name);
  (0, import_files.replaceFile)(path, contents);
  return path;
}
function hasFile(folder, name) {
  return (0, import_files.statIfPresent)((0, import_node_path.join)(folder, name))?.isFile() === true;
}
function readFile(folder, name) {
  return hasFile(folder, name) ? (0, import_files.readIfPresent)((0, import_node_path.join)(folder, name)) : void 0;
}
function removeFile(folder, name) {
  (0, import_files.removeIfPresent)((0, import_node_path.join)(folder, name));
}
function parseLoosely(text) {
  try {
    return JSON.parse(text ?? "") ?? void 0;
  } catch {
    return void 0;
  }
}
function readField(folder, name, field, since = 0) {
  const path = (0, import_node_path.join)(folder, name);
  const stats = (0, import_files.statIfPresent)(path);
  const value = stats?.isFile() && stats.mtimeMs >= since && parseLoosely((0, import_files.readIfPresent)(path))?.[field];
  return typeof value === "string" ? value : void 0;
}
function conversationId(value) {
  return typeof value === "string" && /^\w[\w-]*$/.test(value) ? value : void 0;
}
function takeConversationId({ folder, resume }) {
  const id = resume ? readField(folder, FILES.conversation, "session_id") : void 0;
  removeFile(folder, FILES.conversation);
  return conversationId(id);
}
function promptWithRole({ folder, prompt, rolePrompt }) {
  if (prompt) removeFile(folder, FILES.introduction);
  else writeFile(folder, FILES.introduction, rolePrompt);
  return prompt && `${prompt}

${rolePrompt}`.trimEnd();
}
module.exports = {
  FILES: FILES,
  conversationId: conversationId,
  hasFile: hasFile,
  parseLoosely: parseLoosely,
  promptWithRole: promptWithRole,
  readField: readField,
  readFile: readFile,
  removeFile: removeFile,
  takeConversationId: takeConversationId,
  writeFile: writeFile
};
