// What to tell someone whose variable is unknown or unassigned.

import { nearestName } from "../../source/nearest-name";
import type { SrcInfos } from "../../source/src-info";
import { type FreshNames, hintOf, writtenName } from "../expand/fresh-names";

/** What the hints need to know of the compilation. */
export interface HintContext {
  readonly freshNames: FreshNames;
  /** Quotes a piece of source and says where it is. */
  describe(src: SrcInfos): string | null;
}

const NO_BOOLEANS = "Converge has no booleans: an expression succeeds or fails. 'while 1:' loops for ever.";

const HABITS: ReadonlyMap<string, string> = new Map([
  ...["True", "False", "true", "false"].map((name) => [name, NO_BOOLEANS] as const),
  ...["None", "nil", "undefined"].map((name) => [name, "Write 'null'."] as const),
  ...["print", "println"].map((name) => [name, "To print, 'import Sys' and write 'Sys::println(…)'."] as const),
  ["len", "Length is a method: write 'x.len()'."],
  ["str", "Write 'x.to_str()'."],
  ["int", "Write 'Builtins::Int.new(x)', after 'import Builtins'."],
  ["range", "To count, write 'for i := 0.iter_to(10):'."],
  ["self", "A method declares 'self' as its first parameter: 'func name(self):'."],
  ["this", "A method declares 'self' as its first parameter: 'func name(self):'."],
  ["super", "To call a superclass's method, write 'exbi Base.name(…)'."],
  ["Exception", "Write 'Exceptions::Exception', after 'import Exceptions'."],
]);

export function unknownNameHints(
  name: string,
  namesInScope: readonly string[],
  isImportable: boolean,
  context: HintContext,
): string[] {
  if (hintOf(name) !== null) return freshNameHints(name, context);
  if (isImportable) return [`Add 'import ${name}' at the top of the file.`];
  const hidden = namesInScope.find((other) => other !== name && writtenName(other) === name);
  if (hidden) {
    return [
      `There is a generated '${name}' here, but under a fresh name.`,
      ...freshNameHints(hidden, context).slice(-2),
    ];
  }
  const habit = HABITS.get(name);
  if (habit) return [habit];
  const nearest = nearestName(name, namesInScope);
  return nearest ? [`Did you mean '${nearest}'?`] : [];
}

/** `shadows` says that the variable is a local with the name of a top-level one. */
export function unassignedHints(name: string, shadows: boolean, context: HintContext): string[] {
  const unassigned = `'${name}' is read before anything is assigned to it.`;
  if (hintOf(name) !== null) return [unassigned, ...freshNameHints(name, context)];
  const cause = `Assigning '${name}' in a function makes it a local. To use the top-level one, declare 'nonlocal ${name}'.`;
  return shadows ? [unassigned, cause] : [unassigned];
}

/** Where a fresh name came from, and how to keep the name as it was written. */
export function freshNameHints(name: string, { freshNames, describe }: HintContext): string[] {
  const origin = freshNames.originOf(name);
  if (!origin) return [];
  const written = writtenName(name);
  const place = describe(origin.src);
  const maker = `${origin.by === "function" ? "call" : origin.by}${place ? ` ${place}` : ""}`;
  const source = `'${name}' is a fresh name${written ? ` for '${written}'` : ""}, made by the ${maker}.`;
  switch (origin.by) {
    case "splice":
      return [
        source,
        "A default splice renames the variables of its tree. To keep them, use the capturing form '$c<…>'.",
      ];
    case "insertion":
      return [
        source,
        "A default insertion renames the variables of its tree. To keep them, use the capturing form '$c{…}'.",
      ];
    case "quote":
      return [source, `A quote renames the variables that it binds. To keep the name, write '&${written}'.`];
    case "function":
      return [source];
  }
}

/** The origin of every fresh name that a message shows. */
export function originsInMessage(message: string, context: HintContext): string[] {
  const names = new Set(message.match(/\$\$\d+\$\$(?:[\w$]*\$\$)?/g));
  return [...names].slice(0, 3).flatMap((name) => freshNameHints(name, context).slice(0, 1));
}

export function stagingHints(name: string): string[] {
  return [
    `'${name}' is a local variable, so it exists only at run time, and a splice runs at compile time.`,
    `A splice sees only the top-level definitions above it. To hand it the variable as code, write '$c<f([| &${name} |])>'.`,
  ];
}

export function forwardReferenceHints(name: string, containsSplice: boolean): string[] {
  const cause = containsSplice
    ? `The splice is inside the definition of '${name}', which is not finished until later.`
    : `The definition of '${name}' comes later in the file.`;
  const cure = containsSplice ? "In a quote" : "Move it above the splice, or, in a quote";
  return [`${cause} A splice sees only the top-level definitions above it.`, `${cure}, write '&${name}'.`];
}

export const MISSING_MAIN_HINT = "A program starts by calling its function 'main'. Add 'func main():'.";
export const FAILED_MAIN_HINT = "'main' failed: it reached 'fail', or a 'return' whose operand failed.";
