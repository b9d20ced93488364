/** How an operation reaches whoever called it, through any door. */
export interface Reporter {
  /** A step begins. */
  step(text: string): void;
  /** What a hook or an install printed. */
  output(text: string): void;
  warn(text: string): void;
  /** Shows `details` and asks. With no person to ask, the answer is no. */
  confirm(question: string, details?: string): Promise<boolean>;
}

/** For work that nobody is watching. */
export const UNATTENDED: Reporter = {
  step: () => {},
  output: () => {},
  warn: () => {},
  confirm: async () => false,
};
