import { type Failure, HerdError } from "../system/errors.ts";
import { visibleLine } from "../system/wording.ts";

/** Why a join stopped with both sides as they were. */
export type Obstacle =
  | { readonly kind: "conflict"; readonly files: readonly string[] }
  /** `output` names the command and holds its last lines. */
  | { readonly kind: "check"; readonly output: string }
  /** The target has uncommitted edits in `files`, or (with none) git is at work there. Trying later may do. */
  | { readonly kind: "busy"; readonly files: readonly string[] };

const FAILURES: Readonly<Record<Obstacle["kind"], Failure>> = {
  conflict: "conflict",
  check: "failed",
  busy: "refused",
};

export class JoinError extends HerdError {
  readonly obstacle: Obstacle;

  constructor(obstacle: Obstacle, message: string) {
    super(FAILURES[obstacle.kind], message);
    this.obstacle = obstacle;
  }
}

const LISTED_FILES = 50;

export function fileList(files: readonly string[]): string {
  const more = files.length > LISTED_FILES ? [`and ${files.length - LISTED_FILES} more`] : [];
  return [...files.slice(0, LISTED_FILES), ...more].map((file) => `  ${visibleLine(file)}`).join("\n");
}
