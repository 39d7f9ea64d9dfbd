import { expect, type Playground, test } from "./playground";

const part = (playground: Playground, name: string) =>
  playground.pane("Splices").getByRole("article", { name, exact: true });
const selected = (playground: Playground, name: string) => part(playground, name).locator('[aria-selected="true"]');

const halves = (...lines: string[]) => `import CEI, Sys, CPK::Earley::DSL
parse := $<<DSL::mk_parser("s")>>:
  s ::= "ID" "/" "ID"
func dsl(text, src_infos):
  n := parse(text, src_infos)
  if n[0].value != "a":
    CEI::error("Only a will do.", n[0].src_infos)
  return [<n.src_infos>| 1 / 0 |]
func main():
  $<<dsl>>:
${lines.map((line) => `    ${line}\n`).join("")}`;

test("CEI::error and a parse error underline the DSL's text, which stays set off", async ({ playground }) => {
  await playground.openCode(halves("wrong / b"));
  await expect(playground.pane("Traceback")).toContainText("Only a will do.");
  await expect.poll(() => playground.markedSource("squiggly-error")).toBe("wrong");

  await playground.replaceSource(halves("apple pear"));
  await expect(playground.pane("Traceback")).toContainText("Parsing error at or near `apple' token.");
  await expect.poll(() => playground.markedSource("squiggly-error")).toBe("apple");
  await playground.button("Show the step that failed").click();
  await expect(part(playground, "Tokens").getByRole("option")).toHaveText(["ID apple", "ID pear"]);
  await expect(part(playground, "Parse tree")).toContainText("The error came before there was a tree.");

  await playground.replaceSource("func main(:\n  $<<dsl>>:\n    a / b\n  pass\n");
  await expect.poll(() => playground.markedSource("dsl-block")).toBe("    a / b");
});

test("a frame lights the DSL's line and the quote that translated it together", async ({ playground }) => {
  await playground.openCode(halves("a / b"));
  await playground.editor.waitFor();
  await playground
    .pane("Traceback")
    .getByRole("link", { name: /main\.cv:11:/ })
    .click();
  await expect.poll(() => playground.markedSource("source-lit")).toBe("a / b");
  await expect.poll(() => playground.markedSource("source-frame")).toBe("1 / 0");
});

test("a DSL's step links its text, tokens and parse tree to the source and the code", async ({ page, playground }) => {
  await playground.openExample("door");
  await playground.button("Start stepping").click();
  await expect(playground.pane("Splices").locator(".step-count")).toHaveText("step 2 of 2");
  await expect(part(playground, "DSL text")).toContainText("push: closed -> open");

  const move = part(playground, "Parse tree").getByRole("treeitem", { name: "move" }).first();
  await move.click();
  await expect.poll(() => playground.markedSource("source-lit")).toBe("push: closed -> open");
  await expect.poll(() => playground.litCode()).toContain('event == "push"');
  expect(await playground.litCode()).not.toContain("pull");
  await expect(selected(playground, "Tokens")).toHaveText(["ID push", ":", "ID closed", "->", "ID open"]);
  await page.keyboard.press("ArrowLeft");
  await expect(move).toHaveAttribute("aria-expanded", "false");

  await playground.clickSource("push: closed -> open", "open");
  await expect(selected(playground, "Parse tree")).toHaveText(["ID open"]);
  await expect(selected(playground, "Tokens")).toHaveText(["ID open"]);

  await playground.pane("ITree").getByRole("option", { name: '"pull"' }).getByText("if").click();
  await expect(part(playground, "DSL text").locator(".lit")).toHaveText("pull: open -> closed");
  await expect(selected(playground, "Parse tree").first()).toHaveText("move");

  await playground.button("Previous step").click();
  await expect(playground.pane("Splices").getByRole("article").getByRole("heading")).toHaveText([
    "Grammar",
    "In place",
  ]);
});
