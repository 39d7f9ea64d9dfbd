// The basis as a session meets it. No type or source is read until a program uses it, so that starting costs little.

import { compileBuiltIn } from "../run/compile";
import { EXCEPTIONS } from "../run/exceptions";
import { execute } from "../run/machine";
import type { Services } from "../run/services";
import type { Value } from "../run/values";
import { builtInVariable, CORE_SCOPE } from "../syntax/core";
import { parseExpression, parseType } from "../syntax/parse";
import type { Variable } from "../syntax/tree";
import { TypeChecker } from "../types/check";
import { EXCEPTION_DECLARATION } from "./declarations";
import { BASIS } from "./index";

const ENTRIES = new Map(BASIS.map((entry) => [builtInVariable(entry.name), entry]));

export const BASIS_SCOPE = CORE_SCOPE.withValues([...EXCEPTIONS, ...ENTRIES.keys()]);

export function newChecker(): TypeChecker {
  const checker = new TypeChecker((variable) => {
    const entry = ENTRIES.get(variable);
    return entry && parseType(entry.type, BASIS_SCOPE);
  });
  checker.check(EXCEPTION_DECLARATION);
  return checker;
}

/** The values of the top-level variables: those of the basis, and those that are added. */
export class Globals {
  private readonly values = new Map<Variable, Value>();

  constructor(private readonly services: Services) {}

  add(variable: Variable, value: Value): void {
    this.values.set(variable, value);
  }

  readonly find = (variable: Variable): Value | undefined => {
    const entry = ENTRIES.get(variable);
    if (entry && "value" in entry) return entry.value;
    if (entry && !this.values.has(variable)) {
      const routine = compileBuiltIn(entry.name, parseExpression(entry.source, BASIS_SCOPE), this.find);
      this.add(variable, execute(routine, this.services));
    }
    return this.values.get(variable);
  };
}
