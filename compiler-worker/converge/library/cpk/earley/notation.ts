// Reads the text of a grammar.

export interface WrittenRule {
  readonly name: Word;
  readonly alternatives: readonly WrittenAlternative[];
}

export interface WrittenAlternative {
  readonly terms: readonly Term[];
  readonly precedence: number | null;
}

export type Term = Word | Group;

export interface Group {
  readonly kind: "group";
  readonly terms: readonly Term[];
  readonly closer: string;
}

export interface Word {
  readonly kind: "name" | "terminal" | "digits" | "mark";
  /** Without its quotes, for a terminal. */
  readonly text: string;
  /** Indices into the grammar's text. */
  readonly start: number;
  readonly end: number;
}

export class GrammarFault extends Error {
  constructor(
    message: string,
    /** Null if the fault is in no one place. */
    readonly place: Pick<Word, "start" | "end"> | null,
    readonly hints: readonly string[] = [],
    /** The rule or token type that does not exist, if that is the fault. */
    readonly unknownName: string | null = null,
  ) {
    super(message);
  }
}

export const MAX_GROUP_NESTING = 100;

export function readGrammar(text: string): WrittenRule[] {
  return new Reader(wordsOf(text)).rules();
}

export function parsingErrorMessage(near: string): string {
  return `Parsing error at or near \`${near}' token.`;
}

const WORD = /\s+|\/\/.*|([A-Za-z_]\w*)|"([^"\n]*)"|(\d+)|(::=|[|(]|\)[*+?]|%[a-z]+)/y;
const KINDS = ["name", "terminal", "digits", "mark"] as const;
const CLOSERS = [")*", ")+", ")?"];

const CHARACTER_HINTS: readonly (readonly [string, string])[] = [
  [")*+?", "A group is written '( … )*', '( … )+' or '( … )?', with no space after the ')'."],
  [`'"`, `A token type stands between double quotes on one line, as in "ID".`],
  [":=", "A rule is written 'name ::= …'."],
];

function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (let start = 0; start < text.length; start = WORD.lastIndex) {
    WORD.lastIndex = start;
    const match = WORD.exec(text);
    if (!match) throw unknownCharacter(text, start);
    const group = KINDS.findIndex((_, index) => match[index + 1] !== undefined);
    if (group >= 0) words.push({ kind: KINDS[group], text: match[group + 1], start, end: WORD.lastIndex });
  }
  return words;
}

function unknownCharacter(text: string, start: number): GrammarFault {
  const char = String.fromCodePoint(text.codePointAt(start) ?? 0);
  const hints = CHARACTER_HINTS.filter(([chars]) => chars.includes(char)).map(([, hint]) => hint);
  return new GrammarFault(`Unknown character '${char}'.`, { start, end: start + char.length }, hints);
}

class Reader {
  private position = 0;

  constructor(private readonly words: readonly Word[]) {}

  rules(): WrittenRule[] {
    const rules = new Map<string, WrittenRule>();
    while (this.position < this.words.length) {
      if (!this.atRuleStart()) throw this.unexpected("A rule is written 'name ::= …', with '|' between alternatives.");
      const name = this.words[this.position];
      if (rules.has(name.text)) {
        throw new GrammarFault(`Duplicate rule name '${name.text}'.`, name, ["Join the alternatives with '|'."]);
      }
      this.position += 2;
      const alternatives = [this.alternative()];
      while (this.accept("|")) alternatives.push(this.alternative());
      rules.set(name.text, { name, alternatives });
    }
    return [...rules.values()];
  }

  private alternative(): WrittenAlternative {
    const terms = this.terms(0);
    if (!this.accept("%precedence")) return { terms, precedence: null };
    const digits = this.words.at(this.position);
    if (digits?.kind !== "digits") throw this.unexpected("A number must follow '%precedence'.");
    const precedence = Number(digits.text);
    if (precedence === 0) throw new GrammarFault("User assigned precedences must be greater than 0.", digits);
    this.position++;
    return { terms, precedence };
  }

  private terms(depth: number): Term[] {
    const terms: Term[] = [];
    for (;;) {
      const kind = this.words.at(this.position)?.kind;
      if (this.accept("(")) terms.push(this.group(depth + 1));
      else if (kind === "terminal" || (kind === "name" && !this.atRuleStart())) terms.push(this.words[this.position++]);
      else return terms;
    }
  }

  private group(depth: number): Group {
    if (depth > MAX_GROUP_NESTING) {
      const message = `Groups are nested more than ${MAX_GROUP_NESTING} deep, which is the limit.`;
      throw new GrammarFault(message, this.words[this.position - 1]);
    }
    const terms = this.terms(depth);
    if (this.isMark(this.position, "|"))
      throw this.unexpected("A group has no '|'. Give the choice a rule of its own.");
    if (terms.length === 0) throw this.unexpected("A group holds at least one rule or token type.");
    const closer = CLOSERS.find((mark) => this.accept(mark));
    if (!closer) throw this.unexpected("A group ends with ')*', ')+' or ')?'.");
    return { kind: "group", terms, closer };
  }

  private atRuleStart(): boolean {
    return this.words[this.position].kind === "name" && this.isMark(this.position + 1, "::=");
  }

  private isMark(position: number, mark: string): boolean {
    const word = this.words.at(position);
    return word?.kind === "mark" && word.text === mark;
  }

  private accept(mark: string): boolean {
    if (!this.isMark(this.position, mark)) return false;
    this.position++;
    return true;
  }

  private unexpected(hint: string): GrammarFault {
    const word = this.words[Math.min(this.position, this.words.length - 1)];
    return new GrammarFault(parsingErrorMessage(word.text), word, [hint]);
  }
}
