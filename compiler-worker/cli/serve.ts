import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { USUAL_PORT } from "./arguments";
import { CommandError, errorCode, systemReason } from "./command-error";

const LOOPBACK = "127.0.0.1";
const ANY_PORT = 0;

/** Starts to serve the files in a folder, and returns the address. */
export async function serveSite(folder: string, port: number | null): Promise<string> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new CommandError(`there is no built playground in '${folder}'; run 'npm run build'`);
  }
  // `dev` looks for each file when it is asked for, so a new build needs no restart.
  const sendFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (request.method === "GET" || request.method === "HEAD") sendFile(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
  try {
    await (port === null ? listen(server, USUAL_PORT).catch(() => listen(server, ANY_PORT)) : listen(server, port));
  } catch (error) {
    const reason = errorCode(error) === "EADDRINUSE" ? "It is in use; choose another with --port" : systemReason(error);
    throw new CommandError(`can not listen on port ${port ?? USUAL_PORT}: ${reason}`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), "listening");
}
