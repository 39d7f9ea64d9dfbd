import { FIRST_LINE, type LineState, tokenizeLine } from "./grammars/converge";
import { monaco } from "./monaco";

export const LANGUAGE = "converge";

class TokenizerState implements monaco.languages.IState {
  readonly line: LineState;

  constructor(line: LineState) {
    this.line = line;
  }

  clone(): TokenizerState {
    return this;
  }

  equals(other: monaco.languages.IState): boolean {
    return other instanceof TokenizerState && JSON.stringify(other.line) === JSON.stringify(this.line);
  }
}

monaco.languages.register({ id: LANGUAGE, extensions: [".cv"] });

monaco.languages.setTokensProvider(LANGUAGE, {
  getInitialState: () => new TokenizerState(FIRST_LINE),
  tokenize(line, before) {
    const { tokens, state } = tokenizeLine(line, before instanceof TokenizerState ? before.line : FIRST_LINE);
    return {
      tokens: tokens.map(({ start, style }) => ({ startIndex: start, scopes: style })),
      endState: new TokenizerState(state),
    };
  },
});

const { IndentAction } = monaco.languages;

monaco.languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: "//" },
  brackets: [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ],
  autoClosingPairs: [
    { open: "(", close: ")" },
    { open: "[", close: "]" },
    { open: "{", close: "}" },
    { open: '"', close: '"', notIn: ["string", "comment"] },
  ],
  onEnterRules: [
    { beforeText: /^\s*\/\//, action: { indentAction: IndentAction.None } },
    { beforeText: /\[\|\s*$/, afterText: /^\s*\|\]/, action: { indentAction: IndentAction.IndentOutdent } },
    { beforeText: /(:|\[\|)\s*(\/\/.*)?$/, action: { indentAction: IndentAction.Indent } },
  ],
});
