import type { Span } from "../../api";
import type { Data } from "./values";

/** A call in progress, and where it stands. A function of the basis has no span. */
export interface Activation {
  readonly name: string;
  readonly span: Span | null;
}

/** An exception of the program. It is no `Error`, since taking a JavaScript stack trace would make raising slow. */
export class Raised {
  constructor(readonly exception: Data) {}
}

/** Ends a declaration's evaluation, and no handler can catch it. */
export class RunError extends Error {
  constructor(
    message: string,
    readonly hints: readonly string[] = [],
    /** The place at fault, if it lies deeper than the last call. */
    readonly culprit: Activation | null = null,
  ) {
    super(message);
  }
}

/** What the machine throws when evaluation ends without a value. */
export class Fault {
  constructor(
    readonly cause: Raised | RunError,
    /** Outermost first. Those that stand at the same place are the same object. */
    readonly activations: readonly Activation[],
  ) {}
}
