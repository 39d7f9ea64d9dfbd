/** Hands input out a line at a time, so that a splice which reads one line leaves the rest to the program. */
export function byLines(read: () => string | null): () => string | null {
  let piece = "";
  let used = 0;
  return () => {
    while (used === piece.length) {
      const next = read();
      if (next === null) return null;
      [piece, used] = [next, 0];
    }
    const start = used;
    used = piece.indexOf("\n", start) + 1 || piece.length;
    return piece.slice(start, used);
  };
}
