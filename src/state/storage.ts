import { create } from "zustand";
import { isEmbedded } from "../share/links";

export type StorageFault = "full" | "blocked";

/** Why the last attempt to keep each kind of thing failed, or null if it did not. */
export const useStorageFaults = create<Readonly<Record<"drafts" | "settings", StorageFault | null>>>(() => ({
  drafts: null,
  settings: null,
}));

/** A browser's storage that never throws. Where it is blocked, even naming `localStorage` does. */
class GuardedStorage {
  constructor(private readonly storage: () => Storage) {}

  keys(): string[] {
    try {
      return Object.keys(this.storage());
    } catch {
      return [];
    }
  }

  read(key: string): string | null {
    try {
      return this.storage().getItem(key);
    } catch {
      return null;
    }
  }

  /** Null removes the key. After a fault, the old value is still there. */
  write(key: string, value: string | null): StorageFault | null {
    try {
      if (value === null) this.storage().removeItem(key);
      else this.storage().setItem(key, value);
      return null;
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
  }
}

export const browserStorage = new GuardedStorage(() => localStorage);
export const tabStorage = new GuardedStorage(() => sessionStorage);

/** An embedded playground is a guest on another site's page, and keeps nothing. */
export function mayStore(): boolean {
  return !isEmbedded();
}
