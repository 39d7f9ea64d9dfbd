// Tells Monaco of each language. It asks for a grammar when it first meets text in that language.

import { PROFILES } from "../languages";
import type { Grammar } from "./grammars/grammar";
import { loadGrammar } from "./grammars/loading";
import { monaco } from "./monaco";

export const EVERY_LANGUAGE = PROFILES.map(({ name }) => name);

class TokenizerState implements monaco.languages.IState {
  readonly line: unknown;

  constructor(line: unknown) {
    this.line = line;
  }

  clone(): TokenizerState {
    return this;
  }

  equals(other: monaco.languages.IState): boolean {
    return other instanceof TokenizerState && JSON.stringify(other.line) === JSON.stringify(this.line);
  }
}

for (const profile of PROFILES) {
  const install = (grammar: Grammar): void => {
    monaco.languages.setTokensProvider(profile.name, tokensProviderOf(grammar));
    monaco.languages.setLanguageConfiguration(profile.name, configurationOf(grammar));
  };
  monaco.languages.register({ id: profile.name, extensions: [profile.extension] });
  if (typeof profile.grammar !== "function") install(profile.grammar);
  else monaco.languages.onLanguage(profile.name, () => void loadGrammar(profile).then(install));
}

function tokensProviderOf(grammar: Grammar): monaco.languages.TokensProvider {
  return {
    getInitialState: () => new TokenizerState(grammar.firstLine),
    tokenize(line, before) {
      const { tokens, state } = grammar.tokenizeLine(
        line,
        before instanceof TokenizerState ? before.line : grammar.firstLine,
      );
      return {
        tokens: tokens.map(({ start, style }) => ({ startIndex: start, scopes: style })),
        endState: new TokenizerState(state),
      };
    },
  };
}

function configurationOf({
  comments,
  brackets,
  opensBlock,
  encloses,
}: Grammar): monaco.languages.LanguageConfiguration {
  const { Indent, IndentOutdent } = monaco.languages.IndentAction;
  return {
    comments,
    brackets: [...brackets],
    autoClosingPairs: [
      ...brackets.map(([open, close]) => ({ open, close })),
      { open: '"', close: '"', notIn: ["string", "comment"] },
    ],
    onEnterRules: [
      ...(comments.lineComment ? [staysLevelAfter(comments.lineComment)] : []),
      ...(encloses
        ? [{ beforeText: encloses.before, afterText: encloses.after, action: { indentAction: IndentOutdent } }]
        : []),
      ...(opensBlock ? [{ beforeText: opensBlock, action: { indentAction: Indent } }] : []),
    ],
  };
}

/** Monaco would otherwise indent after a comment that ends in a bracket. */
function staysLevelAfter(comment: string): monaco.languages.OnEnterRule {
  const beforeText = new RegExp(`^\\s*${comment.replace(/\W/g, "\\$&")}`);
  return { beforeText, action: { indentAction: monaco.languages.IndentAction.None } };
}
