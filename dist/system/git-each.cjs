"use strict";
var import_git = require("./git.cjs");
var import_process = require("./process.cjs");
var import_random = require("./random.cjs");
async function gitInEach(folders, args, lanes) {
  const mark = (0, import_random.randomWord)(10);
  const words = args.map((_, at) => `"$arg${at}"`).join(" ");
  const script = `for folder do git -C "$folder" ${words} 2>/dev/null; printf '${mark}%s\\n' $?; done`;
  const env = { ...(0, import_git.gitEnvironment)(), ...Object.fromEntries(args.map((arg, at) => [`arg${at}`, arg])) };
  const runLane = async (lane) => {
    const own = folders.filter((_, at) => at % lanes === lane);
    const { stdout } = await (0, import_process.run)("/bin/sh", ["-c", script, "sh", ...own], { cwd: "/", env });
    const parts = stdout.split(new RegExp(`${mark}(\\d+)\\n`));
    return own.map((_, at) => parts[2 * at + 1] === "0" ? parts[2 * at] : void 0);
  };
  const outputs = await Promise.all(folders.slice(0, lanes).map((_, lane) => runLane(lane)));
  return folders.map((_, at) => outputs[at % lanes]?.[Math.floor(at / lanes)]);
}
module.exports = {
  gitInEach: gitInEach
};
