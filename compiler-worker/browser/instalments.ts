import type { Hollow, Instalment } from "../api";

/** The page reads this much in a few milliseconds. */
const INSTALMENT_LENGTH = 200_000;

/** The fields of views that hold lists as long as the program. */
const LONG_LISTS: ReadonlySet<string> = new Set([
  "nodes",
  "tokens",
  "variables",
  "instructions",
  "entries",
  "judgements",
  "terms",
]);

/** Sends the items of a view's long lists, and gives what is left of it. */
export function sendInstalments<View extends object>(view: View, send: (instalment: Instalment) => void): Hollow<View> {
  const unfilled: { list: unknown[]; length: number }[] = [];
  let pending = "";

  function flush(): void {
    if (pending !== "") send({ type: "instalment", json: `[${pending}]` });
    pending = "";
  }

  function sendList(items: readonly unknown[]): unknown[] {
    for (const item of items) {
      pending += (pending === "" ? "" : ",") + JSON.stringify(item);
      if (pending.length >= INSTALMENT_LENGTH) flush();
    }
    const list: unknown[] = [];
    unfilled.push({ list, length: items.length });
    return list;
  }

  function hollow(value: unknown, field?: string): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value))
      return field && LONG_LISTS.has(field) ? sendList(value) : value.map((item) => hollow(item));
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, hollow(inner, name)]));
  }

  const rest = hollow(view) as View;
  flush();
  return { ...rest, unfilled };
}
