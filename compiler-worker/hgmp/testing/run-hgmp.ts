import { SourceFile } from "../../source/source-file";
import { Context, type Settings } from "../context";
import { HgmpError } from "../errors";
import { checkProgram, compile, parse, runProgram } from "../pipeline";
import { printTerm } from "../syntax/print";
import type { Term } from "../terms";

export interface Result {
  /** The prints of both stages and then the final value, a line each. */
  readonly lines: string[];
  /** The result of ⇓ct, if it was reached. */
  compiled?: Term;
  error?: HgmpError;
}

export function parseText(text: string): Term {
  return parse(new SourceFile("/main.hgmp", "main.hgmp", text));
}

export function runHgmp(text: string, settings: Partial<Settings> = {}): Result {
  const result: Result = { lines: [] };
  const context = new Context(text, { write: (line) => result.lines.push(line.slice(0, -1)), ...settings });
  try {
    result.compiled = compile(parseText(text), context);
    checkProgram(result.compiled, context);
    runProgram(result.compiled, context);
  } catch (thrown) {
    if (!(thrown instanceof HgmpError)) throw thrown;
    result.error = thrown;
  }
  return result;
}

/** Its lines and then its error's message, with spaces between. */
export function outputOf(text: string, settings?: Partial<Settings>): string {
  const { lines, error } = runHgmp(text, settings);
  return (error ? [...lines, error.message] : lines).join(" ");
}

/** The result of ⇓ct, or why there is none. */
export function expansionOf(text: string): string {
  const { compiled, error } = runHgmp(text);
  return compiled ? printTerm(compiled) : `${error?.message}`;
}
