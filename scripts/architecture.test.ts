// Holds the rules of docs/architecture.md about what may import what.
// That the engine uses no global of the DOM or Node is held by compiler-worker/tsconfig.engine.json.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parseSync, Visitor } from "vite";
import { expect, test } from "vitest";

const API = "compiler-worker/api.ts";
const DECODE = "compiler-worker/source/decode.ts";
const WORKER = "compiler-worker/worker.ts";

const files = ["compiler-worker", "src"]
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`.replaceAll("\\", "/")))
  .filter((file) => /\.tsx?$/.test(file) && !/\.(test|d)\.tsx?$/.test(file));
const imports = files.flatMap((file) => importsOf(file, readFileSync(file, "utf8")));

const inPage = (file) => file.startsWith("src/");
const inCommand = (file) => file.startsWith("compiler-worker/cli/");
const isTestSupport = (file) => /^compiler-worker\/(.*\/)?(conformance|testing|bench|fuzz)(\/|\.ts$)/.test(file);
const inEngine = (file) =>
  file.startsWith("compiler-worker/") && file !== WORKER && !inCommand(file) && !isTestSupport(file);

function importsOf(from, text) {
  const found = [];
  const add = (node, typeOnly) => {
    if (typeof node.source?.value === "string") found.push({ from, to: resolve(from, node.source.value), typeOnly });
  };
  // `import { type T }` still loads its module under verbatimModuleSyntax; only `import type` does not.
  new Visitor({
    ImportDeclaration: (node) => add(node, node.importKind === "type"),
    ExportNamedDeclaration: (node) => add(node, node.exportKind === "type"),
    ExportAllDeclaration: (node) => add(node, node.exportKind === "type"),
    ImportExpression: (node) => add(node, false),
    TSImportType: (node) => add(node, true),
  }).visit(parseSync(from, text).program);
  return found;
}

function resolve(from, specifier) {
  if (!specifier.startsWith(".")) return specifier;
  const path = posix.join(posix.dirname(from), specifier.replace(/\?.*/, ""));
  return [".ts", ".tsx", "/index.ts"].map((ending) => path + ending).find((file) => files.includes(file)) ?? path;
}

function offences(isOffence) {
  return imports.filter(isOffence).map(({ from, to }) => `${from} imports ${to}`);
}

function cyclesIn(edges) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" -> "));
    else if (!finished.has(file)) {
      for (const { from, to, typeOnly } of edges) if (from === file && !typeOnly) visit(to, [...trail, file]);
      finished.add(file);
    }
  };
  for (const { from } of edges) visit(from, []);
  return cycles;
}

test("the engine imports nothing but the engine: no package, Node module, page or command", () => {
  expect(offences(({ from, to }) => inEngine(from) && !inEngine(to))).toEqual([]);
});

const TABLE = "compiler-worker/languages.ts";
const LANGUAGE_FOLDERS = files.flatMap(
  (file) => /^(compiler-worker\/(?!source)\w+\/)language\.ts$/.exec(file)?.[1] ?? [],
);
const languageOf = (file) => LANGUAGE_FOLDERS.find((folder) => file.startsWith(folder));

test("no language imports another, and only the table imports any, each by its entry point", () => {
  const intoLanguage = ({ from, to }) => !isTestSupport(from) && languageOf(to) && languageOf(to) !== languageOf(from);
  expect(offences(intoLanguage).sort()).toEqual(
    LANGUAGE_FOLDERS.map((folder) => `${TABLE} imports ${folder}language.ts`).sort(),
  );
  expect(LANGUAGE_FOLDERS).toContain("compiler-worker/converge/");
});

test("a language needs nothing outside its folder but api.ts and source/, and those need no more", () => {
  const isShared = (file) => file === API || file.startsWith("compiler-worker/source/");
  const isBound = (file) => inEngine(file) && (languageOf(file) || isShared(file));
  const strays = ({ from, to }) => isBound(from) && !isShared(to) && !(languageOf(from) && languageOf(to));
  expect(offences(strays)).toEqual([]);
});

test("the worker's entry point adds comlink and nothing else", () => {
  expect(offences(({ from, to }) => from === WORKER && !inEngine(to))).toEqual([`${WORKER} imports comlink`]);
});

test("the page knows the engine only through api.ts, which stands alone", () => {
  const decodesUploads = (from, to) => from.startsWith("src/share/archive/") && to === DECODE;
  const reachesEngine = ({ from, to }) => inPage(from) && to.startsWith("compiler-worker/") && to !== API;
  expect(offences((edge) => reachesEngine(edge) && !decodesUploads(edge.from, edge.to))).toEqual([]);
  expect(offences(({ from }) => from === API)).toEqual([]);
});

test("the command shares only the link format with the page, and that needs nothing else of the page", () => {
  const inFormat = (file) => file.startsWith("src/share/format/");
  expect(offences(({ from, to }) => inCommand(from) && inPage(to) && !inFormat(to))).toEqual([]);
  const allowed = [API, "fflate", "valibot"];
  expect(offences(({ from, to }) => inFormat(from) && !inFormat(to) && !allowed.includes(to))).toEqual([]);
});

test("the decoder, which the page shares so as to read files as the command does, brings no more of the engine", () => {
  const HOST = "compiler-worker/source/host.ts";
  const loaded = offences(({ from, typeOnly }) => [DECODE, HOST].includes(from) && !typeOnly);
  expect(loaded).toEqual([`${DECODE} imports ${HOST}`]);
});

test("no modules import each other in a cycle, types aside", () => {
  expect(cyclesIn(imports)).toEqual([]);
});

test("these checks see every form of import, and a cycle", () => {
  const a = 'import type { T } from "t"; import { type U } from "u"; export * from "./b.ts"; import("d");';
  const edges = [...importsOf("a.ts", a), ...importsOf("b.ts", 'export { x } from "./a.ts";')];
  expect(edges.map(({ to, typeOnly }) => (typeOnly ? `type ${to}` : to))).toEqual(["type t", "u", "b.ts", "d", "a.ts"]);
  expect(cyclesIn(edges)).toEqual(["a.ts -> b.ts -> a.ts"]);
});

test("the lockfile names no registry, so that it installs from any", () => {
  expect(readFileSync("package-lock.json", "utf8")).not.toContain('"resolved"');
});
