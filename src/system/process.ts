import type { ChildProcess, SpawnOptions } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { constants as system } from "node:os";
import { resolve } from "node:path";
import { errorCode, HerdError } from "./errors.ts";
import { log } from "./log.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface RunOptions {
  readonly cwd?: string;
  /** The whole environment. Default: herd's own. */
  readonly env?: Environment;
  readonly input?: string | Uint8Array;
  /** Gets both streams as they come. Then the result holds only their last 64 KiB, in `stdout`. */
  readonly onOutput?: (text: string) => void;
  /** Gets the program's process id. */
  readonly onStart?: (pid: number) => void;
  /** After this the program is killed, and the code is 124. */
  readonly timeoutMs?: number;
}

export interface RunResult {
  /** As a shell gives it: 128 + n for signal n. */
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
  /** `stdout`, undecoded. */
  readonly bytes: Buffer;
}

const KEPT_OUTPUT = 64 * 1024;
/** A hook may leave a server running that holds its pipes open for good. */
const PIPE_GRACE_MS = 200;

async function start(program: string, args: readonly string[], options: SpawnOptions): Promise<ChildProcess> {
  // Loaded late: it is a few milliseconds that `port` and `--version` never need.
  const { spawn } = await import("node:child_process");
  log("debug", `run ${program}`, { args, folder: options.cwd });
  return spawn(program, args, options);
}

function cannotStart(program: string, cwd: string | undefined, error: unknown): unknown {
  if (errorCode(error) !== "ENOENT") return error;
  const cause =
    cwd && !existsSync(cwd)
      ? `The folder ${cwd} no longer exists.`
      : `"${program}" was not found.\nInstall it, or add its folder to PATH.`;
  return new HerdError("failed", cause, { cause: error });
}

function exitCode(code: number | null, signal: NodeJS.Signals | null): number {
  return code ?? 128 + (signal ? system.signals[signal] : 0);
}

/** Runs a program to its end. Throws only when it cannot start. */
export async function run(
  program: string,
  args: readonly string[],
  options: RunOptions = {},
): Promise<RunResult> {
  const { cwd, env, input, onOutput, timeoutMs } = options;
  const child = await start(program, args, {
    cwd,
    env,
    stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
  });
  if (child.pid) options.onStart?.(child.pid);
  const out: Buffer[] = [];
  const err: Buffer[] = [];
  let tail = "";
  for (const [stream, chunks] of [
    [child.stdout, out],
    [child.stderr, err],
  ] as const) {
    if (!onOutput) stream?.on("data", (chunk: Buffer) => chunks.push(chunk));
    else {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        tail = (tail + text).slice(-KEPT_OUTPUT);
        onOutput(text);
      });
    }
  }
  // A program that exits without reading its input has still given its answer.
  child.stdin?.on("error", () => {}).end(input);

  return new Promise((done, fail) => {
    let timedOut = false;
    const stop = (): void => {
      timedOut = child.kill("SIGKILL");
    };
    let timer = timeoutMs === undefined ? undefined : setTimeout(stop, timeoutMs);
    child.on("error", (error) => fail(cannotStart(program, cwd, error)));
    child.on("exit", () => {
      clearTimeout(timer);
      if (!onOutput && !timedOut) return;
      timer = setTimeout(() => {
        child.stdout?.destroy();
        child.stderr?.destroy();
      }, PIPE_GRACE_MS);
    });
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      const bytes = onOutput ? Buffer.from(tail) : Buffer.concat(out);
      done({
        code: timedOut ? 124 : exitCode(code, signal),
        bytes,
        get stdout(): string {
          return bytes.toString();
        },
        stderr: Buffer.concat(err).toString(),
      });
    });
  });
}

/** Gives a program herd's own terminal, and returns its exit code. */
export async function runInTerminal(
  program: string,
  args: readonly string[],
  { cwd, env, input }: Pick<RunOptions, "cwd" | "env" | "input"> = {},
): Promise<number> {
  const child = await start(program, args, {
    cwd,
    env,
    stdio: [input === undefined ? "inherit" : "pipe", "inherit", "inherit"],
  });
  child.stdin?.on("error", () => {}).end(input);
  // The terminal sends Ctrl-C to the program too, and what it means is for the program to say.
  const ignore = (): void => {};
  const forward = (): boolean => child.kill();
  process.on("SIGINT", ignore).on("SIGTERM", forward);
  try {
    return await new Promise((done, fail) => {
      child.on("error", (error) => fail(cannotStart(program, cwd, error)));
      child.on("exit", (code, signal) => done(exitCode(code, signal)));
    });
  } finally {
    process.off("SIGINT", ignore).off("SIGTERM", forward);
  }
}

/** Starts a program that outlives herd and its terminal, and returns its process id. */
export async function runDetached(
  program: string,
  args: readonly string[],
  { cwd = "/", env }: Pick<RunOptions, "cwd" | "env"> = {},
): Promise<number> {
  const child = await start(program, args, { cwd, env, stdio: "ignore", detached: true });
  child.unref();
  return (
    child.pid ??
    new Promise((_, fail) => child.on("error", (error) => fail(cannotStart(program, cwd, error))))
  );
}

function isProgram(path: string): boolean {
  if (!existsSync(path)) return false;
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    // Not ours to run: the search goes on, as a shell's would.
    return false;
  }
}

/** Where a shell would find a program. */
export function findProgram(name: string, path: string = process.env.PATH ?? ""): string | undefined {
  const folders = name.includes("/") ? ["."] : path.split(":").filter(Boolean);
  return folders.map((folder) => resolve(folder, name)).find(isProgram);
}
