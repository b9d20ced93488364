"use strict";
function mailGuide(branch, role) {
  return `You run in herd, as "${role}" in the workspace "${branch}". Other agents may work beside you, each in its own git worktree.
A message that starts with "[from <address>]" is mail from that agent, or from the person if the address is "user".
Use herd's MCP tools if you have them, or else these shell commands:
- herd ls: the workspaces and their agents
- herd send <address> <text>: send mail. An address is <workspace>, <workspace>:<role>, a team role, or user.
- herd ask <address> <text>: send mail, and wait for the answer
- herd inbox: read your mail now, rather than after this turn
The sender sees your reply only if you send it as mail, or if its header says "awaits your answer": then just answer.
Do not send mail only to thank or acknowledge.`;
}
module.exports = {
  mailGuide: mailGuide
};
