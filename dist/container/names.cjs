"use strict";
var import_choose = require("../ports/choose.cjs");
const OWNER_LABEL = "herd.workspace";
const COMPOSE_LABEL = "com.docker.compose.project";
const IMAGE_LABEL = "herd.project";
const shortKey = (text) => (0, import_choose.fnv1a)(text).toString(16).padStart(8, "0");
const projectKey = (project) => shortKey(project.commonDir);
function plainName(text, most) {
  const words = text.toLowerCase().match(/[a-z0-9]+/g) ?? ["x"];
  return words.join("-").slice(0, most).replace(/-$/, "");
}
function environmentName({ project, record, id }) {
  return `herd-${plainName(record.slug, 24)}-${projectKey(project)}-${id}`;
}
function workspaceIdIn(project, name) {
  return new RegExp(`^herd-[a-z0-9-]+-${projectKey(project)}-([a-z0-9]+)$`).exec(name)?.[1];
}
function imageRepository(project) {
  return `localhost/herd-${plainName(project.name, 24)}-${projectKey(project)}`;
}
module.exports = {
  COMPOSE_LABEL: COMPOSE_LABEL,
  IMAGE_LABEL: IMAGE_LABEL,
  OWNER_LABEL: OWNER_LABEL,
  environmentName: environmentName,
  imageRepository: imageRepository,
  plainName: plainName,
  projectKey: projectKey,
  shortKey: shortKey,
  workspaceIdIn: workspaceIdIn
};
