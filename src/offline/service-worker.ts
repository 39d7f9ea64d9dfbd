// Keeps each release whole in a cache of its own. Workbox's precache would not do: it deletes the last release's files
// as soon as a new one takes over, while an open page may still need them for its next worker or lazy chunk.

declare const self: ServiceWorkerGlobalScope & {
  /** Filled in by the build. A file with no revision has a hash in its name. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
};

const FILES = self.__WB_MANIFEST;
/** The address of the page. Some hosts redirect `index.html` to it, and a redirected response cannot open a page. */
const ROOT = self.registration.scope;
/** Playgrounds under other paths of the origin have caches too. */
const CACHE_PREFIX = `converge ${ROOT} `;
const ANY_VARIANT = { ignoreVary: true, ignoreSearch: true };

self.addEventListener("install", (event) => event.waitUntil(storeRelease().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim().then(dropUnusedReleases)));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(ROOT)) event.respondWith(respond(request));
});

async function respond(request: Request): Promise<Response> {
  const address = addressOf(request.url);
  const stored = async (): Promise<Response | undefined> =>
    (await caches.match(address, { ...ANY_VARIANT, cacheName: await cacheName() })) ??
    (address.startsWith(`${ROOT}assets/`) ? caches.match(address, ANY_VARIANT) : undefined);
  return (await stored().catch(() => undefined)) ?? fetch(request);
}

/** Fails unless every file arrives, so a release that is half uploaded never takes over. A retry keeps what it has. */
async function storeRelease(): Promise<void> {
  const cache = await caches.open(await cacheName());
  await Promise.all(
    FILES.map(async ({ url, revision }) => {
      const address = addressOf(url);
      const known = revision === null ? await caches.match(address, ANY_VARIANT) : undefined;
      const response =
        known ?? (await fetch(address, { cache: revision === null ? "default" : "no-cache", priority: "low" }));
      if (!response.ok) throw new Error(`${address} gave status ${response.status}`);
      if (address === ROOT) checkPage(await response.clone().text());
      await cache.put(address, response);
    }),
  );
}

function checkPage(html: string): void {
  const stranger = html.match(/(?<="\.\/)assets\/[^"]+/g)?.find((path) => !FILES.some(({ url }) => url === path));
  if (stranger) throw new Error(`the page is from another release: it asks for ${stranger}`);
}

/** Each open page holds a lock named by the address of its script, which tells whose files it needs. */
async function dropUnusedReleases(): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
  const { held = [] } = await navigator.locks.query();
  const scripts = held.flatMap(({ name }) => (name?.startsWith(ROOT) ? [name] : []));
  // The release just before this one stays, for a page that is still loading and has no lock yet.
  for (const name of names.slice(0, names.indexOf(await cacheName())).slice(0, -1)) {
    const found = await Promise.all(scripts.map((script) => caches.match(script, { ...ANY_VARIANT, cacheName: name })));
    if (!found.some(Boolean)) await caches.delete(name);
  }
}

function addressOf(url: string): string {
  const { origin, pathname } = new URL(url, ROOT);
  return origin + pathname.replace(/\/index\.html$/, "/");
}

let release: Promise<ArrayBuffer> | undefined;

async function cacheName(): Promise<string> {
  release ??= crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(FILES)));
  return CACHE_PREFIX + new DataView(await release).getBigUint64(0).toString(36);
}

export {};
