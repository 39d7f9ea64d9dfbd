import { expect, test } from "vitest";
import { viewSource } from "../../../compiler-worker/hgmp/testing/view-source";
import { drawnInOrder, findIn, firstFolding, fold, LEVELS_DRAWN, shapeOf, unfold } from "./folding";
import { latexOf } from "./latex";

const COUNTDOWN = "(rec f. \\n. if n = 0 then 1 + true else 1 + f (n - 1)) 50";

test("a tall tree opens at the stuck term, and draws only the levels next to it", () => {
  const { judgements, trees } = viewSource(COUNTDOWN).modules[0].derivation;
  const shape = shapeOf(judgements);
  const stuck = findIn(shape, trees[1].root, (judgement) => judgement.stuck !== undefined);
  const drawn = drawnInOrder(shape, firstFolding(shape, trees[1].root));
  expect(shape.levels[stuck]).toBeGreaterThan(100);
  expect(drawn).toContain(stuck);
  expect(new Set(drawn.map((index) => shape.levels[index])).size).toBe(LEVELS_DRAWN);
});

test("what only copies a term starts folded", () => {
  const shape = shapeOf(viewSource(COUNTDOWN).modules[0].derivation.judgements);
  const first = firstFolding(shape, 0);
  const last = shape.above[0];
  expect(drawnInOrder(shape, first)).toEqual([1, last, 0]);
  expect(drawnInOrder(shape, unfold(shape, first, 1))).toEqual([2, 1, last, 0]);
  expect(drawnInOrder(shape, fold(first, 0))).toEqual([0]);
});

test("LaTeX has premises before their conclusion", () => {
  expect(latexOf(viewSource("1 + 2").modules[0].derivation)).toContain(String.raw`\section*{Compile time}
\begin{derivation}{}
  \infer{0}[\rulename{Const ct}]{1 \Downarrow_{ct} 1}
  \infer{0}[\rulename{Const ct}]{2 \Downarrow_{ct} 2}
  \infer{2}[\rulename{Add ct}]{1+2 \Downarrow_{ct} 1+2}
\end{derivation}`);
});

test("LaTeX sets a large tree in named parts, with every judgement once", () => {
  const { derivation } = viewSource(COUNTDOWN).modules[0];
  const latex = latexOf(derivation);
  const all = (pattern) => Array.from(latex.matchAll(pattern), (match) => match[1]);
  const defined = all(/\\begin\{derivation\}\{\\mathcal\{D\}_\{(\d+)\}/g);
  expect(defined.length).toBeGreaterThan(10);
  expect(all(/\\hypo\{\\mathcal\{D\}_\{(\d+)\}/g).sort()).toEqual(defined.sort());
  expect(all(/\\infer/g)).toHaveLength(derivation.judgements.length);
});
