import { gitEnvironment } from "./git.ts";
import { run } from "./process.ts";
import { randomWord } from "./random.ts";

/**
 * Runs one git command in each of many folders, `lanes` at a time, and gives each output, or nothing where it failed.
 * A shell starts git for a fraction of what a start costs Node.
 */
export async function gitInEach(
  folders: readonly string[],
  args: readonly string[],
  lanes: number,
): Promise<(string | undefined)[]> {
  const mark = randomWord(10);
  const words = args.map((_, at) => `"$arg${at}"`).join(" ");
  const script = `for folder do git -C "$folder" ${words} 2>/dev/null; printf '${mark}%s\\n' $?; done`;
  const env = { ...gitEnvironment(), ...Object.fromEntries(args.map((arg, at) => [`arg${at}`, arg])) };
  const runLane = async (lane: number): Promise<(string | undefined)[]> => {
    const own = folders.filter((_, at) => at % lanes === lane);
    const { stdout } = await run("/bin/sh", ["-c", script, "sh", ...own], { cwd: "/", env });
    const parts = stdout.split(new RegExp(`${mark}(\\d+)\\n`));
    return own.map((_, at) => (parts[2 * at + 1] === "0" ? parts[2 * at] : undefined));
  };
  const outputs = await Promise.all(folders.slice(0, lanes).map((_, lane) => runLane(lane)));
  return folders.map((_, at) => outputs[at % lanes]?.[Math.floor(at / lanes)]);
}
