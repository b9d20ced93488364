// Sends each input to whatever has the keyboard.
import { explain } from "../../system/errors.ts";
import { log } from "../../system/log.ts";
import { bindingsFor } from "../keys/table.ts";
import { question } from "../model/dialog.ts";
import type { Session } from "../model/session.ts";
import type { Input } from "../terminal/input.ts";
import type { Spot } from "../view/frame.ts";
import { inDialog } from "./dialog-keys.ts";
import { showHelp } from "./help.ts";
import { moveByKey, moveByMouse, typeFilter } from "./moving.ts";

function press(session: Session, name: string, page: number): void {
  const { state } = session;
  const binding = bindingsFor(state).find(({ key }) => key === name);
  if (name === "q" || name === "ctrl-c") session.leave();
  else if (name === "?") showHelp(session);
  else if (name === "r" || name === "ctrl-l") {
    session.screen.forget();
    void session.refresh(true);
  } else if (!moveByKey(state, name, page) && binding) {
    binding
      .load()
      .then((action) => action(session))
      .catch((thrown) => {
        const { message, kind } = explain(thrown);
        if (kind === "failed") log("error", message, { stack: (thrown as Error).stack });
        const failure = question({ title: `Could not: ${binding.label}`, text: message, alarming: true });
        if (state.dialog) session.interrupt(failure);
        else state.dialog = failure;
      })
      .finally(session.repaint);
  }
}

export function route(session: Session, input: Input, spots: readonly Spot[]): void {
  const { state } = session;
  const page = Math.max(2, (session.screen.size().height >> 1) - 2);
  const isUnder = ({ x, y, width, height }: Spot): boolean =>
    input.kind === "mouse" && input.x >= x && input.x < x + width && input.y >= y && input.y < y + height;
  const target = spots.findLast(isUnder)?.target;
  state.notice = "";
  if (!state.dialog) state.awaited = undefined;
  if (state.dialog) inDialog(state, state.dialog, input, target, page);
  else if (state.filtering) typeFilter(state, input);
  else if (input.kind === "key") press(session, input.name, page);
  else if (input.kind === "mouse" && target) {
    if ("key" in target && input.button === "click") press(session, target.key, page);
    else moveByMouse(state, input.button, target);
  }
}
