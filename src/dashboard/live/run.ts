// The running dashboard: input in, pictures out, until the person leaves.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Project } from "../../workspace/project.ts";
import { follow } from "../follow/follow.ts";
import { hintsFor } from "../keys/table.ts";
import { type Question, question } from "../model/dialog.ts";
import { detailSubject, settleAll } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import type { State } from "../model/state.ts";
import { type Input, listenToInput } from "../terminal/input.ts";
import type { Screen } from "../terminal/screen.ts";
import { compose } from "../view/compose.ts";
import type { Spot } from "../view/frame.ts";
import { route } from "./route.ts";

/** A question that came up between two keys would be answered by the second. */
const KEYS_REST_MS = 400;
const SPINNER_MS = 250;
const NOTICE_MS = 6000;

export function runSession(
  state: State,
  screen: Screen,
  popup: boolean,
  here: Project | undefined,
): Promise<void> {
  return new Promise((leave, crash) => {
    const interruptions: Question[] = [];
    const inputs: Input[] = [];
    let spots: readonly Spot[] = [];
    let [lastInput, noticeAt, notice, subject, isDue] = [0, 0, "", "", false];
    let again: NodeJS.Timeout | undefined;

    function draw(): void {
      const now = Date.now();
      settleAll(state);
      if (!state.dialog && !state.filtering && now - lastInput > KEYS_REST_MS)
        state.dialog = interruptions.shift();
      if (state.notice !== notice) [notice, noticeAt] = [state.notice, now];
      else if (now - noticeAt > NOTICE_MS) state.notice = "";
      const isNew = subject !== detailSubject(state);
      if (isNew) [subject, state.scroll] = [detailSubject(state), 0];
      const picture = compose(state, hintsFor(state), screen.size(), now);
      spots = picture.spots;
      screen.paint(picture.lines);
      if (isNew) follower.showDetail();
      clearTimeout(again);
      if (state.jobs.size > 0 || (interruptions.length > 0 && !state.dialog))
        again = setTimeout(repaint, SPINNER_MS);
    }

    function repaint(): void {
      if (isDue) return;
      isDue = true;
      nextTurn()
        .then(() => {
          isDue = false;
          draw();
        })
        .catch(crash);
    }

    /** One a turn, so that a form which a key opens is there for the keys that were typed ahead. */
    async function drain(): Promise<void> {
      for (let input = inputs[0]; input; input = inputs[0]) {
        const isTyping = state.dialog?.kind === "form" && input.kind === "key" && input.name === input.text;
        route(session, input, spots);
        settleAll(state);
        repaint();
        if (!isTyping) await nextTurn();
        inputs.shift();
      }
    }

    const session: Session = {
      state,
      screen,
      popup,
      repaint,
      leave,
      refresh: (everything) => follower.refresh(everything),
      interrupt(asked) {
        interruptions.push(asked);
        repaint();
      },
      fail: (title, text, onRead) =>
        session.interrupt(question({ title, text, alarming: true, answer: () => onRead?.() })),
    };
    const follower = follow(session, here, () => Date.now() - lastInput);
    listenToInput((input) => {
      lastInput = Date.now();
      if (inputs.push(input) === 1) drain().catch(crash);
    });
    process.stdout.on("resize", () => {
      screen.forget();
      repaint();
    });
    repaint();
  });
}
