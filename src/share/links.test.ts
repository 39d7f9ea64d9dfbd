import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLink } from "./links";

test.each([
  ["", { kind: "none" }],
  ["#", { kind: "none" }],
  ["#example=original-names", { kind: "example", name: "original-names" }],
  ["#code=a%20+%201%0D%0Ab", { kind: "code", text: "a + 1\nb" }],
  ["#code=7%20%%202", { kind: "code", text: "7 % 2" }],
  ["#code=a%20&%20b=c#d", { kind: "code", text: "a & b=c#d" }],
  ["#example%3Dhello).", { kind: "example", name: "hello" }],
  ["#code=%2520", { kind: "code", text: "%20" }],
  ["#v1%3Da%2Db", { kind: "permalink", payload: "a-b" }],
  ["#v1", { kind: "truncated" }],
  ["#v12=a", { kind: "newer", feature: "link format 12" }],
  ["#top", { kind: "unknown" }],
])("%j", (hash, link) => {
  expect(parseLink(hash)).toEqual(link);
});

test("any text survives a #code= link", () => {
  const text = fc.string({ unit: "binary" }).filter((candidate) => !candidate.includes("\r"));
  const property = fc.property(text, (code) => parseLink(`#code=${encodeURIComponent(code)}`).text === code);
  fc.assert(property, { seed: 1 });
});
