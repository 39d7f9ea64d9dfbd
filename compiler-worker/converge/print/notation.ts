/** The spellings that differ between dialects. */
export interface Notation {
  /** Between the parts of a module lookup or an import's path. */
  readonly separator: string;
  readonly capturingSplice: Brackets;
  readonly capturingInsertion: Brackets;
  /** Whether a method lists `self` among its parameters. */
  readonly writesSelf: boolean;
}

type Brackets = readonly [opener: string, closer: string];

export const MODERN_NOTATION: Notation = {
  separator: "::",
  capturingSplice: ["$c<", ">"],
  capturingInsertion: ["$c{", "}"],
  writesSelf: true,
};
