import type { Grammar, SourceStyle } from "./grammar";

// λ and μ are letters, but never part of a name.
const TOKEN = /\/\/.*|"(?:\\.|[^\\"])*"?|let↓|\d+|(?:(?![λμ])[\p{L}\d_'])+|\s+|./gsu;

const STYLES: readonly (readonly [RegExp, SourceStyle])[] = [
  [/^\/\//, "comment"],
  [/^"/, "string"],
  [/^\d|^(true|false)$/, "number"],
  [/^(up|down|letdown|let↓|eval|lift|↑|↓)$/, "meta"],
  [/^(\\|λ|μ|rec|let|in|if|then|else|print|gensym)$/, "keyword"],
  [/^(ast|tag)_/, "module"],
  [/^(Int|Bool|String|Code|Tag_\w+)$/, "slot"],
];

const BINDER = /^(\\|λ|μ|rec|let|letdown|let↓)$/;

export const grammar: Grammar<null> = {
  firstLine: null,
  tokenizeLine(line, state) {
    let previous = "";
    const tokens = Array.from(line.matchAll(TOKEN), ({ 0: text, index }) => {
      const style = styleOf(text, previous);
      if (text.trim() !== "") previous = text;
      return { start: index, style };
    });
    return { tokens, state };
  },
  comments: { lineComment: "//" },
  brackets: [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ],
  opensBlock: /^(?!\s*\/\/).*([{(=.]|\bthen|\belse)\s*$/,
  encloses: { before: /[{(]\s*$/, after: /^\s*[})]/ },
};

function styleOf(text: string, previous: string): SourceStyle {
  // Only upML and downML use braces.
  if (text === "{" || text === "}") return "meta";
  const style = STYLES.find(([pattern]) => pattern.test(text))?.[1];
  return style ?? (BINDER.test(previous) && /^[\p{L}_]/u.test(text) ? "definition" : "plain");
}
