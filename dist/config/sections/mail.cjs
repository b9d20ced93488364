"use strict";
var import_fields = require("../fields.cjs");
const OCCASIONS = ["waiting", "finished", "exited", "mail"];
const mailSections = {
  mail: (0, import_fields.table)("Mail between agents.", {
    max_replies: (0, import_fields.withDefault)(
      (0, import_fields.integer)(
        "How often two agents may answer each other in ten minutes. Further mail between them waits.",
        1,
        1e5,
        { guarded: true }
      ),
      30
    ),
    keep: (0, import_fields.withDefault)((0, import_fields.integer)("How many delivered and failed messages a project keeps.", 100, 1e5), 1e3)
  }),
  notify: (0, import_fields.table)("Notices about agents that you are not looking at.", {
    on: (0, import_fields.withDefault)((0, import_fields.list)("What causes a notice.", (0, import_fields.choice)("An occasion.", OCCASIONS)), OCCASIONS),
    bell: (0, import_fields.flag)("Ring the terminal's bell.", true),
    message: (0, import_fields.flag)("Show a tmux message.", true),
    desktop: (0, import_fields.withDefault)(
      (0, import_fields.choice)("The escape sequence that asks the terminal for a desktop notice.", [
        "auto",
        "osc777",
        "osc9",
        "off"
      ]),
      "auto"
    ),
    command: (0, import_fields.text)("A shell command to run for each notice, with $HERD_NOTICE_TITLE and $HERD_NOTICE_BODY.", {
      guarded: true
    }),
    interval: (0, import_fields.withDefault)(
      (0, import_fields.integer)("The least number of seconds between two notices about one pane.", 0, 3600),
      5
    )
  })
};
module.exports = {
  mailSections: mailSections
};
