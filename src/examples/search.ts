import { type Choice, dialectOf } from "../languages";
import type { Example } from "./index";

export interface Match {
  readonly example: Example;
  /** A line of its source that explains the match, if its description does not. */
  readonly line?: string;
}

/** Finds the examples that have every word of the query. Those described by the words come before those that only use them. */
export function search(examples: readonly Example[], sources: ReadonlyMap<string, string>, query: string): Match[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = examples.flatMap((example): Match[] => {
    const description = [example.name, example.title, example.summary, example.group].join("\n").toLowerCase();
    const missing = words.filter((word) => !description.includes(word));
    if (missing.length === 0) return [{ example }];
    const lines = (sources.get(example.name) ?? "").split("\n");
    const found = missing.map((word) => lines.find((line) => line.toLowerCase().includes(word))?.trim());
    return found.includes(undefined) ? [] : [{ example, line: found[0] }];
  });
  return matches.sort((a, b) => Number(a.line !== undefined) - Number(b.line !== undefined));
}

/** Puts first those in the language and dialect of `current`. */
export function nearestFirst(examples: readonly Example[], current: Choice): Example[] {
  const distance = ({ choice }: Example): number => Number(dialectOf(choice) !== dialectOf(current));
  return [...examples].sort((a, b) => distance(a) - distance(b));
}
