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

// herd:dashboard/dashboard.ts
var require_dashboard = __commonJS({
  "herd:dashboard/dashboard.ts"(exports2, module2) {
    module2.exports = require("./dashboard.cjs")["dashboard/dashboard.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// src/cli/dashboard/open.ts
var open_exports = {};
__export(open_exports, {
  open: () => open
});
async function open(call) {
  if (!call.terminal.interactive || !process.stdout.isTTY || process.env.TERM === "dumb")
    throw new import_errors.HerdError(
      "usage",
      'The dashboard needs a terminal.\n"herd ls --all" lists the workspaces without one.'
    );
  const named = call.flag("project");
  const project = await (named ? call.project() : call.projectIfAny().catch(() => void 0));
  await (0, import_dashboard.runDashboard)({ project, alone: named, popup: call.terminal.popup });
  process.exit(0);
}
var import_dashboard, import_errors;
var init_open = __esm({
  "src/cli/dashboard/open.ts"() {
    "use strict";
    import_dashboard = __toESM(require_dashboard(), 1);
    import_errors = __toESM(require_errors(), 1);
  }
});

// <stdin>
module.exports = {
  "cli/dashboard/open.ts": () => (init_open(), __toCommonJS(open_exports))
};
