import type { Grammar, SourceStyle, SourceToken } from "./grammar";

/** Each match starts where the last one ended. Arrows and quoted comparisons come before the brackets in them. */
const TOKEN =
  /\(\*|#?"(?:\\.|[^\\"])*"?|^\s*- ?\||'[<>]=?'|'<>'|[=-]>|<-|0x[\da-f]+|\d+(?:\.\d+)?(?:e~?\d+)?|[\w']+|\s+|./gisuy;
const IN_COMMENT = /\(\*|\*\)|[^(*]+|./gsy;

const KEYWORDS =
  `and andalso as case datatype do else end exception fn fun handle if in infix infixr let local nonfix of op
  orelse raise rec then type val while Do Return`.split(/\s+/);

const STYLES: readonly (readonly [RegExp, SourceStyle])[] = [
  [/^\s*- ?\|$/, "comment"],
  [/^#?"/, "string"],
  [/^\d|^(true|false)$/, "number"],
  [/^([<>~]|run|lift)$/, "meta"],
  [new RegExp(`^(${KEYWORDS.join("|")})$`), "keyword"],
  [/^'+\w/, "slot"],
  [/^[A-Z]/, "module"],
];

const BINDER = /^(val|rec|fun|and|datatype|type)$/;

/** Its state is the number of comments that are open, since they nest. */
export const grammar: Grammar<number> = {
  firstLine: 0,
  tokenizeLine(line, openComments) {
    const tokens: SourceToken[] = [];
    let depth = openComments;
    let previous = "";
    for (let start = 0; start < line.length; ) {
      const pattern = depth > 0 ? IN_COMMENT : TOKEN;
      pattern.lastIndex = start;
      const text = pattern.exec(line)?.[0] ?? line.slice(start);
      if (text === "(*") depth++;
      tokens.push({ start, style: depth > 0 ? "comment" : styleOf(text, previous) });
      if (text === "*)") depth--;
      if (text.trim() !== "") previous = text;
      start += text.length;
    }
    return { tokens, state: depth };
  },
  comments: { blockComment: ["(*", "*)"] },
  brackets: [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ],
  opensBlock: /([{(=]|=>|\b(let|in|of|then|else))\s*$/,
  encloses: { before: /[{(]\s*$/, after: /^\s*[})]/ },
};

function styleOf(text: string, previous: string): SourceStyle {
  const style = STYLES.find(([pattern]) => pattern.test(text))?.[1];
  return style ?? (BINDER.test(previous) && /^[a-z]/.test(text) ? "definition" : "plain");
}
