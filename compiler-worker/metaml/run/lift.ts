import { type Recursion, recurse } from "../../source/trampoline";
import { sizeOf } from "../code/free-variables";
import type { Expression, Field, Literal, NodeOf } from "../syntax/tree";
import { arrayOf, NIL } from "./data";
import { RunError } from "./fault";
import { checkCodeSize } from "./limits";
import { Char, Code, Cons, Data, Real, RecordValue, Ref, type Value } from "./values";

/** Code that spells out the value. */
export function lift(root: Value, { span }: NodeOf<"lift">): Code {
  function* spellAll(values: readonly Value[]): Generator<Recursion<Expression>, Expression[], Expression> {
    const items: Expression[] = [];
    for (const value of values) items.push(yield spell(value));
    return items;
  }

  function* spell(value: Value): Recursion<Expression> {
    const literal = literalOf(value);
    if (literal) return { kind: "literal", span, literal };
    if (value instanceof Cons || value === NIL) return { kind: "list", span, items: yield* spellAll(arrayOf(value)) };
    if (Array.isArray(value)) return { kind: "tuple", span, items: yield* spellAll(value) };
    if (value instanceof Code) return { kind: "bracket", span, body: value.expression };
    if (value instanceof RecordValue) {
      const items = yield* spellAll(value.values);
      const fields = value.labels.map((label, index): Field => ({ kind: "field", span, label, value: items[index] }));
      return { kind: "record", span, fields };
    }
    if (value instanceof Ref) {
      // Spelling it out would make another reference.
      const variable = { kind: "variable", name: "ref", level: 0, fixity: null, span: null } as const;
      return { kind: "persistent", span, variable, value };
    }
    if (!(value instanceof Data)) {
      throw new RunError("Cannot lift a function.", ["Name it inside the brackets instead, and its value persists."]);
    }
    const callee: Expression = { kind: "constructor", span, con: value.tag };
    if (value.argument === undefined) return callee;
    const argument = yield spell(value.argument);
    const { fixity } = value.tag;
    if (!fixity || argument.kind !== "tuple" || argument.items.length !== 2) {
      return { kind: "apply", span, callee, argument };
    }
    return { kind: "infix", span, left: argument.items[0], operator: callee, right: argument.items[1], fixity };
  }

  // A value that shares its parts may be far larger as a tree, so the nodes are counted as they are made.
  let nodes = 0;
  const expression = recurse(spell(root), () => checkCodeSize(++nodes));
  checkCodeSize(sizeOf(expression));
  return new Code(expression);
}

function literalOf(value: Value): Literal | null {
  if (typeof value === "string") return { type: "string", value };
  if (typeof value !== "object") return { type: "int", value };
  if (value instanceof Real) return { type: "real", value: value.value };
  return value instanceof Char ? { type: "char", value: value.text } : null;
}
