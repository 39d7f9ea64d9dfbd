import type { Grammar, SourceStyle, SourceToken } from "./grammar";

/** What one line leaves open for the next. */
export interface LineState {
  readonly inLongString: boolean;
  /** Lines indented deeper than this are a DSL block's text. Null outside a block. */
  readonly dslIndent: number | null;
  /** If the line ended in a backslash, the indentation of the first of the lines so joined. */
  readonly continuedIndent: number | null;
  /** The open brackets, innermost last, each with its `$` if it has one. */
  readonly brackets: readonly string[];
}

export const FIRST_LINE: LineState = { inLongString: false, dslIndent: null, continuedIndent: null, brackets: [] };

export const grammar: Grammar<LineState> = {
  firstLine: FIRST_LINE,
  tokenizeLine,
  comments: { lineComment: "//" },
  brackets: [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ],
  opensBlock: /^(?!\s*\/\/).*(:|\[d?\|)\s*(\/\/.*)?$/,
  encloses: { before: /^(?!\s*\/\/).*\[d?\|\s*$/, after: /^\s*\|\]/ },
  foreignBlocks: (lines) => (lines.some((line) => line.includes(">>")) ? dslBlocks(lines) : []),
};

const KEYWORDS = new Set(
  `as assert bound_func break broken catch class continue elif else exbi exhausted fail for func if import into is
  metaclass ndif nonlocal not pass raise rename return try unbound_func while yield every in proto then when where
  null self`.split(/\s+/),
);
const DEFINERS = new Set(["func", "bound_func", "unbound_func", "class"]);
const LONG_STRING_END = /(?:\\.|[^\\])*?"{3,}/y;
const TOKEN =
  /\s+|\/\/.*|"""|"(?:\\.|[^\\"])*"?|'(?:\\.|[^\\'])*'?|0x[\da-fA-F]+|\d+(?:\.\d+)?|\w+|\$\w*(?:<<|<|\{)|\[d?\||\|\]|\[<|[<>]=|>>|::|./suy;
/** In the 2005 dialect `$<<e>>` is a splice, so it may end the header of an ordinary block. */
const HEADER = /^\s*(if|elif|ndif|while|for|func|class)\b/;
const OPERAND_AHEAD = /^\s+(?!is\b)[\w"'$]/;

/** Colours one line. It only approximates the compiler's tokenizer, since it must accept any text at all. */
export function tokenizeLine(line: string, state: LineState): { tokens: SourceToken[]; state: LineState } {
  const indent = indentationOf(line);
  if (isInDslBlock(line, state)) return { tokens: [{ start: 0, style: "dsl" }], state };
  const tokens: SourceToken[] = [];
  // A new definition starts afresh, so one unclosed bracket cannot discolour the rest of the file.
  const brackets = /^\w/.test(line) && !state.inLongString ? [] : [...state.brackets];
  let { inLongString } = state;
  let dslIndent: number | null = null;
  const importing = /^\s*import\b/.test(line);
  let previous = "";
  let position = 0;
  const take = (length: number, style: SourceStyle): void => {
    if (length > 0) tokens.push({ start: position, style });
    position += length;
  };

  while (position < line.length) {
    if (inLongString) {
      const end = matchAt(LONG_STRING_END, line, position);
      inLongString = end === null;
      take(end?.length ?? line.length - position, "string");
      continue;
    }
    const text = matchAt(TOKEN, line, position) ?? line[position];
    const rest = line.slice(position + text.length);
    if (text === ">>" && brackets.at(-1) === "$<<") {
      brackets.pop();
      take(2, "meta");
      const phrase = /^(\s*<<)(.*?)(>>|$)/.exec(rest);
      if (phrase) {
        take(phrase[1].length, "meta");
        take(phrase[2].length, "dsl");
        take(phrase[3].length, "meta");
      } else if (/^\s*:\s*$/.test(rest) && !HEADER.test(line)) {
        dslIndent = state.continuedIndent ?? indent;
      }
    } else {
      if (text === '"""') inLongString = true;
      take(text.length, bracketStyle(text, rest, brackets) ?? wordStyle(text, previous, rest, importing));
    }
    if (text.trim() !== "") previous = text;
  }
  const continuedIndent = previous === "\\" ? (state.continuedIndent ?? indent) : null;
  return { tokens, state: { inLongString, dslIndent, continuedIndent, brackets } };
}

/** The first and last line of each DSL block's text, counted from 1. */
export function dslBlocks(lines: readonly string[]): { first: number; last: number }[] {
  const blocks: { first: number; last: number }[] = [];
  let state = FIRST_LINE;
  let isOpen = false;
  for (const [index, line] of lines.entries()) {
    if (!isInDslBlock(line, state)) {
      isOpen = false;
      state = tokenizeLine(line, state).state;
    } else if (line.trim() !== "") {
      if (!isOpen) blocks.push({ first: index + 1, last: index + 1 });
      blocks[blocks.length - 1].last = index + 1;
      isOpen = true;
    }
  }
  return blocks;
}

function isInDslBlock(line: string, { dslIndent }: LineState): boolean {
  return dslIndent !== null && (indentationOf(line) > dslIndent || line.trim() === "");
}

function indentationOf(line: string): number {
  return line.search(/[^ ]|$/);
}

/** The style of a bracket, which also updates `brackets`. Null for any other token. */
function bracketStyle(text: string, rest: string, brackets: string[]): SourceStyle | null {
  const open = brackets.at(-1);
  if (text.length > 1 && (text[0] === "$" || text === "[<")) {
    brackets.push(text.replace(/\w/g, ""));
    return "meta";
  }
  if (text === "[|" || text === "[d|" || text === "|]") return "meta";
  if (text === "(" || text === "{") {
    brackets.push(text);
    return "plain";
  }
  const closes =
    text === ")" ||
    text === "}" ||
    (text === ">" && open === "$<" && !OPERAND_AHEAD.test(rest)) ||
    (text === "|" && open === "[<");
  if (closes) {
    brackets.pop();
    return open !== undefined && open.length > 1 ? "meta" : "plain";
  }
  return text === ">" && open === "[<" && rest.startsWith("|") ? "meta" : null;
}

function wordStyle(text: string, previous: string, rest: string, importing: boolean): SourceStyle {
  if (text.startsWith("//")) return "comment";
  if (/^["']/.test(text)) return "string";
  if (/^\d/.test(text)) return "number";
  if (text === "&" && /^[A-Za-z_]/.test(rest)) return "meta";
  if (!/^\w/.test(text)) return "plain";
  if (KEYWORDS.has(text)) return "keyword";
  if (DEFINERS.has(previous)) return "definition";
  if (rest.startsWith("::") || (importing && previous !== "as")) return "module";
  return previous === "." ? "slot" : "plain";
}

function matchAt(pattern: RegExp, line: string, position: number): string | null {
  pattern.lastIndex = position;
  return pattern.exec(line)?.[0] ?? null;
}
