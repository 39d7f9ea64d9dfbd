import { resolveKind } from "./kinds";
import { isTuple, kindOf, resolve, type Scheme, spineOf, type Type, type TypeVariable } from "./types";

/** Deeper parts, and whatever follows so many characters, are printed as `…`. A type that was checked is within both. */
const DEEPEST = 1_000;
const LONGEST = 4_000_000;

/** Prints types as the tutorial does. A variable keeps its name in all that one printer prints. */
export class TypePrinter {
  private readonly names = new Map<TypeVariable, string>();
  private readonly taken = new Set<string>();
  private letters: number;
  private weakLetters = 0;
  private room = 0;

  /** The tutorial's replies name their first variable `'b`. */
  constructor(
    firstLetter: "a" | "b" = "a",
    private readonly longest = LONGEST,
  ) {
    this.letters = firstLetter === "a" ? 0 : 1;
  }

  /** Keeps the name that the user wrote for a variable, with a number if another has it. */
  keepName(variable: TypeVariable, shared?: "even if shared"): void {
    if (!variable.rigid || this.names.has(variable)) return;
    const written = variable.rigid.name;
    let name = written;
    for (let number = 2; !shared && this.taken.has(name.replace(/^'+/, "")); number++) name = `${written}${number}`;
    this.taken.add(name.replace(/^'+/, ""));
    this.names.set(variable, name);
  }

  scheme({ variables, body }: Scheme): string {
    const names = variables.map((variable) => this.nameOf(variable));
    return (names.length > 0 ? `[${names.join(",")}].` : "") + this.type(body);
  }

  type(type: Type): string {
    this.room = this.longest;
    return this.show(type, false, 0);
  }

  private show(part: Type, asOperand: boolean, depth: number): string {
    if (depth > DEEPEST || this.room <= 0) return "…";
    const type = resolve(part);
    this.room -= 2;
    switch (type.form) {
      case "variable":
        if (type.fields) return `{${this.fields(type.fields, true, depth)}, ...}`;
        return this.word(type.choices ? type.choices[0].name : this.nameOf(type));
      case "named":
        return this.word(type.name);
      case "code":
        return `<${this.show(type.of, false, depth + 1)}>`;
      case "function": {
        const text = `${this.show(type.from, true, depth + 1)} -> ${this.show(type.to, false, depth + 1)}`;
        return asOperand ? `(${text})` : text;
      }
      case "record":
        if (type.fields.size === 0) return "unit";
        return isTuple(type)
          ? `(${this.fields(type.fields, false, depth)})`
          : `{${this.fields(type.fields, true, depth)}}`;
      case "polymorphic": {
        const names = type.variables.map((variable) => this.nameOf(variable));
        const text = `[${names.join(",")}].${this.show(type.body, false, depth + 1)}`;
        return asOperand ? `(${text})` : text;
      }
      case "application":
        return this.application(type, depth);
    }
  }

  private application(type: Type, depth: number): string {
    const { head, operands } = spineOf(type);
    const texts: string[] = [];
    for (const operand of operands) texts.push(this.show(operand, operands.length === 1, depth + 1));
    const grouped = operands.length > 1 || isPartialApplication(operands[0]);
    return `${grouped ? `(${texts.join(",")})` : texts[0]} ${this.show(head, true, depth + 1)}`;
  }

  private fields(fields: ReadonlyMap<string, Type>, labelled: boolean, depth: number): string {
    const texts: string[] = [];
    for (const [label, field] of fields) {
      const last = this.room <= 0;
      texts.push((labelled ? `${this.word(label)} : ` : "") + this.show(field, !labelled, depth + 1));
      if (last) break;
    }
    return texts.join(labelled ? ", " : " * ");
  }

  private word(text: string): string {
    this.room -= text.length;
    return text;
  }

  /** A variable of rank 0 is one type that is not known yet, and is marked as in `'_a`. */
  private nameOf(variable: TypeVariable): string {
    let name = this.names.get(variable);
    if (name === undefined) {
      let word: string;
      do word = variable.rank === 0 ? `_${letter(this.weakLetters++)}` : letter(this.letters++);
      while (this.taken.has(word));
      name = (variable.equality ? "''" : "'") + word;
      this.taken.add(word);
      this.names.set(variable, name);
    }
    return name;
  }
}

function letter(index: number): string {
  return String.fromCharCode(97 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26));
}

function isPartialApplication(type: Type): boolean {
  return resolve(type).form === "application" && resolveKind(kindOf(type)).form === "constructor";
}
