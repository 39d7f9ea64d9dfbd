import type { Grammar, SourceStyle } from "./grammar";

const TOKEN = /\/\/.*|"(?:\\.|[^\\"])*"?|let↓|\w+|./gsu;
const STYLES: readonly (readonly [RegExp, SourceStyle])[] = [
  [/^\/\//, "comment"],
  [/^"/, "string"],
  [/^\d/, "number"],
  [/^(up|down|letdown|let↓|eval|lift|↑|↓)$/, "meta"],
  [/^(\\|λ|μ|rec|let|in|if|then|else|true|false)$/, "keyword"],
];

export const grammar: Grammar<null> = {
  firstLine: null,
  tokenizeLine: (line, state) => ({
    tokens: Array.from(line.matchAll(TOKEN), ({ 0: text, index }) => ({
      start: index,
      style: STYLES.find(([pattern]) => pattern.test(text))?.[1] ?? "plain",
    })),
    state,
  }),
  comments: { lineComment: "//" },
  brackets: [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ],
};
