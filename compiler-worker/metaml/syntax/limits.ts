// See docs/limits.md.

/** Expressions, patterns, types and declarations inside one another in a program's text. The parser recurses on them. */
export const MAX_SOURCE_NESTING = 250;
