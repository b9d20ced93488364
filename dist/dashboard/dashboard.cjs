"use strict";
var import_look = require("./look.cjs");
async function runDashboard({ project, alone, popup }) {
  const seen = (0, import_look.lookAtTmux)().catch(() => ({ panes: [] }));
  await new Promise(setImmediate);
  const here = await project();
  const { state, screen } = await (await Promise.resolve().then(() => require("./first-paint.cjs"))).firstPaint(seen, here, alone);
  try {
    await (await Promise.resolve().then(() => require("./live/run.cjs"))).runSession(state, screen, popup, here);
  } finally {
    screen.release();
  }
}
module.exports = {
  runDashboard: runDashboard
};
