import { readFileSync } from "node:fs";
import { expect, program, test } from "./playground";

test("an example opens in the 2005 dialect, and its splice can be stepped through", async ({ page, playground }) => {
  await playground.openExample("polynomial-2005");
  await expect(playground.outputLines).toHaveText(["p(10) = 235"]);
  await expect(page.getByRole("button", { name: /^Language/ })).toContainText("2005");

  await playground.button("Start stepping").click();
  const part = (name: string) => playground.pane("Splices").getByRole("article", { name, exact: true });
  await expect(part("Splice expression")).toContainText("polynomial([5, 3, 2])");
  await expect(part("Returned tree")).toContainText("return 5 + x₁ * (3 + x₁ * 2)");
  await expect.poll(() => playground.markedSource("source-step")).toBe("$<<polynomial([5, 3, 2])>>");
});

test("a listing pasted into modern Converge gets a hint, and runs once the offer to switch is taken", async ({
  page,
  playground,
}) => {
  await playground.openCode(program('Sys::println("start")'));
  await expect(playground.outputLines).toHaveText(["start"]);
  await playground.replaceSource(readFileSync("compiler-worker/converge/dialect-2005/listings/printf.cv", "utf8"));
  await expect(playground.pane("Traceback")).toContainText("The parts of a path are joined by '::'.");

  await playground.button("Switch to the 2005 dialect").click();
  await expect(playground.outputLines).toHaveText(["England has 39 traditional counties"]);
  await page.reload();
  await expect(playground.outputLines).toHaveText(["England has 39 traditional counties"]);
});
