// CPK::Earley::Grammar, and the String that stands for a compiled grammar.

import { fn } from "../../runtime/builtins/table-natives";
import { exception, MESSAGES } from "../../runtime/errors";
import type { NativeModuleSpec } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import type { DictObject } from "../../runtime/tables";
import { isInt } from "../../runtime/values";
import { compileGrammar, type Grammar } from "./earley/grammar";
import { GrammarFault } from "./earley/notation";

export const GRAMMAR: NativeModuleSpec = {
  summary: "Compiling a grammar for the Earley parser.",
  definitions: [
    fn(
      "compile(grammar_text: String, start_rule: String, tokens_map: Dict)",
      "[compiled, rule_names], which are the first two arguments of Parser.parse. compiled is a String.",
      (runtime, text, startRule, types) => {
        try {
          const compiled = compileToText(runtime, text, startRule, codesIn(types));
          const names = grammarOf(runtime, compiled).rules.map(({ name }) => name);
          return runtime.list([compiled, runtime.list(["$$start$$", ...names])]);
        } catch (thrown) {
          if (!(thrown instanceof GrammarFault)) throw thrown;
          const { message, hints, unknownName } = thrown;
          if (unknownName === null) throw exception(runtime, "User_Exception", message, () => hints);
          throw exception(runtime, "Key_Exception", MESSAGES.key(runtime, unknownName), () => [message, ...hints]);
        }
      },
    ),
  ],
};

/** A compiled grammar must survive being lifted into another world, so its String is the JSON of this. */
type Recipe = [text: string, startRule: string, terminals: [string, number][]];

const KEPT_GRAMMARS = 64;
const RECENT_GRAMMARS = new WeakMap<Runtime, Map<string, Grammar>>();

/** Throws a `GrammarFault`. */
export function compileToText(
  runtime: Runtime,
  text: string,
  startRule: string,
  codes: ReadonlyMap<string, number>,
): string {
  const grammar = compileGrammar(text, startRule, codes);
  const compiled = JSON.stringify([text, startRule, [...grammar.terminals]] satisfies Recipe);
  keep(runtime, compiled, grammar);
  return compiled;
}

export function grammarOf(runtime: Runtime, compiled: string): Grammar {
  const known = RECENT_GRAMMARS.get(runtime)?.get(compiled);
  if (known) return known;
  try {
    const [text, startRule, terminals] = JSON.parse(compiled) as Recipe;
    return keep(runtime, compiled, compileGrammar(text, startRule, new Map(terminals)));
  } catch {
    throw exception(runtime, "Type_Exception", "This String is not a compiled grammar.", () => [
      "Pass the first element of what 'Grammar::compile' returns.",
    ]);
  }
}

function keep(runtime: Runtime, compiled: string, grammar: Grammar): Grammar {
  const recent = RECENT_GRAMMARS.get(runtime) ?? new Map<string, Grammar>();
  if (recent.size >= KEPT_GRAMMARS) recent.clear();
  RECENT_GRAMMARS.set(runtime, recent.set(compiled, grammar));
  return grammar;
}

function codesIn(types: DictObject): Map<string, number> {
  const codes = new Map<string, number>();
  for (const [type, code] of types.entries())
    if (typeof type === "string" && isInt(code)) codes.set(type, Number(code));
  return codes;
}
