import { create } from "zustand";
import type { Listing, ListingToken, Project } from "../../compiler-worker/api";

/** The piece of a listing that is under the pointer. */
export interface Pointed {
  readonly listing: Listing;
  readonly node: number;
  readonly token: ListingToken | null;
  /** The project into which the listing's spans are offsets. */
  readonly project: Project;
}

export const usePointer = create<{ readonly pointed: Pointed | null }>(() => ({ pointed: null }));

export function pointAt(pointed: Pointed | null): void {
  if (pointed !== usePointer.getState().pointed) usePointer.setState({ pointed });
}
