// A page as its reader follows it. It hands out each example once, and the commands in the page's order.
import assert from "node:assert/strict";
import { openTerminal } from "../support/client.ts";
import { makeShop } from "./shop.ts";

export function openPage(t, examples) {
  const left = [...examples];
  let world = null;

  function take(start) {
    const index = left.findIndex(({ language }) => language === "sh");
    const text = left[index]?.text;
    assert.ok(text?.startsWith(start), `The page's next command is not "${start}…", but: ${text}`);
    left.splice(index, 1);
    return text;
  }

  return {
    /** The examples that nothing has taken yet. */
    left,
    /** The text of the next command, which must begin with `start`, for something else to run. */
    take,
    /** Makes the world in which the commands run from here on. */
    shop(options) {
      world = makeShop(t, options);
      return world;
    },
    /** The text of the first block left in that language. */
    block(language) {
      const index = left.findIndex((example) => example.language === language);
      assert.ok(index >= 0, `The page has no further ${language} block.`);
      return left.splice(index, 1)[0].text;
    },
    /**
     * Runs the next command, which must begin with `start`, and gives its stdout. Its output must match `shows`.
     * It must exit 0, or as its comment says: `# exits 3`. The options are those of `world.run`.
     */
    async run(start, shows = /^/, options = {}) {
      const text = take(start);
      const { code, stdout, stderr } = await world.run(["-c", text], { program: "/bin/sh", ...options });
      const report = `$ ${text}\n${stdout}${stderr}`;
      assert.equal(code, Number(/# exits (\d+)/.exec(text)?.[1] ?? 0), `Exit code ${code} from\n${report}`);
      assert.match(stdout + stderr, shows, `No ${shows} in\n${report}`);
      return stdout;
    },
    /** Starts the next command on a terminal, which shows `exit <code>` at its end. */
    start: (start, options) =>
      openTerminal(world, ["sh", "-c", `${take(start)}\necho "exit $?"; read _`], options),
  };
}
