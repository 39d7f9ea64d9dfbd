import type { Features } from "../code/reduce";
import type { Recorder } from "./recorder";

/** What a running program can reach besides its own values. */
export interface Services {
  write(text: string): void;
  /** Called now and then while a program loops. */
  readonly poll: (() => unknown) | null;
  readonly hasRoomFor: ((bytes: number) => boolean) | null;
  readonly recorder: Recorder | null;
  /** Which safe reductions are on. `feature n` changes it. */
  readonly features: { -readonly [Key in keyof Features]: boolean };
}
