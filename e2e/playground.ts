import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

/** The page, as its user sees it. */
export class Playground {
  constructor(readonly page: Page) {}

  pane(name: "Source" | "ITree" | "Bytecode" | "Derivation" | "Output" | "Traceback" | "Splices"): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  get status(): Locator {
    return this.page.getByRole("contentinfo").getByRole("status");
  }

  get outputLines(): Locator {
    return this.pane("Output").locator(".output-line");
  }

  get activeTab(): Locator {
    return this.page.getByRole("tab", { selected: true });
  }

  get editor(): Locator {
    return this.pane("Source").locator(".view-lines");
  }

  /** Hides or shows a pane, from the toolbar's menu. */
  async switchPane(name: string): Promise<void> {
    await this.page.getByRole("button", { name: /^Panes/ }).click();
    await this.page.getByRole("menuitemcheckbox", { name }).click();
    await this.page.keyboard.press("Escape");
  }

  async chooseLanguage(title: string): Promise<void> {
    await this.page.getByRole("button", { name: /^Language/ }).click();
    await this.page.getByRole("menuitemradio", { name: title, exact: true }).click();
  }

  async openCode(text: string): Promise<void> {
    await this.page.goto(`./#code=${encodeURIComponent(text)}`);
  }

  async openExample(name: string): Promise<void> {
    await this.page.goto(`./#example=${name}`);
  }

  /** Puts the cursor in the editor just before the first `text` of the first line that holds `line`. */
  async clickSource(line: string, text: string = line): Promise<void> {
    await this.editor.locator(".view-line", { hasText: line }).first().waitFor();
    // Monaco replaces a line's element when its colours arrive, so the line is found and measured in one step.
    const { x, y } = await this.editor.evaluate(
      async (lines, [wantedLine, wanted]) => {
        await document.fonts.ready;
        const textOf = (element: Element) => (element.textContent ?? "").replaceAll("\u00a0", " ");
        const row = [...lines.children].find((element) => textOf(element).includes(wantedLine)) as Element;
        let offset = textOf(row).indexOf(wanted);
        const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
        while (walker.nextNode() && offset >= (walker.currentNode as Text).length) {
          offset -= (walker.currentNode as Text).length;
        }
        const range = new Range();
        range.setStart(walker.currentNode, offset);
        range.setEnd(walker.currentNode, offset + 1);
        return range.getBoundingClientRect().toJSON();
      },
      [line, text],
    );
    await this.page.mouse.click(x + 1, y + 8);
  }

  /** Replaces the text of the open file, as pasting would. */
  async replaceSource(text: string): Promise<void> {
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** What is selected in the editor, which must have the focus. */
  async selectedSource(): Promise<string> {
    await this.page.keyboard.press("ControlOrMeta+C");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** The text that lies under the editor's marks of one class. */
  markedSource(className: string): Promise<string> {
    return this.pane("Source").evaluate((pane, name) => {
      const marks = [...pane.querySelectorAll(`.${name}`)].map((mark) => mark.getBoundingClientRect());
      const walker = document.createTreeWalker(pane.querySelector(".view-lines") ?? pane, NodeFilter.SHOW_TEXT);
      const range = new Range();
      let text = "";
      while (walker.nextNode()) {
        const node = walker.currentNode as Text;
        for (let index = 0; index < node.length; index++) {
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          const box = range.getBoundingClientRect();
          const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
          if (marks.some((m) => m.left < x && x < m.right && m.top < y && y < m.bottom)) text += node.data[index];
        }
      }
      return text.replaceAll("\u00a0", " ");
    }, className);
  }

  async litCode(): Promise<string> {
    return (await this.pane("ITree").locator(".lit").allTextContents()).join("");
  }
}

/** Every test also fails if the page throws, logs an error or asks another origin for anything. */
export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page, context, baseURL }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => {
      if (!request.url().includes(new URL(baseURL ?? "").origin) && !request.url().startsWith("data:")) {
        faults.push(request.url());
      }
    });
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});

/** A program whose `main` holds these lines. */
export function program(...lines: string[]): string {
  return `import Sys\nfunc main():\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
