import { expect, program, test } from "./playground";

test("runaway recursion is an exception whose frames are folded, and deep recursion works", async ({ playground }) => {
  const depth = "func depth(n):\n  if n == 0:\n    return 0\n  return depth(n - 1) + 1\n";
  await playground.openCode(program("Sys::println(depth(9000))", "depth(-1)") + depth);
  // Run has no budget, which a busy machine could use up.
  await playground.button("Run").click();
  await expect(playground.status).toHaveText("Uncaught exception");
  await expect(playground.outputLines).toHaveText(["9000"]);
  await expect(playground.pane("Traceback").getByRole("link")).toHaveText([/depth\(-1\)/, /depth\(n - 1\)/]);
});

test("a cycle of calls is folded too", async ({ playground }) => {
  await playground.openCode(`${program("ping()")}func ping():\n  pong()\nfunc pong():\n  ping()\n`);
  await playground.button("Run").click();
  await expect(playground.pane("Traceback")).toContainText(/Frames 4 to [\d,]+ repeat frames 2 (and|to) 3/);
  await expect(playground.pane("Traceback")).toContainText("More than 250,000 calls are in progress");
});

test("an exception in a splice leads to the code that raised it", async ({ playground }) => {
  await playground.openCode(`func tree():\n  return [][3]\n${program("$<tree()>")}`);
  await expect(playground.pane("Traceback")).toContainText("Bounds_Exception");
  await expect(playground.editor).toBeVisible();
  await playground.pane("Traceback").getByRole("link", { name: "main.cv:2:" }).click();
  expect(await playground.selectedSource()).toBe("[][3]");
});

test("a program with no main, or nested absurdly deep, gets a message about that", async ({ playground }) => {
  await playground.openCode("x := 1\n");
  await expect(playground.pane("Traceback")).toContainText("Add 'func main():'");
  await playground.openCode(program(`${"[".repeat(5000)}${"]".repeat(5000)}`));
  await expect(playground.status).toHaveText("Compile error");
  await expect(playground.pane("Traceback")).toContainText(/nest|deep/);
});
