import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCases } from "../conformance/cases";
import { FIELDS, KINDS } from "../itree/nodes";
import { walk } from "../itree/traverse";
import { faultIn, parseText } from "../testing/parse-text";
import { printSource } from "./source-layout";

const indent = (lines) => `\n${lines}`.replaceAll("\n", "\n  ");
const oneOf = (words) => fc.constantFrom(...words.split(" "));
const some = (item, separator, minLength = 1) =>
  fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(separator));
const perhaps = (item) => fc.oneof(fc.constant(""), item);

/** The text of a template, with a sample of each arbitrary in its place. */
const text = (fixed, ...parts) => fc.tuple(...parts).map((samples) => String.raw({ raw: fixed }, ...samples));

// Trees come from random text, so they are just those that the parser can make. Operators are joined with
// no thought for precedence. A `closed` expression can have more after it; an `open` one may end in a block.
const { module } = fc.letrec((tie) => {
  const choose = (...options) => fc.oneof({ maxDepth: 6, depthSize: "medium", depthIdentifier: "source" }, ...options);
  const [closed, open, name, hole, postfix, func] = ["closed", "open", "name", "hole", "postfix", "func"].map(tie);
  const id = oneOf("a b d Set M");
  const lines = some(open, "\n").map(indent);
  const item = choose(postfix, closed);
  const infix = oneOf("& | & | is == != < > <= >= + - * / %");
  const target = choose(
    name,
    text`${postfix}.${id}`,
    text`${postfix}[${closed}]`,
    text`${postfix}[${perhaps(closed)} : ]`,
  );
  const prefix = choose(
    oneOf("- not return yield raise assert for while"),
    text`${some(target, ", ")} ${oneOf(":= := += -= *= /=")}`,
  );
  const parameters = choose(some(choose(name, text`${name} := ${item}`), ", ", 0), text`${id}, *${name}`);
  const header = text`${oneOf("func bound_func unbound_func")} ${perhaps(choose(name, oneOf("+ < > * ==")))} (${parameters})`;
  const declaration = choose(
    text`nonlocal ${some(name, ", ")}\n`,
    text`rename ${name} as ${name}\n`,
    text`rename ${hole}\n`,
  );
  const body = text`${perhaps(declaration)}${some(open, "\n")}`.map(indent);
  const braced = text` {${lines}\n}`;
  const imports = text`import ${some(text`${some(id, "::")}${perhaps(text` as ${id}`)}`, ", ")}`;
  const field = choose(fc.constant("pass"), text`${name} := ${open}`, hole, func, tie("klass"));
  const floats = fc.double({ min: 0, max: 1e20, noNaN: true }).map((value) => Math.abs(value).toFixed(30));
  const strings = fc
    .string({ unit: fc.constantFrom(..."a \\\"'\n\t\r\0é😀/n0"), maxLength: 4 })
    .map((value) => `"${value.replace(/["\\\n]/g, "\\$&")}"`);
  return {
    name: choose(id, id, id, text`&${id}`, hole),
    hole: choose(
      text`$c{${id}}`,
      text`$ ${oneOf("c p  ")}< ${closed} >`,
      text`$ ${oneOf("c ")}{${closed}}`,
      text`$if<< ${closed} >>${oneOf("c p")}<< ${closed} >>`,
      text`$ ${oneOf("c p ")}<< ${closed} >><<a > b>>`,
    ),
    postfix: choose(
      fc.oneof(id, oneOf("0 1 0x2A 9223372036854775807 fail break continue pass"), floats, strings),
      some(name, "::"),
      text`(${closed})`,
      text`(${closed})`,
      text`(return)`,
      text`(${imports})`,
      text`[ ${some(item, ", ", 0)} ]`,
      text`Set{${some(item, ", ", 0)}}`,
      text`Dict{${some(text`${item} : ${item}`, ", ", 0)}}`,
      text`${postfix}.${choose(id, hole)}`,
      text`${postfix}(${some(item, ", ", 0)})`,
      text`${postfix}[ ${closed} ]`,
      text`${postfix}[ ${perhaps(closed)} : ${perhaps(closed)} ]`,
      text`exbi ${choose(name, text`(${closed})`)}.${id}`,
      text`${header} { ${closed} }`,
      text`${header} {${body}\n}`,
      text`if ${closed}${braced}${perhaps(text`\nelif ${closed}${braced}`)}${perhaps(text`\nelse${braced}`)}`,
      text`${choose(fc.constant("[|"), text`[< ${closed} >|`)} ${choose(closed, text`${lines}\n`)}|]`,
    ),
    closed: choose(
      postfix,
      text`${closed} ${infix} ${closed}`,
      text`${closed} ${infix} ${closed}`,
      text`${prefix} ${closed}`,
    ),
    func: text`${header}:${body}`,
    klass: text`class ${perhaps(name)}${perhaps(text`(${some(item, ", ")})`)}${perhaps(text` metaclass ${closed}`)}:${some(field, "\n").map(indent)}`,
    open: choose(
      closed,
      closed,
      fc.oneof(imports, fc.constant("return")),
      text`${closed} ${infix} ${open}`,
      text`${prefix} ${open}`,
      func,
      tie("klass"),
      text`${oneOf("if ndif")} ${closed}:${lines}${perhaps(text`\nelif ${closed}:${lines}`)}`,
      text`if ${closed}:${lines}\nelse:${lines}`,
      text`${oneOf("for while")} ${closed}:${lines}${perhaps(text`\nexhausted:${lines}`)}${perhaps(text`\nbroken:${lines}`)}`,
      text`try:${lines}${some(text`\ncatch ${closed}${perhaps(text` into ${name}`)}:${lines}`, "", 0)}`,
      text`$ ${oneOf("c p ")}<< ${closed} >>:\n  raw // text\n     # more`,
    ),
    module: some(fc.oneof(text`${some(name, ", ")} := ${open}`, func, tie("klass"), imports, hole), "\n"),
  };
});

/** All but positions. A DSL block moves sideways with the code around it. */
function shape(trees) {
  return JSON.stringify(trees, (key, value) => {
    if (key === "src") return undefined;
    if (key === "text") return value.replace(new RegExp(`^ {${value.search(/\S|$/)}}`, "gm"), "");
    return typeof value === "bigint" ? `${value}n` : value;
  });
}

const parses = (source) => !/^Parsing error|^[^.]*$/.test(faultIn(source)?.message ?? ".");

function expectRoundTrip(source) {
  const trees = parseText(source, "definitions");
  const printed = printSource(trees, { show: (name) => name }, { as: "definitions" });
  expect(faultIn(printed)?.message ?? "", printed).not.toMatch(/^Parsing error/);
  expect(shape(parseText(printed, "definitions")), printed).toBe(shape(trees));
  return trees;
}

const spliceForm = ({ mode, condition, dsl }) => `${mode} ${condition ? "conditional" : (dsl?.form ?? "splice")}`;

/** A node's kind, its operator, and which of its optional parts it has. */
function featuresOf(node) {
  if (node.kind === "ISplice") return [spliceForm(node)];
  const ofField = ({ name, codes, optional, many }) => {
    if (codes) return `${node.kind} ${codes[node[name]]}`;
    const isPresent = many ? node[name].length > 0 : node[name] !== null;
    return optional || many ? `${node.kind} ${isPresent ? "with" : "without"} ${name}` : [];
  };
  return [node.kind, ...FIELDS[node.kind].flatMap(ofField)];
}

function possibleFeatures(kind) {
  if (kind === "ISplice") {
    const forms = ["splice", "conditional", "block", "phrase"];
    return ["default", "capturing", "pragma"].flatMap((mode) => forms.map((form) => `${mode} ${form}`));
  }
  const ofField = ({ name, codes, optional, many, fewest }) => {
    if (codes) return codes.map((code) => `${kind} ${code}`);
    return optional || (many && !fewest) ? [`${kind} with ${name}`, `${kind} without ${name}`] : [];
  };
  return [kind, ...FIELDS[kind].flatMap(ofField)];
}

/** Only a splice can make these. */
const UNWRITABLE = ["IExpr_Seq without exprs", "IClass_Defn without fields", "default conditional"];
const WRITABLE = KINDS.filter((kind) => kind !== "IModule" && kind !== "IMod_Id_Import")
  .flatMap(possibleFeatures)
  .filter((feature) => !UNWRITABLE.includes(feature));

test("any tree that the parser can make is printed as text that parses to it", () => {
  const unseen = new Set(WRITABLE);
  const note = (node) => {
    for (const feature of featuresOf(node)) unseen.delete(feature);
    return true;
  };
  const property = fc.property(module, (source) => {
    fc.pre(parses(source));
    for (const tree of expectRoundTrip(source)) walk(tree, note);
  });
  fc.assert(property, {
    seed: 2008,
    numRuns: 1500,
    maxSkipsPerRun: 2,
  });
  expect([...unseen]).toEqual([]);
}, 60_000);

test("so is every module of the conformance programs", () => {
  const files = loadCases().flatMap(({ project }) => project.files);
  const sources = files.filter(({ path, text }) => path.endsWith(".cv") && parses(text));
  expect(sources.length).toBeGreaterThan(300);
  for (const { text } of sources) expectRoundTrip(text);
});
