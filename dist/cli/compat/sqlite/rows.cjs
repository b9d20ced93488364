"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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
var import_node_fs = require("node:fs");
var import_sql = __toESM(require("../../../vendor/sql.js.cjs")["sql.js"]());
var import_sql_wasm = __toESM(require("../../../vendor/sql.js.cjs")["sql.js/dist/sql-wasm.wasm"]());
async function selectRows(path, sql) {
  const { Database } = await (0, import_sql.default)({ wasmBinary: new Uint8Array(import_sql_wasm.default).buffer });
  const database = new Database((0, import_node_fs.readFileSync)(path));
  try {
    const [{ columns, values } = { columns: [], values: [] }] = database.exec(sql);
    return values.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
  } finally {
    database.close();
  }
}
module.exports = {
  selectRows: selectRows
};
