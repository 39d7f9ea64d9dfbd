import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { runMetaml } from "./run-metaml";

const PROMPT = "-| ";
const TOKEN = /"(?:\\.|[^"\\])*"|'\w+|%?[A-Za-z][\w']*|\d+|\S/g;
// The tutorial and the printer both call bound variables a, b, … or d1, d2, …. A free one starts with `%`.
const BOUND_VARIABLE = /^[a-z]\d*$/;

export interface Context {
  /** Declarations that come first. They must succeed, and their replies are not compared. */
  readonly after?: string;
  /** Each place where our reply differs from the tutorial's. `shown` must occur exactly once. */
  readonly except?: readonly { readonly shown: string; readonly ours: string; readonly why: string }[];
}

/** Runs the lines that have a prompt, and compares the replies with the other lines, up to spacing and bound names. */
export function expectTranscript(transcript: string, { after = "", except = [] }: Context = {}): void {
  const lines = transcript.split("\n").map((line) => line.trim());
  const typed = lines.filter((line) => line.startsWith(PROMPT)).join("\n");
  let replies = lines.filter((line) => !line.startsWith(PROMPT)).join("\n");
  for (const { shown, ours } of except) {
    expect(replies.split(shown), `places that show ${shown}`).toHaveLength(2);
    replies = replies.replace(shown, ours);
  }
  const output = outputAfter(after, typed);
  expect(canonical(output)).toEqual(canonical(replies));
  expect(outputAfter(after, lines.join("\n")), "pasted whole, with its replies").toBe(output);
}

/** What `text` prints when it follows `earlier`. */
export function outputAfter(earlier: string, text: string): string {
  const { output: skipped, answers } = runMetaml(earlier);
  expect(answers.flatMap(({ failure }) => failure ?? [])).toEqual([]);
  return runMetaml(`${earlier}\n${text}`).output.slice(skipped.length);
}

export function exampleSource(name: string): string {
  return readFileSync(new URL(`../../../src/examples/${name}/main.mml`, import.meta.url), "utf8");
}

function canonical(output: string): string[] {
  return output
    .trim()
    .split(/^(?=val (?:it|\w+) = )/m)
    .map(canonicalReply);
}

/** The reply's tokens, with each bound name replaced by the order of its first appearance. */
function canonicalReply(reply: string): string {
  const numbers = new Map<string, number>();
  const numbered = (name: string): string => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return `#${numbers.get(name)}`;
  };
  // Quantifiers are listed alphabetically, so their order is a matter of their names.
  const quantifiers = /\[('\w+(?:\s*,\s*'\w+)*)\]\s*\./.exec(reply);
  const tokens = (quantifiers ? reply.replace(quantifiers[0], "∀") : reply).match(TOKEN) ?? [];
  const renamed = tokens.map((token, index) =>
    /^'\w/.test(token) || (index > 1 && BOUND_VARIABLE.test(token)) ? numbered(token) : token,
  );
  const quantified = (quantifiers?.[1].match(/'\w+/g) ?? []).map(numbered).sort();
  return renamed.join(" ").replace("∀", `∀${quantified.join("")}`);
}
