"use strict";
var import_engine = require("./engine.cjs");
var import_names = require("./names.cjs");
const STOP_SECONDS = "10";
const labelFor = ({ compose }) => compose ? import_names.COMPOSE_LABEL : import_names.OWNER_LABEL;
function containersWith(engine, label) {
  return (0, import_engine.engineLines)(engine, ["ps", "--all", "--format={{.Names}}", `--filter=label=${label}`]);
}
function namesWith(engine, kind, label) {
  return (0, import_engine.engineLines)(engine, [kind, "ls", "--format={{.Name}}", `--filter=label=${label}`]);
}
async function inspectContainers(engine, names) {
  return names.length > 0 ? JSON.parse(await (0, import_engine.callEngine)(engine, ["container", "inspect", ...names])) : [];
}
async function objectsOf(engine, name) {
  const find = async (list) => (await (0, import_engine.allEnded)([import_names.OWNER_LABEL, import_names.COMPOSE_LABEL].map((label) => list(`${label}=${name}`)))).flat();
  const [containers, networks, volumes] = await (0, import_engine.allEnded)([
    find((label) => containersWith(engine, label)),
    find((label) => namesWith(engine, "network", label)),
    find((label) => namesWith(engine, "volume", label))
  ]);
  const isOwn = (object) => object.startsWith(name);
  return { containers, networks: networks.filter(isOwn), volumes: volumes.filter(isOwn) };
}
async function removeObjects(engine, { containers = [], networks = [], volumes = [] }, withUnnamed = false) {
  if (containers.length > 0) {
    await (0, import_engine.callEngine)(engine, ["stop", "-t", STOP_SECONDS, ...containers]).catch(() => {
    });
    await (0, import_engine.callEngine)(engine, ["rm", "--force", ...withUnnamed ? ["--volumes"] : [], ...containers]);
  }
  await (0, import_engine.allEnded)([
    networks.length > 0 && (0, import_engine.callEngine)(engine, ["network", "rm", ...networks]),
    volumes.length > 0 && (0, import_engine.callEngine)(engine, ["volume", "rm", ...volumes])
  ]);
}
async function imagesWith(engine, ...filters) {
  const flags = filters.map((filter) => `--filter=${filter}`);
  const images = await (0, import_engine.engineLines)(engine, ["images", "--format={{.Repository}}:{{.Tag}}", ...flags]);
  return [...new Set(images)].filter((image) => !image.includes("<none>"));
}
async function containersOf({ engine, name, config }) {
  return inspectContainers(engine, await containersWith(engine, `${labelFor(config)}=${name}`));
}
module.exports = {
  containersOf: containersOf,
  containersWith: containersWith,
  imagesWith: imagesWith,
  inspectContainers: inspectContainers,
  namesWith: namesWith,
  objectsOf: objectsOf,
  removeObjects: removeObjects
};
