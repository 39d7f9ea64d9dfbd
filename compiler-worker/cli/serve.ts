import { once } from "node:events";
import { existsSync, realpathSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join, sep } from "node:path";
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
    if (request.method !== "GET" && request.method !== "HEAD") {
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    }
    const address = addressInSite(folder, request.url ?? "");
    if (address === null) return void response.writeHead(404).end();
    request.url = address;
    // The site needs no ranges, and one that runs backwards would make sirv throw.
    delete request.headers.range;
    sendFile(request, response);
  });
  try {
    await (port === null ? listen(server, USUAL_PORT).catch(() => listen(server, ANY_PORT)) : listen(server, port));
  } catch (error) {
    const reason = errorCode(error) === "EADDRINUSE" ? "It is in use; choose another with --port" : systemReason(error);
    throw new CommandError(`can not listen on port ${port ?? USUAL_PORT}: ${reason}`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** The address of the file that a request names, once links are followed. Null if that is no file inside the folder. */
function addressInSite(folder: string, url: string): string | null {
  try {
    const root = realpathSync(folder) + sep;
    const named = join(root, decodeURIComponent(url.replace(/[?#].*/s, "")));
    const file = realpathSync(statSync(named).isDirectory() ? join(named, "index.html") : named);
    if (!file.startsWith(root) || !statSync(file).isFile()) return null;
    return encodeURI(`/${file.slice(root.length).replaceAll(sep, "/")}`).replace(/[?#]/g, encodeURIComponent);
  } catch {
    return null;
  }
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), "listening");
}
