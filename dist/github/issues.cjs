"use strict";
var import_gh = require("./gh.cjs");
function toIssue({ number, title, body, html_url, user, labels, state, state_reason }) {
  const closedAs = state_reason === "not_planned" || state_reason === "duplicate" ? "dropped" : "completed";
  return {
    number,
    title,
    body: (body ?? "").replaceAll("\r\n", "\n"),
    url: html_url,
    author: user?.login ?? "",
    labels: labels.map(({ name }) => name),
    state: state === "open" ? "open" : closedAs
  };
}
function unlessNotFound(call) {
  return call.catch((error) => error instanceof import_gh.NotFound ? void 0 : Promise.reject(error));
}
function hasLabel({ labels }, label) {
  return labels.some((name) => name.toLowerCase() === label.toLowerCase());
}
async function labelledIssues(project, label) {
  const path = `issues?state=all&per_page=100&labels=${encodeURIComponent(label)}`;
  return (await (0, import_gh.restPages)(project, path)).filter((reply) => !reply.pull_request).map(toIssue);
}
function findIssue(project, number) {
  return unlessNotFound((0, import_gh.rest)(project, "GET", `issues/${number}`).then(toIssue));
}
async function createIssue(project, title, body, label) {
  return toIssue(await (0, import_gh.rest)(project, "POST", "issues", { title, body, labels: [label] }));
}
async function setLabel(project, number, label, on) {
  await unlessNotFound(
    on ? (0, import_gh.rest)(project, "POST", `issues/${number}/labels`, { labels: [label] }) : (0, import_gh.rest)(project, "DELETE", `issues/${number}/labels/${encodeURIComponent(label)}`)
  );
}
async function setClosed(project, number, closed) {
  const change = closed ? { state: "closed", state_reason: "completed" } : { state: "open" };
  await unlessNotFound((0, import_gh.rest)(project, "PATCH", `issues/${number}`, change));
}
async function mayWrite(project, login) {
  const path = `collaborators/${encodeURIComponent(login)}/permission`;
  const reply = login ? await unlessNotFound((0, import_gh.rest)(project, "GET", path)) : void 0;
  return ["admin", "maintain", "write"].includes(reply?.permission ?? "");
}
module.exports = {
  createIssue: createIssue,
  findIssue: findIssue,
  hasLabel: hasLabel,
  labelledIssues: labelledIssues,
  mayWrite: mayWrite,
  setClosed: setClosed,
  setLabel: setLabel
};
