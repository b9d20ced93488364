import { errorCode } from "./errors.ts";

// BSD lets a wildcard and a single address share a port, so each is tried.
const ADDRESSES = ["0.0.0.0", "127.0.0.1", "::", "::1"];

/** Whether nothing listens on a TCP port, on IPv4 or IPv6. */
export async function isPortFree(port: number): Promise<boolean> {
  const { createServer } = await import("node:net");
  for (const host of ADDRESSES) {
    const code = await new Promise<string | undefined>((done) => {
      const server = createServer().on("error", (error) => done(errorCode(error)));
      server.listen({ port, host, exclusive: true }, () => server.close(() => done(undefined)));
    });
    // Any other error says that this machine lacks the address, so nothing listens there.
    if (code === "EADDRINUSE" || code === "EACCES") return false;
  }
  return true;
}

/** Whether a connection to a port on loopback is accepted. */
export async function portAnswers(port: number): Promise<boolean> {
  const { connect } = await import("node:net");
  const reaches = (host: string): Promise<boolean> =>
    new Promise((done) => {
      const socket = connect({ port, host, timeout: 300 });
      for (const event of ["connect", "error", "timeout"]) {
        socket.on(event, () => {
          socket.destroy();
          done(event === "connect");
        });
      }
    });
  return (await reaches("127.0.0.1")) || reaches("::1");
}
