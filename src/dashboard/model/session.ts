import type { Screen } from "../terminal/screen.ts";
import type { Question } from "./dialog.ts";
import type { State } from "./state.ts";

/** What a key's action has to work with. */
export interface Session {
  readonly state: State;
  readonly screen: Screen;
  readonly popup: boolean;
  /** Paints soon, once however often it is called. */
  repaint(): void;
  /** Looks for changes now. `everything` also asks again for the slow facts that seem unchanged. */
  refresh(everything?: boolean): Promise<void>;
  /** Shows a question that no key asked for, once no other is open and the keys have rested. */
  interrupt(question: Question): void;
  /** Shows an error until it is read. */
  fail(title: string, text: string, onRead?: () => void): void;
  leave(): void;
}
