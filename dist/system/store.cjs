"use strict";
var import_errors = require("./errors.cjs");
var import_files = require("./files.cjs");
var import_lock = require("./lock.cjs");
function jsonType(value) {
  return Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
}
function parse(path, text, format) {
  const damaged = (reason) => new import_errors.HerdError(
    "failed",
    `${path} is damaged (${reason}), and was left as it is.
Repair it, or move it away to start afresh.`
  );
  let stored;
  try {
    stored = JSON.parse(text);
  } catch {
    throw damaged("it is not JSON");
  }
  const { version, ...data } = stored ?? {};
  if (typeof version !== "number") throw damaged("it has no version");
  if (version > format.version) {
    throw new import_errors.HerdError(
      "failed",
      `${path} was written by a newer herd (format ${version}; this one reads ${format.version}), and was left as it is.
Update herd.`
    );
  }
  for (const [field, value] of Object.entries(format.empty())) {
    if (value !== void 0 && value !== null && jsonType(data[field]) !== jsonType(value)) {
      throw damaged(`"${field}" is missing or of the wrong type`);
    }
  }
  return data;
}
function serialise(format, data) {
  return `${JSON.stringify({ version: format.version, ...data })}
`;
}
function readStored(path, format) {
  const text = (0, import_files.readIfPresent)(path);
  return text === void 0 ? format.empty() : parse(path, text, format);
}
function writeStored(path, format, data) {
  (0, import_files.replaceFile)(path, serialise(format, data));
}
function updateStored(path, format, change) {
  return (0, import_lock.withLock)(`${path}.lock`, async () => {
    const before = (0, import_files.readIfPresent)(path) ?? serialise(format, format.empty());
    const data = parse(path, before, format);
    const result = await change(data);
    const after = serialise(format, data);
    if (after !== before) (0, import_files.replaceFile)(path, after);
    return result;
  });
}
module.exports = {
  readStored: readStored,
  updateStored: updateStored,
  writeStored: writeStored
};
