import { expect, test } from "./playground";

const MARKUP = "<img src=/planted onerror=alert(1)> ![a](/planted) [b](/planted) ```";

const HOSTILE = `import CEI, Exceptions, File, Sys
// ${MARKUP}
func tree():
  CEI::warning("${MARKUP}", [])
  return [| "${MARKUP}" |]
func main():
  File::open("<img src=planted>", "w").close()
  Sys::println($<tree()>)
  raise Exceptions::User_Exception.new("${MARKUP}")
`;

const HOT = `import Sys
func main():
  total := 0
  for n := 0.iter_to(10000):
    total += n
  Sys::println(total)
`;

test("markup in a program is only text, and no request leaves the origin", async ({
  baseURL,
  context,
  page,
  playground,
}) => {
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  await playground.openCode(HOSTILE);
  await expect(playground.outputLines).toHaveText([MARKUP]);
  await expect(playground.pane("Output")).toContainText("<img src=planted>");
  for (const pane of ["ITree", "Bytecode", "Traceback"]) await expect(playground.pane(pane)).toContainText("<img src=");
  // The hover is the one place where the page draws Markdown.
  await playground.clickSource("Sys::println($<tree()>)", "<tree");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(page.locator(".monaco-hover:visible")).toContainText("![a](/planted)");

  await expect(page.locator("[src*=planted], [href$='/planted'], [data-href*=planted]")).toHaveCount(0);
  expect(requests.some((url) => url.includes("/worker-"))).toBe(true);
  expect(requests.filter((url) => !url.startsWith(baseURL) || url.endsWith("/planted"))).toEqual([]);
});

test("the policy binds the page, and the worker still translates", async ({ baseURL, page }) => {
  await page.goto(`./#code=${encodeURIComponent(HOT)}`);
  await expect(page.locator(".output-line")).toHaveText(["49995000"]);

  const watched = page.workers();
  for (const worker of watched) {
    await worker.evaluate(() => {
      self.made = 0;
      const make = (target, parts) => {
        const made = target(...parts);
        self.made++;
        return made;
      };
      self.Function = new Proxy(Function, { construct: make, apply: (target, _this, parts) => make(target, parts) });
    });
  }
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const made = () => Promise.all(watched.map((worker) => worker.evaluate(() => self.made)));
  await expect.poll(async () => Math.max(...(await made()))).toBeGreaterThan(0);

  // The same server under another name is another origin.
  const elsewhere = baseURL.replace("127.0.0.1", "localhost");
  await page.evaluate((url) => {
    window.refused = [];
    document.addEventListener("securitypolicyviolation", (event) => window.refused.push(event.effectiveDirective));
    fetch(url).catch(() => {});
    new Image().src = url;
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.refused = []" }));
  }, elsewhere);
  await expect
    .poll(() => page.evaluate(() => window.refused.toSorted()))
    .toEqual(["connect-src", "img-src", "script-src-elem"]);
});
