import { hintOf, writtenName } from "../expand/fresh-names";
import { stringLiteral } from "./literals";

const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";
const READS_AS_NAME = /^(?:[A-Za-z_]\w*|[-+*/%<>]|[=!<>]=)$/;

/** How names are shown to people. Listings that share a table show each fresh name alike. */
export class NameTable {
  private readonly shown = new Map<string, { readonly text: string; readonly number: number }>();
  private readonly counts = new Map<string, number>();

  constructor(entries: readonly string[] = []) {
    for (const name of entries) this.show(name);
  }

  /** The fresh names so far, in order. A table made from them shows and numbers each alike. */
  entries(): string[] {
    return [...this.shown.keys()];
  }

  /** Counts fresh names from 0 in the order that they are first asked for. Any other name has -1. */
  freshNumber(name: string): number {
    this.show(name);
    return this.shown.get(name)?.number ?? -1;
  }

  /** Fresh names made from `x` are `x₁`, `x₂`… in the order that they are first asked for. */
  show(name: string): string {
    if (hintOf(name) === null) return delimited(name);
    const known = this.shown.get(name);
    if (known) return known.text;
    const stem = stemOf(name);
    const count = (this.counts.get(stem) ?? 0) + 1;
    const text = delimited(stem) + String(count).replace(/\d/g, (digit) => SUBSCRIPT_DIGITS[Number(digit)]);
    this.counts.set(stem, count);
    this.shown.set(name, { text, number: this.shown.size });
    return text;
  }
}

/** What a name was made from. A fresh name need not have a hint. */
export function stemOf(name: string): string {
  return writtenName(name) || "tmp";
}

/** A tree can use any String as a name, and `a + b` must not pass for a sum. */
function delimited(name: string): string {
  return READS_AS_NAME.test(name) ? name : `\`${stringLiteral(name).slice(1, -1)}\``;
}
