// Values as a reply prints them.

import { printBracketed } from "../print/print";
import { isNil, type List, NIL } from "./data";
import { escaped, showInt, showReal } from "./show-scalars";
import { Char, Code, Cons, Data, Real, RecordValue, Ref, type Value } from "./values";

/** Once so many characters are written, the rest of a value is `...`. */
export const SHOWN_LENGTH = 10_000;
/** The same for a piece of code, which is what a staged program is run to see. */
export const SHOWN_CODE_LENGTH = 200_000;
/** Values inside one another. This also bounds the recursion below. */
export const SHOWN_DEPTH = 200;

const REAL_FIGURES = 10;
const CUT = "...";

/** On one line. */
export function showValue(value: Value): string {
  const writer = new ValueWriter();
  writer.write(value, 0, false);
  return writer.text;
}

class ValueWriter {
  text = "";
  private readonly openRefs = new Set<Ref>();

  write(value: Value, depth: number, isOperand: boolean): void {
    if (depth > SHOWN_DEPTH || this.isFull) this.text += CUT;
    else if (typeof value === "string") this.string(value);
    else if (typeof value !== "object") this.text += showInt(value);
    else if (value instanceof Real) this.text += showReal(value.value, REAL_FIGURES);
    else if (value instanceof Char) this.text += `#"${escaped(value.text)}"`;
    else if (value instanceof Code) this.text += printBracketed(value.expression, { maxLength: SHOWN_CODE_LENGTH });
    else if (value instanceof Cons || value === NIL) this.items("[]", elementsOf(value), depth);
    else if (Array.isArray(value)) this.items("()", value, depth);
    else if (value instanceof RecordValue) this.items("{}", value.values, depth, value.labels);
    else if (value instanceof Data && value.argument === undefined) this.text += value.tag.name;
    else if (value instanceof Data || value instanceof Ref) this.constructed(value, depth, isOperand);
    else this.text += "fn";
  }

  private get isFull(): boolean {
    return this.text.length >= SHOWN_LENGTH;
  }

  private string(value: string): void {
    this.text += `"${escaped(value.slice(0, SHOWN_LENGTH))}"${value.length > SHOWN_LENGTH ? CUT : ""}`;
  }

  private items(brackets: string, items: Iterable<Value>, depth: number, labels?: readonly string[]): void {
    this.text += brackets[0];
    let index = 0;
    for (const item of items) {
      if (index > 0) this.text += labels ? ", " : ",";
      if (labels) this.text += `${labels[index]} = `;
      const isLast = this.isFull;
      this.write(item, depth + 1, false);
      if (isLast) break;
      index++;
    }
    this.text += brackets[1];
  }

  private constructed(value: Data | Ref, depth: number, isOperand: boolean): void {
    if (isOperand) this.text += "(";
    if (value instanceof Ref) {
      this.reference(value, depth);
    } else if (value.tag.fixity && Array.isArray(value.argument) && value.argument.length === 2) {
      this.write(value.argument[0], depth + 1, true);
      this.text += ` ${value.tag.name} `;
      this.write(value.argument[1], depth + 1, true);
    } else {
      this.text += `${value.tag.name} `;
      this.write(value.argument as Value, depth + 1, true);
    }
    if (isOperand) this.text += ")";
  }

  private reference(ref: Ref, depth: number): void {
    this.text += "ref ";
    if (this.openRefs.has(ref)) {
      this.text += CUT;
      return;
    }
    this.openRefs.add(ref);
    this.write(ref.value, depth + 1, true);
    this.openRefs.delete(ref);
  }
}

function* elementsOf(list: List): Iterable<Value> {
  for (let rest = list; !isNil(rest); rest = rest.tail) yield rest.head;
}
