// Plain data as a string and back. Unlike JSON it keeps sharing, bigints and every float, and unlike
// a structured clone it does not recurse, so a 5,000-term sum survives.

/** A reference is the index of a row; the other two forms are what JSON would spoil. */
type Cell = null | boolean | number | string | [row: number] | [kind: "bigint" | "float", text: string];
type Row = Cell[] | Record<string, Cell>;

/** `standIn` may give something plainer to be stored in an object's place. */
export function flatten(root: object, standIn: (object: object) => object = (object) => object): string {
  const rowNumbers = new Map<object, number>([[root, 0]]);
  const cellOf = (value: unknown): Cell => {
    if (typeof value === "bigint") return ["bigint", String(value)];
    if (Object.is(value, -0)) return ["float", "-0"];
    if (typeof value === "number" && !Number.isFinite(value)) return ["float", String(value)];
    if (typeof value !== "object" || value === null) return value as Cell;
    const row = rowNumbers.get(value) ?? rowNumbers.size;
    rowNumbers.set(value, row);
    return [row];
  };
  const rows: Row[] = [];
  // A Map's iterator also reaches what is added meanwhile.
  for (const object of rowNumbers.keys()) {
    if (Array.isArray(object)) rows.push(object.map(cellOf));
    else rows.push(Object.fromEntries(Object.entries(standIn(object)).map(([key, value]) => [key, cellOf(value)])));
  }
  return JSON.stringify(rows);
}

export function unflatten(text: string): unknown {
  const rows: Record<string, unknown>[] = JSON.parse(text);
  for (const row of rows) {
    for (const key of Object.keys(row)) {
      const cell = row[key] as Cell;
      if (!Array.isArray(cell)) continue;
      if (cell.length === 1) row[key] = rows[cell[0]];
      else row[key] = cell[0] === "bigint" ? BigInt(cell[1]) : Number(cell[1]);
    }
  }
  return rows[0];
}
