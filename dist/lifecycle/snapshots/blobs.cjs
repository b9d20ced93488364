"use strict";
var import_node_fs = require("node:fs");
const MAX_HASHED_BYTES = 32 * 2 ** 20;
async function holdsBlob(path, stats, blob) {
  if (!stats.isFile() || stats.size > MAX_HASHED_BYTES) return false;
  const { createHash } = await Promise.resolve().then(() => require("node:crypto"));
  const contents = (0, import_node_fs.readFileSync)(path);
  const hash = createHash(blob.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${contents.length}\0`).update(contents).digest("hex") === blob;
}
module.exports = {
  holdsBlob: holdsBlob
};
