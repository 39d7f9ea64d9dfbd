import { expect, test } from "vitest";
import { iframeOf, markdownOf } from "./snippets";

test("neither a file's text nor its name can leave its place in Markdown", () => {
  const files = [
    { path: "`![x](y)`.cv", text: "````\n<script>\n" },
    { path: "[a](b).cv", text: "~~~" },
  ];
  expect(markdownOf({ files, main: files[0].path }, "https://site.example/(a)#p").split("\n")).toEqual([
    "`` `![x](y)`.cv ``",
    "",
    "`````converge",
    "````",
    "<script>",
    "`````",
    "",
    "`[a](b).cv`",
    "",
    "```converge",
    "~~~",
    "```",
    "",
    "[Run it in the Converge Playground](https://site.example/%28a%29#p)",
    "",
  ]);
});

test("a file's name cannot leave its attribute in the iframe", () => {
  const snippet = iframeOf({ files: [], main: `" onload='x'><&.cv` }, "https://site.example/", '#"');
  expect(snippet).toContain(
    '<iframe src="https://site.example/?embed#&#34;" title="&#34; onload=&#39;x&#39;&#62;&#60;&#38;.cv in the ',
  );
});

test("Markdown names the language and its options", () => {
  const project = {
    files: [{ path: "a.hgmp", text: "1" }],
    main: "a.hgmp",
    language: "hgmp",
    options: { typed: true },
  };
  expect(markdownOf(project, "L")).toBe(
    "```hgmp\n1\n```\n\n[Run it in the Converge Playground](L) as HGMP calculus, typed\n",
  );
});
