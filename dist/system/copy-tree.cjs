"use strict";
var import_node_os = require("node:os");
var import_concurrency = require("./concurrency.cjs");
var import_errors = require("./errors.cjs");
var import_process = require("./process.cjs");
var import_wording = require("./wording.cjs");
const PLAIN = ["-RPp"];
const COPY_ON_WRITE = process.platform === "darwin" ? ["-cRPp"] : ["-RPp", "--reflink=auto"];
const SIGNALLED = 128;
const MAX_WORKERS = 4;
const MAX_NAMES = 200;
async function copyEntries(from, names, into) {
  const workers = Math.min(MAX_WORKERS, (0, import_node_os.availableParallelism)());
  const size = Math.min(MAX_NAMES, Math.ceil(names.length / (workers * 4)));
  const batches = Array.from(
    { length: size && Math.ceil(names.length / size) },
    (_, at) => names.slice(at * size, (at + 1) * size)
  );
  let failure;
  await (0, import_concurrency.mapLimited)(batches, workers, async (batch) => {
    if (failure) return;
    const copy = (flags) => (0, import_process.run)("cp", [...flags, "--", ...batch, into], { cwd: from });
    const first = await copy(COPY_ON_WRITE);
    const result = first.code === 0 || first.code > SIGNALLED ? first : await copy([...PLAIN, "-f"]);
    if (result.code !== 0) failure ??= result;
  });
  if (!failure) return;
  const reason = (0, import_wording.plainOutput)(failure.stderr).split("\n", 5).join("\n") || "cp was interrupted";
  throw new import_errors.HerdError("failed", `${from} could not be copied:
${(0, import_wording.indent)(reason)}`);
}
module.exports = {
  copyEntries: copyEntries
};
