import { create } from "zustand";
import { isEmbedded } from "../share/links";

const CHECK_EVERY_MS = 60 * 60 * 1000;

export const useRelease = create<{ readonly offersReload: boolean }>(() => ({ offersReload: false }));

/** Tells the service worker that this page's release is in use, and notices when a newer one has been stored. */
export function followReleases(): void {
  const workers = serviceWorkers();
  if (!workers) return;
  const script = document.querySelector<HTMLScriptElement>("script[type=module]")?.src ?? "";
  navigator.locks?.request(script, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  let controlled = workers.controller !== null;
  workers.addEventListener("controllerchange", () => {
    if (controlled) useRelease.setState({ offersReload: true });
    controlled = true;
  });
}

/** Stores the whole site. That competes with whatever is loading, so it is for when the page has all that it shows. */
export async function storeForOffline(): Promise<void> {
  // A browser may refuse, as in a private window. The playground then works as any page does.
  const registration = await serviceWorkers()
    ?.register("./service-worker.js")
    .catch(() => undefined);
  if (!registration) return;
  const check = (): void => {
    if (!document.hidden) registration.update().catch(() => {});
  };
  setInterval(check, CHECK_EVERY_MS);
  document.addEventListener("visibilitychange", check);
  addEventListener("online", check);
}

/** An embedded page is a guest on someone else's, and installs nothing. */
function serviceWorkers(): ServiceWorkerContainer | undefined {
  if (import.meta.env.DEV || isEmbedded()) return undefined;
  try {
    return navigator.serviceWorker;
  } catch {
    // A sandboxed frame may not even ask.
    return undefined;
  }
}
