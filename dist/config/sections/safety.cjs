"use strict";
var import_fields = require("../fields.cjs");
const guarded = { guarded: true };
const safetySections = {
  snapshots: (0, import_fields.table)("What is saved before a workspace is removed.", {
    keep_days: (0, import_fields.withDefault)((0, import_fields.integer)("How many days a snapshot is kept.", 1, 36500, guarded), 30),
    max_mb: (0, import_fields.withDefault)(
      (0, import_fields.integer)("How many megabytes of files a snapshot holds. More needs --force.", 1, 1e6, guarded),
      200
    ),
    skip: (0, import_fields.list)(
      "More ignored folders to leave out, beside the usual dependency and build folders.",
      (0, import_fields.text)("A folder's name, or its path in the worktree. It may have *, ** and ?."),
      guarded
    )
  })
};
module.exports = {
  safetySections: safetySections
};
