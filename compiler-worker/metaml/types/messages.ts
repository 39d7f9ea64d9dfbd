// The words of the errors that need more than a line: mismatches, and names that are used too early.

import type { Span } from "../../api";
import { MetamlError } from "../errors";
import { TypePrinter } from "./print";
import { INT, isTuple, type NamedType, REAL, resolve, spineOf, type Type, variablesOf } from "./types";
import type { Clash } from "./unifier";

/** Characters of one type in a message, roughly. */
const LONGEST_TYPE = 400;

/** In a longer type, a message points out the part that differs. */
const TAKEN_IN_AT_A_GLANCE = 20;

export function typeError(message: string, span: Span, ...hints: string[]): MetamlError {
  return new MetamlError("type", `Type error: ${message}`, span, { hints });
}

/** `'map'`. The comparisons `'<'` and `'>'` have their quotes already. */
export function quoted(name: string): string {
  return name.startsWith("'") ? name : `'${name}'`;
}

/** Prints the types of one message, with the names that annotations gave to their variables. */
export function showing(...types: readonly Type[]): (type: Type) => string {
  const printer = new TypePrinter("a", LONGEST_TYPE);
  for (const type of types) for (const variable of variablesOf(type)) printer.keepName(variable);
  return (type) => {
    const known = resolve(type);
    return known.form === "variable" && known.choices ? alternatives(known.choices) : printer.type(type);
  };
}

function alternatives(choices: readonly NamedType[]): string {
  const names = choices.map(({ name }) => name);
  return names.length === 1 ? names[0] : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

export interface Mismatch {
  /** "expression" or "pattern". */
  readonly subject: string;
  readonly found: Type;
  readonly wanted: Type;
  readonly because: string;
  readonly ifCode?: string;
  readonly clash: Clash;
  readonly span: Span;
}

export function mismatch(
  { subject, found, wanted, because, ifCode, clash, span }: Mismatch,
  level: number,
): MetamlError {
  const show = showing(found, wanted);
  const shownFound = show(found);
  const has = `this ${subject} has type ${shownFound}`;
  const both = `${has}, but ${because} ${show(wanted)}.`;
  switch (clash.reason) {
    case "different": {
      const whole = clash.found === resolve(found) && clash.wanted === resolve(wanted);
      const [a, b] = [show(clash.found), show(clash.wanted)];
      const hints =
        whole || a === b || shownFound.length < TAKEN_IN_AT_A_GLANCE
          ? []
          : [`They differ where one has ${a} and the other ${b}.`];
      const slip = whole && subject === "expression" ? slipHint(clash.found, clash.wanted, level) : null;
      const hint =
        (whole && clash.found.form === "code" ? ifCode : null) ??
        slip ??
        differenceHint(clash.found, clash.wanted, show);
      return typeError(both, span, ...hints, ...(hint ? [hint] : []));
    }
    case "circular": {
      const staging = subject === "expression" ? stagingHint(resolve(found), resolve(wanted), level) : null;
      const slip = staging && resolve(found).form === "code" ? (ifCode ?? staging) : staging;
      return typeError(both, span, "No type can be part of itself.", ...(slip ? [slip] : []));
    }
    case "field":
      return typeError(both, span, `${show(clash.record)} has no field ${clash.label}.`);
    case "equality":
      return typeError(
        `${has}, but ${because} ${show(wanted)}, and values of type ${show(clash.lacking)} cannot be compared with '='.`,
        span,
        equalityHint(clash.lacking, show),
      );
    case "liftable":
      return cannotLift(found, clash.lacking, span);
    case "escapes": {
      const { demandedBy } = clash.variable.rigid ?? {};
      const name = show(clash.variable);
      const demand = demandedBy ? `${quoted(demandedBy)} needs this` : "The annotation says that this is";
      return typeError(
        `this ${subject} is not polymorphic enough: it has type ${show(found)}, but ${because} ${show(wanted)}.`,
        span,
        `${demand} to work for every type ${name}, but it depends on something outside that has only one type, such as a function's parameter.`,
      );
    }
  }
}

export function cannotLift(type: Type, lacking: Type, span: Span): MetamlError {
  const show = showing(type, lacking);
  const whole = resolve(type);
  const what = whole.form === "function" ? "a function" : "a value that may hold a function";
  const part = whole === lacking ? "" : `, which includes ${show(lacking)}`;
  return typeError(
    `'lift' cannot be applied to ${what}, and this has type ${show(type)}${part}.`,
    span,
    "A function has no text to become. Name it inside brackets, as in <f>, and it persists there as %f.",
  );
}

function equalityHint(lacking: Type, show: (type: Type) => string): string {
  if (lacking.form === "variable") return `In an annotation, write '${show(lacking)} for a type that has equality.`;
  if (lacking.form === "code")
    return "To compare what the code computes, write <~a = ~b>. To look at the code itself, match it with a pattern.";
  if (lacking === REAL)
    return "Reals have no equality, since they are rounded. Write Real.== (x, y), or compare their difference with a margin.";
  return "Functions, code and exceptions have no equality, and nor has anything that holds one.";
}

function slipHint(found: Type, wanted: Type, level: number): string | null {
  const staging = stagingHint(found, wanted, level);
  if (staging) return staging;
  if (found.form === "function" && wanted.form !== "function" && !isRigid(wanted)) {
    return "This is a function. Is an argument missing?";
  }
  return null;
}

/** For a type that has more or fewer brackets than it should. */
export function stagingHint(found: Type, wanted: Type, level: number): string | null {
  const excess = bracketsAround(found) - bracketsAround(wanted);
  if (excess > 0 && wanted.form === "code") return "This is code of code. Is a ~ missing inside the brackets?";
  if (excess > 0 && level > 0) return "This is code. To splice it in here, put ~ before it: ~x, or ~(f x).";
  if (excess > 0) {
    return "This is code, not its value. Use 'run' to get the value, or splice it into larger code with ~, as in <~x + 1>.";
  }
  if (excess < 0) return "Code is needed here. Put this in brackets, <…>, or turn its value into code with 'lift'.";
  return null;
}

function bracketsAround(type: Type): number {
  let count = 0;
  for (let inner = resolve(type); inner.form === "code"; inner = resolve(inner.of)) count++;
  return count;
}

function isRigid(type: Type): boolean {
  return type.form === "variable" && type.rigid !== null;
}

function differenceHint(found: Type, wanted: Type, show: (type: Type) => string): string | null {
  for (const type of [wanted, found]) {
    if (type.form !== "variable" || !type.rigid) continue;
    const { demandedBy } = type.rigid;
    return demandedBy
      ? `${quoted(demandedBy)} needs this to be polymorphic: it must work for every type ${show(type)}.`
      : `In an annotation, ${show(type)} stands for every type, so it cannot be a particular one.`;
  }
  if ((found === INT && wanted === REAL) || (found === REAL && wanted === INT)) {
    return "An int and a real never mix. Write 2.0 for a real, or convert with 'real' or 'floor'.";
  }
  const unknown = unknownOperatorOf(found) ?? unknownOperatorOf(wanted);
  if (unknown) {
    return `${show(unknown)} stands for a type constructor, and only a datatype can be one: not a function type, a tuple or an abbreviation of one.`;
  }
  const [a, b] = [spineOf(found).head, spineOf(wanted).head];
  if (a.form === "named" && b.form === "named" && a !== b && a.name === b.name) {
    return `Two types are named ${a.name}. Declaring a datatype again makes a new type, so declare again what uses it.`;
  }
  if (
    found.form === "record" &&
    wanted.form === "record" &&
    [found, wanted].every((it) => it.fields.size > 1 && isTuple(it))
  ) {
    return `One tuple has ${found.fields.size} components, and the other ${wanted.fields.size}.`;
  }
  return null;
}

export function usedTooEarly(what: string, name: string, bound: number, used: number, span: Span): MetamlError {
  const inBrackets = `${"<".repeat(bound - used)}${name}${">".repeat(bound - used)}`;
  return typeError(
    `the ${what} ${quoted(name)} is bound at level ${bound} but used too early, at level ${used}.`,
    span,
    `It has no value until the code around it runs. An escape can only pass it on as code: ${inBrackets}.`,
  );
}

export function escapeAtLevelZero(span: Span): MetamlError {
  return typeError(
    "an escape can only stand inside brackets, at level 1 or above, and this one is at level 0.",
    span,
    "Outside brackets, ~ negates a number. Use 'run' to get the value of code, or remove the ~ to pass the code on.",
  );
}

/** The `'M` of `int 'M`, while it is still to be inferred. */
function unknownOperatorOf(type: Type): Type | null {
  const { head } = spineOf(type);
  return type.form === "application" && head.form === "variable" && !head.rigid ? head : null;
}
