"use strict";
var import_errors = require("./errors.cjs");
const ADDRESSES = ["0.0.0.0", "127.0.0.1", "::", "::1"];
async function isPortFree(port) {
  const { createServer } = await Promise.resolve().then(() => require("node:net"));
  for (const host of ADDRESSES) {
    const code = await new Promise((done) => {
      const server = createServer().on("error", (error) => done((0, import_errors.errorCode)(error)));
      server.listen({ port, host, exclusive: true }, () => server.close(() => done(void 0)));
    });
    if (code === "EADDRINUSE" || code === "EACCES") return false;
  }
  return true;
}
async function portAnswers(port) {
  const { connect } = await Promise.resolve().then(() => require("node:net"));
  const reaches = (host) => new Promise((done) => {
    const socket = connect({ port, host, timeout: 300 });
    for (const event of ["connect", "error", "timeout"]) {
      socket.on(event, () => {
        socket.destroy();
        done(event === "connect");
      });
    }
  });
  return await reaches("127.0.0.1") || reaches("::1");
}
module.exports = {
  isPortFree: isPortFree,
  portAnswers: portAnswers
};
