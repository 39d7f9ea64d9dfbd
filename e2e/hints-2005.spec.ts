import { expect, program, test } from "./playground";

test("2005 code that fails only as it runs also gets the offer to switch", async ({ playground }) => {
  await playground.openCode(program('Sys.println("dotted")'));
  await expect(playground.pane("Traceback")).toContainText("Write 'Sys::println'.");
  await playground.button("Switch to the 2005 dialect").click();
  await expect(playground.outputLines).toHaveText(["dotted"]);
  await expect(playground.pane("ITree")).toContainText('Sys.println("dotted")');
});
