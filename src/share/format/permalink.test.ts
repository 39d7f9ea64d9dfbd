import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import FROZEN from "./frozen-links.json";
import { MAX_INFLATED_BYTES } from "./packing";
import { decodePermalink, encodePermalink } from "./permalink";
import { MAX_FILES, MAX_PATH_LENGTH } from "./project-schema";

const oneFile = (text, path = "main.cv") => ({ files: [{ path, text }], main: path });
const payloadOf = (project) => encodePermalink({ project, view: {} }).slice("#v1=".length);
const decodeText = (text) => decodePermalink(deflateRawSync(text).toString("base64url"));
const decodeData = (data) => decodeText(JSON.stringify(data));
const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const anyText = fc.oneof(fc.string({ unit: "binary", size: "medium" }), fc.string({ unit: codeUnit, size: "medium" }));

test.each(FROZEN)("the frozen link “$name” opens whole", ({ fragment, project, view }) => {
  expect(decodePermalink(fragment.slice("#v1=".length))).toEqual({ kind: "opened", project, view });
});

test("any text survives, lone surrogates included, and zlib reads it too", () => {
  const property = fc.property(anyText, anyText, (code, input) => {
    const project = { language: "converge", options: {}, ...oneFile(code.replaceAll("\r", ""), "Größe/😀.cv"), input };
    const payload = payloadOf(project);
    expect(payload).toMatch(/^[\w-]+$/);
    expect(decodePermalink(payload).project).toEqual(project);
    expect(JSON.parse(inflateRawSync(Buffer.from(payload, "base64url")))).toEqual({ ...project, view: {} });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a link cut anywhere is truncated, and one with anything after it opens", () => {
  const property = fc.property(anyText, fc.string(), (text, after) => {
    const payload = payloadOf(oneFile(text));
    const kinds = Array.from(payload, (_, length) => decodePermalink(payload.slice(0, length)).kind);
    expect(new Set(kinds)).toEqual(new Set(["truncated"]));
    expect(decodePermalink(payload + after)).toEqual(decodePermalink(payload));
  });
  fc.assert(property, { seed: 2, numRuns: 25 });
});

test("a link of many pieces opens, also with many pieces of text after it", () => {
  const text = fc.sample(fc.uuid(), { seed: 3, numRuns: 5000 }).join("\n");
  const payload = payloadOf(oneFile(text));
  expect(decodePermalink(payload + "x".repeat(20_000)).project.files[0].text).toBe(text);
  for (const cut of [1, 5461, 50_000]) expect(decodePermalink(payload.slice(0, -cut)).kind).toBe("truncated");
});

test.each([
  [{ language: "cobol", files: 7 }, "the language “cobol”"],
  [{ options: { colour: true } }, "the option “colour”"],
  [{ options: { dialect: "2031" } }, "the option “dialect”"],
  [{ options: { typed: true } }, "the option “typed”"],
  [{ language: "hgmp", options: { dialect: "2005" } }, "the option “dialect”"],
  [{ options: { constructor: 1 } }, "the option “constructor”"],
])("%j is from a newer version", (fields, feature) => {
  expect(decodeData({ ...oneFile(""), ...fields })).toEqual({ kind: "newer", feature });
});

test.each(["../a.cv", "a/../../b.cv", "/a.cv", "a//b.cv", "./a.cv", "..\\a.cv", "C:a.cv", "<library>/A.cv", "a\n", ""])(
  "the path %j is refused",
  (path) => {
    const reason = `${JSON.stringify(path)} is not a path inside the project`;
    expect(decodeData(oneFile("", path))).toEqual({ kind: "damaged", reason });
    expect(() => payloadOf(oneFile("", path))).toThrow(reason);
  },
);

test.each([
  ["{", "its contents cannot be unpacked"],
  ["null", "it holds no project"],
  ['{"files":[{"path":"a"}],"main":"a"}', "“files.0.text” is missing or of the wrong type"],
  ['{"files":[],"main":"a"}', "the main file is not among the files"],
  ['{"files":[{"path":"a","text":""},{"path":"a","text":""}],"main":"a"}', "two files have the same path"],
])("%s is damaged", (json, reason) => {
  expect(decodeText(json)).toEqual({ kind: "damaged", reason });
});

test("unknown fields and senseless parts of the view are dropped", () => {
  const opened = { kind: "opened", project: oneFile("") };
  expect(decodeData({ ...oneFile(""), title: "x", view: 7 })).toEqual({ ...opened, view: {} });
  const view = { step: 0, inner: 1.5, selection: { start: -1 }, file: "main.cv", zoom: 2 };
  expect(decodeData({ ...oneFile(""), view })).toEqual({ ...opened, view: { file: "main.cv" } });
});

test("a switch that is off is as good as left out", () => {
  expect(decodeData({ ...oneFile(""), language: "hgmp", options: { typed: false } }).project.options).toEqual({});
});

test("each limit holds on both sides", () => {
  const json = JSON.stringify(oneFile(""));
  const files = (length) => ({ files: Array.from({ length }, (_, n) => ({ path: `${n}`, text: "" })), main: "0" });
  const kinds = (decode, limit) => [limit, limit + 1].map((size) => decode(size).kind);
  expect(kinds((size) => decodeText(json.padEnd(size)), MAX_INFLATED_BYTES)).toEqual(["opened", "too large"]);
  expect(kinds((size) => decodeData(files(size)), MAX_FILES)).toEqual(["opened", "damaged"]);
  expect(kinds((size) => decodeData(oneFile("", "a".repeat(size))), MAX_PATH_LENGTH)).toEqual(["opened", "damaged"]);
  expect(() => payloadOf(oneFile(" ".repeat(MAX_INFLATED_BYTES)))).toThrow("larger than the 4 MB");
});

test("inflating stops at the cap, before it reaches the stream's end", () => {
  const cut = deflateRawSync(Buffer.alloc(8 * MAX_INFLATED_BYTES))
    .toString("base64url")
    .slice(0, -100);
  expect(decodePermalink(cut).kind).toBe("too large");
});
