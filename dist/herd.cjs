"use strict";
if (parseInt(process.versions.node, 10) >= 20) {
  require("./cli.cjs")["cli/main.ts"]().main(process.argv.slice(2));
} else {
  var again = ["--find-node"].concat(process.argv.slice(2));
  process.exit(require("child_process").spawnSync(__dirname + "/../scripts/herd", again, { stdio: "inherit" }).status);
}
