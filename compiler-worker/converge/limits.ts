// docs/limits.md lists those that a program can meet.

/**
 * How deeply brackets, operators and blocks may nest in text, and how many of those levels may be blocks. The parser
 * takes up to 1.7 KB of stack for a bracket and 2.3 KB for a block, and a Chromium worker has about 500 KB.
 */
export const MAX_SOURCE_NESTING = 250;
export const MAX_BLOCK_NESTING = 120;

/** How deeply a tree may nest. The emitter and the printers recurse once for each level. */
export const MAX_NESTING = 500;

/** How many nodes one tree may have when it is read from a program's objects. */
export const MAX_TREE_NODES = 2_000_000;

/** A view lists each place once for a node that has more src infos than this. */
export const MAX_REPEATED_ORIGINS = 50;

/** How many calls may be in progress. Their frames are on the heap. */
export const MAX_CALL_DEPTH = 250_000;

/**
 * Translated calls are on JavaScript's stack, of which a Chromium worker has about 500 KB. They may take about this many
 * bytes of it, so the larger a function's frame, the sooner its calls are left to the interpreter.
 */
export const TRANSLATED_STACK_BYTES = 160_000;
export const MAX_TRANSLATED_DEPTH = 1_000;

/** How many times over the interpreter and translated code may call each other before the interpreter keeps the calls. */
export const MAX_TRANSLATED_CROSSINGS = 40;

/** How many times over built-in code may call back into Converge. Each time takes JavaScript stack. */
export const MAX_REENTRY_DEPTH = 500;

/** How many splices may be running at once, each waiting for the next to compile. Each takes about 5 KB of stack. */
export const MAX_COMPILATION_DEPTH = 64;

/** How much of an expansion is recorded for the stepper. Past a cap the expansion goes on unrecorded. */
export const RECORDING_CAPS = {
  splices: 5_000,
  outputPerSplice: 20_000,
  /** How many texts one splice tokenizes or parses. */
  readingsPerSplice: 10,
  /** Tokens and rules, in one token list or parse tree and in all of them. */
  syntaxPerList: 10_000,
  syntax: 60_000,
  quotesPerSplice: 1_000,
  quotes: 20_000,
  quotedNodesPerSplice: 50_000,
  quotedNodes: 200_000,
} as const;
