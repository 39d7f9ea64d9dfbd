import { tokensOf } from "./mutate";

const SPLITTERS: readonly ((text: string) => string[])[] = [(text) => text.split(/(?<=\n)/), tokensOf];
const LONGEST_SHORT_RUN = 8;

/** Takes out runs of lines and then of tokens, for as long as what is left still fails. */
export function shrink(text: string, stillFails: (text: string) => boolean): string {
  const smaller = SPLITTERS.reduce((left, split) => withoutRuns(split(left), stillFails), text);
  return smaller.length < text.length ? shrink(smaller, stillFails) : text;
}

function withoutRuns(whole: readonly string[], stillFails: (text: string) => boolean): string {
  let pieces = whole;
  // A short run is tried at every place, since what can go is often one balanced phrase.
  for (let run = pieces.length; run > 0; run = run > LONGEST_SHORT_RUN ? run >> 1 : run - 1) {
    for (let at = 0; at < pieces.length; ) {
      const fewer = pieces.toSpliced(at, run);
      if (stillFails(fewer.join(""))) pieces = fewer;
      else at += run > LONGEST_SHORT_RUN ? run : 1;
    }
  }
  return pieces.join("");
}
