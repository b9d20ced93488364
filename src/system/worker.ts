import { spawn } from "node:child_process";
import { join } from "node:path";
import { INSTALL_DIR } from "./paths.ts";

export interface Worker<Message> {
  send(message: Message): void;
  /** Settles once it has exited and its last message was heard, with how it ended. */
  readonly ended: Promise<string>;
}

/**
 * Runs one of herd's own commands in a process that outlives this one and its terminal. While both live,
 * they exchange JSON messages: the command has `process.send` and the "message" event.
 */
export function startWorker<Sent extends object, Heard>(
  command: string,
  onMessage: (message: Heard) => void,
): Worker<Sent> {
  const child = spawn(process.execPath, [join(INSTALL_DIR, "dist/herd.cjs"), command], {
    cwd: "/",
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  child.on("message", (message) => onMessage(message as Heard));
  return {
    // A worker that cannot be reached has ended, and `ended` tells of that.
    send: (message) => void child.send?.(message, () => {}),
    ended: new Promise((done) => {
      child.on("error", (error) => done(error.message));
      child.on("close", (code, signal) => done(signal ?? `exit code ${code}`));
    }),
  };
}
