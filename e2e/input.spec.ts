import { readFile } from "node:fs/promises";
import { expect, type Playground, program, test } from "./playground";

const GREETER = program(
  'Sys::print("Name? ")',
  "for line := Sys::stdin.readln():",
  '  Sys::print("Hello, ", line.stripped(), "\\nName? ")',
  'Sys::println("Bye")',
);

const inputLine = ({ page }: Playground) => page.getByRole("textbox", { name: "Line of input" });

async function type(playground: Playground, line: string) {
  await inputLine(playground).fill(line);
  await inputLine(playground).press("Enter");
}

test("a program prompts, waits and goes on, until the input is ended or it is stopped", async ({
  playground,
  page,
}) => {
  await playground.openCode(GREETER);
  await expect(playground.status).toHaveText("Waiting for input");
  await expect(inputLine(playground)).not.toBeFocused();
  await type(playground, "Ada");
  await type(playground, "Zoë");
  await expect(playground.outputLines).toHaveText(["Name? Ada", "Hello, Ada", "Name? Zoë", "Hello, Zoë", "Name? "]);
  await page.keyboard.press("Control+D");
  await expect(playground.outputLines.last()).toHaveText("Name? Bye");
  await expect(playground.status).toHaveText("Finished");

  await playground.button("Run").click();
  await expect(inputLine(playground)).toBeFocused();
  await page.evaluate(() => navigator.clipboard.writeText("a\r\nb\n"));
  await page.keyboard.press("ControlOrMeta+V");
  await playground.button("End input").click();
  await expect(playground.outputLines).toHaveText(["Name? a", "Hello, a", "Name? b", "Hello, b", "Name? Bye"]);

  await playground.button("Run").click();
  await expect(playground.status).toHaveText("Waiting for input");
  await playground.button("Stop").click();
  await expect(playground.status).toHaveText("Stopped");
  await expect(inputLine(playground)).toBeHidden();
});

test("a splice can wait, and the editor keeps the focus", async ({ playground }) => {
  await playground.openCode(program("Sys::println(1)"));
  await playground.replaceSource(
    "import CEI, Sys\nfunc main():\n  Sys::print($<CEI::lift(Sys::stdin.readln())>, Sys::stdin.readln())\n",
  );
  await expect(playground.status).toHaveText("Waiting for input while compiling");
  await expect(playground.pane("Source").locator(":focus")).toHaveCount(1);
  await type(playground, "early");
  await expect(playground.pane("ITree")).toContainText('"early\\n"');
  await type(playground, "late");
  await expect(playground.outputLines).toHaveText(["early", "late", "early", "late"]);
});

test("input given beforehand is read without waiting", async ({ playground, page }) => {
  await playground.openCode(GREETER);
  await playground.button("Input").click();
  const given = page.getByRole("textbox", { name: "Input given beforehand" });
  await given.fill("Ada\nGrace");
  await expect(playground.outputLines).toHaveText(["Name? Hello, Ada", "Name? Hello, Grace", "Name? Bye"]);
  await given.fill("");
  await expect(playground.status).toHaveText("Waiting for input");
});

test("the guessing game can be won, and the file that it writes viewed and downloaded", async ({
  playground,
  page,
}) => {
  await playground.openExample("guessing-game");
  let guesses = "";
  for (let [low, high, round] = [1, 100, 1]; low <= high; round++) {
    const guess = (low + high) >> 1;
    guesses += `${guess}\n`;
    await type(playground, String(guess));
    const replies = playground.outputLines.filter({ hasText: /Higher|Lower|That's it/ });
    await expect(replies).toHaveCount(round);
    const reply = await replies.last().textContent();
    if (reply === "That's it!") break;
    if (reply === "Higher.") low = guess + 1;
    else high = guess - 1;
  }
  await expect(playground.outputLines.last()).toHaveText("That's it!");
  await playground.button("guesses.txt").click();
  await expect(page.getByRole("dialog", { name: "guesses.txt" }).locator("pre")).toHaveText(guesses);
  const [download] = await Promise.all([page.waitForEvent("download"), playground.button("Download").click()]);
  expect(download.suggestedFilename()).toBe("guesses.txt");
  expect(await readFile(await download.path(), "utf8")).toBe(guesses);
});
