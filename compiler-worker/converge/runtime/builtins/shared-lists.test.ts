// `to_str` and `flattened` reuse their work on a long List that appears again.

import { expect, test } from "vitest";
import { runMain, transcript } from "../../testing/run-source";

const LONG = "l := []\nfor l.append(0.iter_to(2000))\n";

test("a List that appears several times is there each time", () => {
  const run = runMain(`${LONG}m := [l, "x", l]\nSys::println([m, l, m], [m, l, m].flattened())`);
  const l = Array.from({ length: 2000 }, (_, index) => index).join(", ");
  const m = `[[${l}], "x", [${l}]]`;
  expect(transcript(run)).toBe(`[${m}, [${l}], ${m}][${l}, "x", ${l}, ${l}, ${l}, "x", ${l}]\n`);
});

test("sharing that adds no elements takes no time", () => {
  expect(transcript(runMain("l := []\nfor 0.iter_to(100):\n  l := [l, l]\nSys::println(l.flattened())"))).toBe("[]\n");
});

test("the program's own methods run at each appearance, and what they change shows", () => {
  const changer = `c := []
c.to_str := func () {
  l.append(7)
  return "c"
}
c.flattened := func () {
  l.append(8)
  return []
}
m := [l, c]
`;
  const run = runMain(`${LONG}${changer}Sys::println([m, m, l].to_str()[-12 : ], [m, m, l].flattened()[-5 : ])`);
  expect(transcript(run)).toBe("1999, 7, 7]][1999, 7, 7, 8, 8]\n");
});
