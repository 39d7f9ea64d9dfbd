// Reads and type-checks a program without running it.

import { SourceFile } from "../../source/source-file";
import { BASIS_SCOPE, newChecker } from "../basis/environment";
import { MetamlError } from "../errors";
import { DeclarationReader } from "../syntax/parse";
import { bindersOf } from "../syntax/traverse";
import type { Checked } from "../types/check";

export interface Problem {
  /** The message, then the hints. */
  readonly report: string;
  /** The text that it points to. */
  readonly place: string;
}

export interface Verdict {
  readonly checked: Checked | null;
  readonly types: readonly string[];
  readonly problem: Problem | null;
}

/** One verdict for each declaration. A syntax error is thrown. */
export function checkTypes(text: string): Verdict[] {
  const checker = newChecker();
  const reader = new DeclarationReader(new SourceFile("/main.mml", "main.mml", text));
  const verdicts: Verdict[] = [];
  let scope = BASIS_SCOPE;
  for (let read = reader.next(scope); read; read = reader.next(scope)) {
    if (read.kind === "error") throw read.error;
    try {
      const checked = checker.check(read.declaration);
      const types = bindersOf(read.declaration).map(({ variable }) => checked.typeOf(variable));
      verdicts.push({ checked, types, problem: null });
      scope = read.scope;
    } catch (thrown) {
      if (!(thrown instanceof MetamlError)) throw thrown;
      const { message, span, advice } = thrown;
      const report = [message, ...(advice.hints ?? [])].join("\n");
      verdicts.push({ checked: null, types: [], problem: { report, place: text.slice(span.start, span.end) } });
    }
  }
  return verdicts;
}

/** The type of the last variable bound, or the report of the first declaration that fails. */
export function lastType(text: string): string | undefined {
  const verdicts = checkTypes(text);
  return verdicts.find(({ problem }) => problem)?.problem?.report ?? verdicts.at(-1)?.types.at(-1);
}

/** Why the last declaration fails. It must, and no other may. */
export function lastProblem(text: string): Problem {
  const verdicts = checkTypes(text);
  const last = verdicts.pop();
  const earlier = verdicts.find(({ problem }) => problem)?.problem;
  if (earlier) throw new Error(earlier.report);
  if (!last?.problem) throw new Error(`It has the type ${last?.types.join(" and ")}.`);
  return last.problem;
}
