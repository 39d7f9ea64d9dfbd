import type { Fix } from "../api";
import type { SrcInfos } from "./src-info";

/** A fault in a program, found while compiling it. A warning is one of these that is reported and not thrown. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly src: SrcInfos,
    /** For the report alone: no program sees them. */
    readonly hints: readonly string[] = [],
    readonly fixes: readonly Fix[] = [],
  ) {
    super(message);
  }
}

/** A splice used a name that its file has but its temporary module lacks. */
export class StagingError extends CompileError {}
