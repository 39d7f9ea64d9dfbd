// Rewrites a Perl-compatible pattern for JavaScript's Unicode mode. What has no exact equal there is refused.

export class PatternError extends Error {}

export interface Translation {
  readonly source: string;
  readonly ignoreCase: boolean;
  /** Group `n` is named `g{n}`, since atomic groups add captures of their own. */
  readonly groupCount: number;
}

export function translate(pattern: string): Translation {
  return new Translator(pattern).run();
}

/** As in PCRE. */
export const MAX_NESTING = 250;
export const MAX_REPEAT = 65535;

/** Each pair of characters is a range. */
const SPACE = "\t\r  ";
const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: "09AZaz",
    alpha: "AZaz",
    ascii: "\0\x7f",
    blank: "\t\t  ",
    cntrl: "\0\x1f\x7f\x7f",
    digit: "09",
    graph: "!~",
    lower: "az",
    print: " ~",
    punct: "!/:@[`{~",
    space: SPACE,
    upper: "AZ",
    word: "09AZ__az",
    xdigit: "09AFaf",
  }),
);
const SPACE_ESCAPES: Readonly<Record<string, string>> = { s: SPACE, h: "\t\t  \xa0\xa0", v: "\n\r\x85\x85" };
const CONTROL_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };
const ANY = "[\\s\\S]";
const END_OR_LAST_NEWLINE = "(?=\\n?$)";
const ANCHORS: Readonly<Record<string, string>> = { A: "^", z: "$", Z: END_OR_LAST_NEWLINE, b: "\\b", B: "\\B" };

interface Group {
  readonly opening: string;
  readonly isAtomic: boolean;
  /** JavaScript matches a look-behind backwards, which defeats the way that atomic groups are written. */
  readonly isBehind: boolean;
  /** Which of `s`, `m` and `x` are on. */
  flags: string;
  readonly pieces: string[];
}

class Translator {
  private at = 0;
  private group: Group = { opening: "", isAtomic: false, isBehind: false, flags: "sm", pieces: [] };
  private readonly outer: Group[] = [];
  private readonly names = new Map<string, number>();
  private groupCount = 0;
  private atomicCount = 0;
  private ignoreCase = false;
  private canRepeat = false;
  private quoting = false;

  constructor(private readonly pattern: string) {}

  run(): Translation {
    while (this.skipQuoteMarks()) {
      if (this.quoting) this.add(literal(this.character()));
      else this.step();
    }
    if (this.outer.length > 0) this.refuse("A ')' is missing");
    return { source: this.group.pieces.join(""), ignoreCase: this.ignoreCase, groupCount: this.groupCount };
  }

  private step(): void {
    const { flags } = this.group;
    if (this.take(/\(\?#[^)]*\)/y) || (flags.includes("x") && this.take(/[ \t-\r]+|#[^\n]*/y))) return;
    const repeat = this.take(/([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (repeat) this.repeat(repeat);
    else if (this.take(/\(/y)) this.open();
    else if (this.take(/\)/y)) this.close();
    else if (this.take(/\[/y)) this.add(this.characterClass());
    else if (this.take(/\\/y)) this.escape();
    else if (this.take(/\|/y)) this.add("|", false);
    else if (this.take(/\./y)) this.add(flags.includes("s") ? ANY : "[^\\n]");
    else if (this.take(/\^/y)) this.add(flags.includes("m") ? "(?:^|(?<=\\n)(?!$))" : "^", false);
    else if (this.take(/\$/y)) this.add(flags.includes("m") ? "(?=\\n|$)" : END_OR_LAST_NEWLINE, false);
    else this.add(literal(this.character()));
  }

  private repeat([, count, least, most, manner]: RegExpExecArray): void {
    if (!this.canRepeat) this.refuse("There is nothing to repeat");
    if (Number(least) > MAX_REPEAT || Number(most) > MAX_REPEAT) this.refuse(`A count is above ${MAX_REPEAT}`);
    if (most && Number(most) < Number(least)) this.refuse("The counts of a repeat are out of order");
    const repeated = `${this.group.pieces.pop()}${count}`;
    this.add(manner === "+" ? this.atomic(repeated) : repeated + manner, false);
  }

  private open(): void {
    const isFirst = this.outer.length === 0 && this.group.pieces.length === 0;
    const options = this.take(/\?([imsx]*)(?:-([imsx]*))?([:)])/y);
    if (options) {
      const [, on, off = "", ending] = options;
      const ignoreCase = !off.includes("i") && (this.ignoreCase || on.includes("i"));
      if (ignoreCase !== this.ignoreCase && !(isFirst && ending === ")")) {
        this.refuse("(?i) is supported only at the start of a pattern");
      }
      this.ignoreCase = ignoreCase;
      if (ending === ":") this.push("(?:");
      this.group.flags = [..."smx"]
        .filter((flag) => (this.group.flags + on).includes(flag) && !off.includes(flag))
        .join("");
      this.canRepeat = false;
      return;
    }
    const look = this.take(/\?<?[=!]/y);
    const reference = look ? null : this.take(/\?P=(\w+)\)/y);
    if (look) this.push(`(${look[0]}`);
    else if (reference) this.namedReference(reference[1]);
    else if (this.take(/\?>/y)) this.push("(?:", true);
    else this.openCapture();
  }

  private openCapture(): void {
    const named = this.take(/\?(?:P?<(\w+)>|'(\w+)')/y);
    if (!named && this.take(/[?*]/y)) this.refuse("This kind of group is not supported");
    this.groupCount++;
    if (named) {
      const name = named[1] ?? named[2];
      if (this.names.has(name)) this.refuse(`Two groups are named '${name}'`);
      this.names.set(name, this.groupCount);
    }
    this.push(`(?<g${this.groupCount}>`);
  }

  private push(opening: string, isAtomic = false): void {
    if (this.outer.push(this.group) > MAX_NESTING) this.refuse("Groups are nested too deeply");
    const isBehind = this.group.isBehind || /^\(\?<[=!]/.test(opening);
    this.group = { opening, isAtomic, isBehind, flags: this.group.flags, pieces: [] };
    this.canRepeat = false;
  }

  private close(): void {
    const { opening, isAtomic, pieces } = this.group;
    this.group = this.outer.pop() ?? this.refuse("A ')' closes no group");
    const text = `${opening}${pieces.join("")})`;
    // Only inside a group can a look-around be repeated.
    this.add(isAtomic ? this.atomic(text) : /[=!]$/.test(opening) ? `(?:${text})` : text);
  }

  /** A look-ahead is never backtracked into, and the back reference then consumes what it matched. */
  private atomic(text: string): string {
    if (this.group.isBehind) this.refuse("A look-behind cannot be atomic or possessive");
    const name = `a${this.atomicCount++}`;
    return `(?:(?=(?<${name}>${text}))\\k<${name}>)`;
  }

  private escape(): void {
    const start = this.at;
    const number = Number(this.take(/[1-9]\d*/y)?.[0]);
    if (number < 10 || number <= this.groupCount) {
      this.add(`\\k<g${number}>`);
      return;
    }
    this.at = start;
    const anchor = this.take(/[AzZbB]/y);
    const reference = anchor ? null : this.take(/k(?:<(\w+)>|'(\w+)'|\{(\w+)\})/y);
    if (anchor) this.add(ANCHORS[anchor[0]], false);
    else if (reference) this.namedReference(reference[1] ?? reference[2] ?? reference[3]);
    else if (this.take(/R/y)) this.add("(?:\\r\\n|(?!\\r\\n)[\\n-\\r\\x85])");
    else {
      const member = this.escapedMember();
      this.add(typeof member === "number" ? literal(member) : `[${member}]`);
    }
  }

  private namedReference(name: string): void {
    this.add(`\\k<g${this.names.get(name) ?? this.refuse(`No earlier group is named '${name}'`)}>`);
  }

  private characterClass(): string {
    if (this.take(/:\^?[a-z]+:\]/y)) this.refuse("A class such as [:alpha:] must stand inside another: [[:alpha:]]");
    let text = this.take(/\^/y) ? "[^" : "[";
    // The first member may be a `]`.
    do {
      const low = this.member();
      this.skipQuoteMarks();
      if (typeof low === "string") text += low;
      else if (this.quoting || !this.take(/-(?!\])/y)) text += literal(low);
      else {
        const high = this.member();
        if (typeof high === "string") text += `${literal(low)}\\-${high}`;
        else if (high < low) this.refuse("A range is out of order");
        else text += `${literal(low)}-${literal(high)}`;
      }
      this.skipQuoteMarks();
    } while (this.quoting || !this.take(/\]/y));
    return `${text}]`;
  }

  /** A character's code, or a set as it is written inside a class. */
  private member(): number | string {
    if (!this.skipQuoteMarks()) this.refuse("A ']' is missing");
    if (this.quoting) return this.character();
    if (this.take(/\\/y)) return this.escapedMember();
    const posix = this.take(/\[:(\^?)([a-z]+):\]/y);
    if (!posix) return this.character();
    const [whole, negated, name] = posix;
    if (negated && this.ignoreCase) this.refuse(`${whole} is not supported with (?i)`);
    return rangesText(POSIX_CLASSES.get(name) ?? this.refuse(`There is no class ${whole}`), negated !== "");
  }

  private escapedMember(): number | string {
    if (this.at >= this.pattern.length) this.refuse("Nothing follows the '\\'");
    const numeric = this.take(/x\{([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})|([0-7]{1,3})|c([ -~])/y);
    if (numeric) {
      const [, long, short, octal, control] = numeric;
      if (control) return control.toUpperCase().charCodeAt(0) ^ 64;
      const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(`0${long ?? short}`, 16);
      return code <= 0x10ffff ? code : this.refuse("No character has that code");
    }
    const letter = this.take(/[A-Za-z]/y)?.[0];
    if (!letter) return this.character();
    if ("dDwW".includes(letter)) return `\\${letter}`;
    const spaces = SPACE_ESCAPES[letter.toLowerCase()];
    if (spaces) return rangesText(spaces, letter < "a");
    return CONTROL_ESCAPES[letter] ?? this.refuse(`\\${letter} is not supported`);
  }

  /** Passes any `\Q` and `\E`, and says whether more of the pattern follows. */
  private skipQuoteMarks(): boolean {
    for (;;) {
      if (this.take(/\\E/y)) this.quoting = false;
      else if (!this.quoting && this.take(/\\Q/y)) this.quoting = true;
      else return this.at < this.pattern.length;
    }
  }

  private add(piece: string, canRepeat = true): void {
    this.group.pieces.push(piece);
    this.canRepeat = canRepeat;
  }

  private character(): number {
    const code = this.pattern.codePointAt(this.at) as number;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.pattern);
    if (found) this.at = sticky.lastIndex;
    return found;
  }

  private refuse(reason: string): never {
    throw new PatternError(`${reason}, at offset ${[...this.pattern.slice(0, this.at)].length} of the pattern.`);
  }
}

function literal(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

function rangesText(pairs: string, negated: boolean): string {
  const codes = Array.from(pairs, (character) => character.charCodeAt(0));
  const bounds = negated ? [0, ...codes.map((code, index) => code + (index % 2 === 0 ? -1 : 1)), 0x10ffff] : codes;
  let text = "";
  for (let index = 0; index < bounds.length; index += 2) {
    if (bounds[index] <= bounds[index + 1]) text += `${literal(bounds[index])}-${literal(bounds[index + 1])}`;
  }
  return text;
}
