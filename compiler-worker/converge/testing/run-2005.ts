import { DIALECT_2005 } from "../dialect-2005/dialect";
import { type RunOptions, type RunResult, runSource } from "./run-source";

/** As `runSource`, in the 2005 dialect. */
export function run2005(source: string | Record<string, string>, options: RunOptions = {}): RunResult {
  return runSource(source, { ...options, dialect: DIALECT_2005 });
}
