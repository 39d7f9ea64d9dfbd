import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative } from "node:path";
import { BUILD_FOLDER } from "../scripts/build-folder.mjs";
import { test as base } from "./playground";

const SUB_PATH = "/teaching/converge/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export type Release = Map<string, Buffer>;

export function builtRelease(): Release {
  const site = join(BUILD_FOLDER, "site");
  return new Map(
    readdirSync(site, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [relative(site, path).replaceAll("\\", "/"), readFileSync(path)]),
  );
}

/** A plain file server with the site under a sub-path. It forbids the browser's own cache, which could hide a fault. */
export class StaticHost {
  release = builtRelease();
  reachable = true;
  readonly served: string[] = [];
  readonly missing: string[] = [];
  readonly server = createServer((request, response) => {
    if (!this.reachable) return void request.socket.destroy();
    const { pathname } = new URL(request.url ?? "", "http://host");
    const path = pathname.startsWith(SUB_PATH) ? pathname.slice(SUB_PATH.length) || "index.html" : pathname;
    const body = this.release.get(path);
    (body ? this.served : this.missing).push(path);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "Content-Type": type, "Cache-Control": "no-store" }).end(body);
  });
}

export const test = base.extend<{ host: StaticHost }>({
  serviceWorkers: "allow",
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = new StaticHost();
    await once(host.server.listen(0, "127.0.0.1"), "listening");
    await use(host);
    host.server.close().closeAllConnections();
  },
  baseURL: ({ host }, use) => use(`http://127.0.0.1:${(host.server.address() as AddressInfo).port}${SUB_PATH}`),
});
