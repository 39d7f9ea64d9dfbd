import { create } from "zustand";
import { browserStorage, mayStore } from "../state/storage";

export interface Progress {
  /** The names of the lessons that have been opened, the latest last. */
  readonly seen: readonly string[];
  readonly invitationDeclined: boolean;
}

const KEY = "converge.tour.v1";

export const useProgress = create<Progress>(() => storedProgress());

export function markSeen(name: string): void {
  // Another tab may have seen lessons that this one has not.
  const others = new Set([...storedProgress().seen, ...useProgress.getState().seen]);
  others.delete(name);
  save({ seen: [...others, name] });
}

export function declineInvitation(): void {
  save({ seen: storedProgress().seen, invitationDeclined: true });
}

function save(change: Partial<Progress>): void {
  useProgress.setState(change);
  // With storage blocked or full, progress lasts for this visit.
  if (mayStore()) browserStorage.write(KEY, JSON.stringify(useProgress.getState()));
}

function storedProgress(): Progress {
  try {
    const { seen, invitationDeclined }: Record<string, unknown> = JSON.parse(browserStorage.read(KEY) ?? "{}");
    return {
      seen: Array.isArray(seen) ? seen.filter((name) => typeof name === "string") : [],
      invitationDeclined: invitationDeclined === true,
    };
  } catch {
    return { seen: [], invitationDeclined: false };
  }
}
