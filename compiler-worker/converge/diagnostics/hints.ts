// What to tell someone whose name is unknown or unassigned.

import { nearestName } from "../../source/nearest-name";
import { hintOf, writtenName } from "../expand/fresh-names";
import { from2005, memberHints2005 } from "./hints-2005";
import { freshNameHints, type HintContext } from "./origins";

const NO_BOOLEANS = "Converge has no booleans: an expression succeeds or fails. 'while 1:' loops for ever.";

const HABITS: ReadonlyMap<string, string | string[]> = new Map<string, string | string[]>([
  ...["Object", "Class", "Int", "Float", "String", "List", "Set", "Dict"].map((name): [string, string[]] => [
    name,
    from2005(`Write 'Builtins::${name}', after 'import Builtins'.`),
  ]),
  ...["True", "False", "true", "false"].map((name) => [name, NO_BOOLEANS] as const),
  ...["None", "nil", "undefined"].map((name) => [name, "Write 'null'."] as const),
  ...["print", "println"].map((name) => [name, "To print, 'import Sys' and write 'Sys::println(…)'."] as const),
  ["len", "Length is a method: write 'x.len()'."],
  ["str", "Write 'x.to_str()'."],
  ["int", "Write 'Builtins::Int.new(x)', after 'import Builtins'."],
  ["range", "To count, write 'for i := 0.iter_to(10):'."],
  ["self", from2005("A method declares 'self' as its first parameter: 'func name(self):'.")],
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
  const hidden = hiddenNameHint(name, namesInScope);
  if (hidden) return [hidden];
  const habit = HABITS.get(name);
  if (habit) return [habit].flat();
  const nearest = nearestName(name, namesInScope);
  return nearest ? [`Did you mean '${nearest}'?`] : [];
}

/** For a definition, field or slot that is not among `names`. `prefix` is what is written before one. */
export function missingMemberHints(name: string, names: Iterable<string>, prefix = ""): string[] {
  const candidates = [...names];
  const hidden = hiddenNameHint(name, candidates);
  if (hidden) return [hidden];
  const old = memberHints2005(prefix + name);
  if (old) return old;
  const nearest = nearestName(name, candidates);
  return nearest ? [`Did you mean '${prefix}${nearest}'?`] : [];
}

function hiddenNameHint(name: string, names: readonly string[]): string | null {
  const hidden = names.find((other) => other !== name && writtenName(other) === name);
  return hidden ? `There is a generated '${name}', but it was renamed to '${hidden}'.` : null;
}

/** `shadows` says that the variable is a local with the name of a top-level one. */
export function unassignedHints(name: string, shadows: boolean, context: HintContext): string[] {
  const unassigned = `'${name}' is read before anything is assigned to it.`;
  if (hintOf(name) !== null) return [unassigned, ...freshNameHints(name, context)];
  const cause = `Assigning '${name}' in a function makes it a local. To use the top-level one, declare 'nonlocal ${name}'.`;
  return shadows ? [unassigned, cause] : [unassigned];
}

/** `inQuote` says that a quote stands between the variable and the splice, where an insertion was probably meant. */
export function stagingHints(name: string, inQuote: boolean): string[] {
  if (inQuote) {
    return [
      `'${name}' is a local variable, so it exists only when its function runs. A splice runs earlier, even in a quote.`,
      "To fill a hole each time the quote is evaluated, write an insertion: '${…}' or '$c{…}'.",
    ];
  }
  return [
    `'${name}' is a local variable, so it exists only at run time, and a splice runs at compile time.`,
    `A splice sees only the top-level definitions above it. To hand it the variable as code, write '$c<f([| &${name} |])>'.`,
  ];
}

export function quotedVariableHints(name: string): string[] {
  return [
    `'${name}' is a variable of the quoted code, so it exists only at run time, and a splice runs at compile time.`,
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
export const UNBOUND_METHOD_HINT =
  "This function is not bound, so it is passed no 'self'. A method written or quoted outside its class needs 'bound_func'.";
export const FAILED_MAIN_HINT = "'main' failed: it reached 'fail', or a 'return' whose operand failed.";
