import { showFailure } from "../jobs/start.ts";
import { unreadFailures } from "../jobs/unread.ts";
import type { Session } from "../model/session.ts";
import type { Reading } from "./pacing.ts";

/** Shows the failures of jobs that an earlier dashboard started and nobody has read. */
export function followUnread(session: Session): Reading {
  return async () => {
    for (const failure of unreadFailures()) showFailure(session, failure);
  };
}
