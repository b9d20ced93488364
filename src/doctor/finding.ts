export interface Finding {
  readonly name: string;
  /** With `warn`, herd works but something is missing. */
  readonly level: "ok" | "warn" | "fail";
  readonly detail: string;
  readonly fix?: string;
}
