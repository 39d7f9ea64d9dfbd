import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { assembleProject, describeSkipped } from "./assemble";
import { chooseMainFile } from "./main-file";
import { readUpload } from "./read-upload";
import { unzip } from "./unzip";
import { MAX_FILE_BYTES, MAX_UPLOAD_BYTES, MAX_UPLOAD_FILES } from "./upload";
import { zipProject } from "./zip-project";

const MAIN = "func main():\n  pass\n";
const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);
const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, bytesOf(text)])));
const open = (files) => assembleProject(unzip(zip(files)));
const pathsOf = ({ project }) => project.files.map(({ path }) => path);
const many = (count, content) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`M${n}.cv`, content]));

test("any project comes back whole from its zip", () => {
  const text = fc.string({ unit: "binary" }).filter((candidate) => !candidate.includes("\r"));
  const property = fc.property(text, text, text, (first, second, input) => {
    const files = [
      { path: "P/z é.txt", text: `\ufeff${first}` },
      { path: "P/.hidden", text: "\0" },
      { path: "P/main.cv", text: MAIN },
      { path: "P/A.CV", text: second },
    ];
    const project = { files, main: "P/A.CV", input, language: "converge", options: {} };
    expect(assembleProject(unzip(zipProject(project))).project).toEqual(project);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  [{ main: "main.cv" }, "converge run main.cv"],
  [{ main: "it's.cv", options: { dialect: "2005" } }, "converge run --dialect 2005 'it'\\''s.cv'"],
  [{ main: "-a.hgmp", language: "hgmp", options: { typed: true } }, "converge run --typed ./-a.hgmp"],
  [{ main: "a.mml", language: "metaml" }, "converge run a.mml"],
])("the zip of %j keeps its language, and says how to run it", (settings, command) => {
  const project = { ...settings, files: [{ path: settings.main, text: "1" }] };
  const zipped = zipProject(project);
  expect(JSON.parse(strFromU8(unzipSync(zipped)["converge-project.json"])).run).toBe(command);
  expect(assembleProject(unzip(zipped)).project).toEqual(project);
});

test("without a manifest, the main file's extension gives the language, in any case", () => {
  expect(open({ "Fig.HGMP": "1" }).project).toEqual({
    language: "hgmp",
    main: "Fig.hgmp",
    files: [{ path: "Fig.hgmp", text: "1" }],
  });
  expect(open({ "Power.MML": "1;" }).project).toMatchObject({ language: "metaml", main: "Power.mml" });
  expect(open({ "a.hgmp": "1", "b.cv": MAIN }).project).not.toHaveProperty("language");
});

test("no path leaves the project", () => {
  const opened = open({
    "../up.cv": "",
    "/root.cv": "",
    "a\\..\\..\\b.cv": "",
    "C:/c.cv": "",
    ".\\P\\M.cv": "",
    "m.cv": MAIN,
  });
  expect(pathsOf(opened)).toEqual(["m.cv", "P/M.cv"]);
  expect(opened.skipped.map(({ reason }) => reason)).toEqual(Array(4).fill("not a path inside the project"));
});

test("a file whose name differs only in the case of .cv is reported", () => {
  expect(describeSkipped(open({ "a.cv": "", "a.CV": "" }).skipped)).toBe("Skipped a.CV (another file has that name).");
});

test.each([
  [{ "A.cv": "", "run.cv": MAIN, "main.cv": "" }, "run.cv"],
  [{ "A.cv": MAIN, "Main.cv": MAIN }, "Main.cv"],
  [{ "A.cv": MAIN, "b.cv": `import Sys, A\n${MAIN}` }, "b.cv"],
  [{ "a/test.cv": MAIN, "z.cv": MAIN }, "z.cv"],
  [{ "main.txt": MAIN }, undefined],
])("the main file of %j", (files, main) => {
  expect(chooseMainFile(Object.entries(files).map(([path, text]) => ({ path, text })))).toBe(main);
});

test.each([
  ['{"version":2}', "from a newer version"],
  ['{"version":1,"main":"m.cv","files":[],"language":"later"}', "from a newer version"],
  ['{"version":1,"main":"m.cv","files":[],"input":7}', "damaged"],
  ['{"vers', "damaged"],
])("the files still open beside the manifest %s", (manifest, reason) => {
  const opened = open({ "m.cv": MAIN, "converge-project.json": manifest });
  expect(pathsOf(opened)).toEqual(["m.cv"]);
  expect(describeSkipped(opened.skipped)).toContain(`converge-project.json (${reason}`);
});

test("the number of files is capped", async () => {
  expect(unzip(zip(many(MAX_UPLOAD_FILES, ""))).files).toHaveLength(MAX_UPLOAD_FILES);
  expect(() => unzip(zip(many(MAX_UPLOAD_FILES + 1, "")))).toThrow("There are more than 500 files.");
  const loose = Object.keys(many(MAX_UPLOAD_FILES + 1, "")).map((name) => new File([], name));
  await expect(readUpload(loose)).rejects.toThrow("There are more than 500 files.");
});

test("sizes are capped, for each file and for all", async () => {
  const full = many(MAX_UPLOAD_BYTES / MAX_FILE_BYTES, new Uint8Array(MAX_FILE_BYTES));
  const { files, skipped } = unzip(zip({ ...full, "big.cv": new Uint8Array(MAX_FILE_BYTES + 1) }));
  expect([files.length, skipped]).toEqual([4, [{ path: "big.cv", reason: "larger than 4 MB" }]]);
  const over = { ...full, "one.cv": "1" };
  expect(() => unzip(zip(over))).toThrow("The files come to more than 16 MB.");
  const loose = Object.entries(over).map(([name, content]) => new File([content], name));
  await expect(readUpload(loose)).rejects.toThrow("The files come to more than 16 MB.");
}, 30_000);

test("a zip that understates its size is stopped while inflating", () => {
  const bytes = Buffer.from(zip({ "m.cv": new Uint8Array(1_000_000) }));
  bytes.writeUInt32LE(10, 22);
  bytes.writeUInt32LE(10, bytes.indexOf("PK\x01\x02") + 24);
  expect(() => unzip(bytes)).toThrow("The zip inflates to more than it says it holds.");
});

test("a zip that is cut short anywhere is reported", () => {
  const bytes = zip({ "m.cv": MAIN });
  for (let length = 0; length < bytes.length - 2; length++) {
    expect(() => unzip(bytes.subarray(0, length))).toThrow("The zip is damaged, cut short");
  }
});

test("accents in a zip's names are read as Windows and macOS store them", () => {
  const bytes = Buffer.from(zip({ "caf#.cv": MAIN, "donne\u0301es.txt": "", "£ é.txt": "" })).toString("latin1");
  const opened = assembleProject(unzip(Buffer.from(bytes.replaceAll("caf#", "caf\x82"), "latin1")));
  expect(pathsOf(opened).sort()).toEqual(["café.cv", "donn\u00e9es.txt", "£ é.txt"]);
});

test("a program that is indented as a whole is still seen to define main, and a method is not", () => {
  const files = [
    { path: "A.cv", text: "class A:\n  func main():\n    pass\n" },
    { path: "B.cv", text: "// B\n  func main():\n    pass\n" },
  ];
  expect(chooseMainFile(files)).toBe("B.cv");
});
