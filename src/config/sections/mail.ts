import { choice, flag, integer, list, table, text, withDefault } from "../fields.ts";

const OCCASIONS = ["waiting", "finished", "exited", "mail"] as const;

/** The top-level tables for mail and notices. */
export const mailSections = {
  mail: table("Mail between agents.", {
    max_replies: withDefault(
      integer(
        "How often two agents may answer each other in ten minutes. Further mail between them waits.",
        1,
        100_000,
        { guarded: true },
      ),
      30,
    ),
    keep: withDefault(integer("How many delivered and failed messages a project keeps.", 100, 100_000), 1000),
  }),
  notify: table("Notices about agents that you are not looking at.", {
    on: withDefault(list("What causes a notice.", choice("An occasion.", OCCASIONS)), OCCASIONS),
    bell: flag("Ring the terminal's bell.", true),
    message: flag("Show a tmux message.", true),
    desktop: withDefault(
      choice("The escape sequence that asks the terminal for a desktop notice.", [
        "auto",
        "osc777",
        "osc9",
        "off",
      ]),
      "auto",
    ),
    command: text("A shell command to run for each notice, with $HERD_NOTICE_TITLE and $HERD_NOTICE_BODY.", {
      guarded: true,
    }),
    interval: withDefault(
      integer("The least number of seconds between two notices about one pane.", 0, 3600),
      5,
    ),
  }),
};
