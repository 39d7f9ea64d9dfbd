// The limits on a program's text, in any language. They admit whatever a link can hold. See docs/limits.md.

/** In characters, of one file or of the text of one `eval`. */
export const MAX_SOURCE_LENGTH = 4 * 2 ** 20;

/** No encoding takes more: a line end in UTF-16 can be four bytes, and there may be a byte-order mark. */
export const MAX_SOURCE_BYTES = 4 * MAX_SOURCE_LENGTH + 2;

/** How many files one program may be compiled from, the library aside. */
export const MAX_SOURCE_FILES = 1_000;

/** `250,000`. `toLocaleString` would load the locale's data, which slows the command's start. */
export function inFigures(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
