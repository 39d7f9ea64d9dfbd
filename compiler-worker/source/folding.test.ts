import { expect, test } from "vitest";
import { runMain } from "../converge/testing/run-source";
import { foldedLines, foldsIn, MAX_UNFOLDED_FRAMES } from "./folding";

const folded = (frames) =>
  foldedLines([...frames], foldsIn([...frames]), (frame, number) => [`${number}${frame}`]).join(" ");

test("only a traceback of more than 100 frames is folded", () => {
  expect(foldsIn([..."f".repeat(MAX_UNFOLDED_FRAMES)])).toEqual([]);
  expect(folded("f".repeat(MAX_UNFOLDED_FRAMES + 1))).toBe("1f   [Frames 2 to 98 repeat frame 1] 99f 100f 101f");
});

test("cycles and irregular recursion are folded, and every distinct frame is shown", () => {
  expect(folded(`m${"abc".repeat(50)}x${"d".repeat(50)}`)).toBe(
    "1m 2a 3b 4c   [Frames 5 to 151 repeat frames 2 to 4] 152x 153d   [Frames 154 to 199 repeat frame 153] 200d 201d 202d",
  );
  expect(folded(`ab${"a".repeat(99)}bbaab`)).toBe("1a 2b   [Frames 3 to 103 repeat earlier frames] 104a 105a 106b");
  expect(foldsIn(Array.from({ length: 200 }, (_, index) => index))).toEqual([]);
});

const MUTUAL = "import Backtrace\nfunc f():\n  g := func ():\n    f()\n  g()";

test("runaway recursion gives a short report, whose equal frames are one object", () => {
  const { stderr, outcome } = runMain("f()", MUTUAL);
  expect(stderr).toContain("\n  [Frames 4 to 249997 repeat frames 2 to 3]\n  249998: File");
  expect(stderr).toMatch(/VM_Exception: Stack overflow.\nHint: .*250,000 calls/);
  expect(stderr.split("\n").length).toBeLessThan(20);
  expect(new Set(outcome.traceback.frames).size).toBe(3);
});

test("Backtrace folds too", () => {
  const caught = "try:\n  f()\ncatch Exceptions::VM_Exception into e:\n  Sys::println(Backtrace::backtrace(e, 0))";
  expect(runMain(caught, MUTUAL).stdout).toContain("[Frames 4 to 249997 repeat frames 2 to 3]");
});
