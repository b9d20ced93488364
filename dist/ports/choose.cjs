"use strict";
function fnv1a(text) {
  let hash = 2166136261;
  for (const byte of Buffer.from(text)) hash = Math.imul(hash ^ byte, 16777619);
  return hash >>> 0;
}
function* candidatePorts(project, branch, name, [low, high]) {
  const size = high - low + 1;
  const first = fnv1a(`${project}\0${branch}\0${name}\0`) % size;
  for (let step = 0; step < size; step++) yield low + (first + step) % size;
}
function portVariable(name) {
  return `HERD_PORT_${name.toUpperCase().replace(/[^A-Z0-9]/g, "_")}`;
}
module.exports = {
  candidatePorts: candidatePorts,
  fnv1a: fnv1a,
  portVariable: portVariable
};
