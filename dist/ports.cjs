"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/ports/choose.ts
var choose_exports = {};
__export(choose_exports, {
  candidatePorts: () => candidatePorts,
  fnv1a: () => fnv1a,
  portVariable: () => portVariable
});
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
var init_choose = __esm({
  "src/ports/choose.ts"() {
    "use strict";
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/network.ts
var require_network = __commonJS({
  "herd:system/network.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/network.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// src/ports/leases.ts
var leases_exports = {};
__export(leases_exports, {
  leasePorts: () => leasePorts,
  listLeases: () => listLeases,
  moveLeases: () => moveLeases,
  portsOf: () => portsOf,
  releaseLeases: () => releaseLeases
});
function listLeases() {
  return (0, import_store.readStored)(file(), FORMAT).leases;
}
function portsOf(holder, leases = listLeases()) {
  const held = leases.filter(
    (lease) => lease.workspace === holder.workspace && lease.project === holder.project
  );
  return Object.fromEntries(held.map(({ name, port }) => [name, port]));
}
async function freePort(request, name, leases) {
  const byPort = new Map(leases.map((lease) => [lease.port, lease]));
  for (const port of candidatePorts(request.projectName, request.branch, name, request.range)) {
    const other = byPort.get(port);
    if ((!other || request.isAbandoned(other)) && await (0, import_network.isPortFree)(port)) return port;
  }
  throw new import_errors.HerdError(
    "failed",
    `No port from ${request.range.join(" to ")} is free for "${name}".
Widen ports.range, or remove workspaces that you have finished with.`
  );
}
function checkName(name, held) {
  if (name === "") throw new import_errors.HerdError("usage", 'A port needs a name, such as "web".');
  const twin = held.find((other) => portVariable(other) === portVariable(name));
  if (twin)
    throw new import_errors.HerdError(
      "usage",
      `The ports "${twin}" and "${name}" would both be $${portVariable(name)}.
Rename one.`
    );
}
async function leasePorts(request, names) {
  const before = portsOf(request.holder);
  if (names.every((name) => Object.hasOwn(before, name))) return before;
  return (0, import_store.updateStored)(file(), FORMAT, async (data) => {
    for (const name of names) {
      const held = Object.keys(portsOf(request.holder, data.leases));
      if (held.includes(name)) continue;
      checkName(name, held);
      const port = await freePort(request, name, data.leases);
      data.leases = [
        ...data.leases.filter((lease) => lease.port !== port),
        { port, name, ...request.holder }
      ];
    }
    return portsOf(request.holder, data.leases);
  });
}
async function releaseLeases(matches) {
  if (!listLeases().some(matches)) return;
  await (0, import_store.updateStored)(file(), FORMAT, (data) => {
    data.leases = data.leases.filter((lease) => !matches(lease));
  });
}
function moveLeases(from, to) {
  return (0, import_store.updateStored)(file(), FORMAT, (data) => {
    data.leases = data.leases.map((lease) => lease.project === from ? { ...lease, project: to } : lease);
  });
}
var import_node_path, import_errors, import_network, import_paths, import_store, FORMAT, file;
var init_leases = __esm({
  "src/ports/leases.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_errors = __toESM(require_errors(), 1);
    import_network = __toESM(require_network(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_store = __toESM(require_store(), 1);
    init_choose();
    FORMAT = { version: 1, empty: () => ({ leases: [] }) };
    file = () => (0, import_node_path.join)((0, import_paths.stateDir)(), "ports.json");
  }
});

// <stdin>
module.exports = {
  "ports/choose.ts": () => (init_choose(), __toCommonJS(choose_exports)),
  "ports/leases.ts": () => (init_leases(), __toCommonJS(leases_exports))
};
