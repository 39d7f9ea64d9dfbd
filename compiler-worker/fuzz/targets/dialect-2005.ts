import { readdirSync } from "node:fs";
import type { Project } from "../../api";
import { DIALECT_2005 } from "../../converge/dialect-2005/dialect";
import { CEI_2005 } from "../../converge/dialect-2005/library/cei";
import { servicesFor } from "../../converge/services/services";
import { projectsIn } from "../corpus";
import { checkPipeline, convergeSubject } from "../pipeline";
import type { Target } from "../target";
import { CONVERGE } from "./converge";
import type { Language } from "./programs";

const SUBJECT = convergeSubject(DIALECT_2005);

// biome-ignore format: tables
export const CONVERGE_2005: Language = {
  check: (project) => checkPipeline(project, SUBJECT),
  services: servicesFor(DIALECT_2005),
  fragments: [
    ...CONVERGE.fragments, "[d|", "[| [|", "|] |]", "$<<", ">>", " { ", " } else { ", "elif ", "func f(): ", ".pp()",
    ".iterate()", ".src_offset", ".src_file", ".lhs", "()",
  ],
  operands: [
    ...CONVERGE.operands, "$<<x>>", "$<<[]>>", "$<<[| 1 |]>>", "[d| x := 1 |]", "[d| import Sys |]", "[| [| x := &y |] |]",
    "[| [| $<<x>> |] |]", "[| func (x): $<<[| x |]>> |]", "(if fail { 1 })", "String", "CEI.Name", 'CEI.name("x")',
    'CEI.name("")', "CEI.fresh_name()", 'CEI.iint(1, "main.cv", 9999)', 'CEI.iint(1, "..", 0)',
    "CEI.src_info_to_var([| 1 |])", "VM.loaded_module_names()",
  ],
};

/** The paper's listings, and the gallery's examples in the dialect. */
export function programsOf2005(): Project[] {
  const examples = readdirSync("src/examples").filter((name) => name.endsWith("-2005"));
  return ["compiler-worker/converge/dialect-2005/listings", ...examples.map((name) => `src/examples/${name}`)]
    .flatMap((folder) => projectsIn(folder, ".cv"))
    .map((project) => ({ ...project, options: { dialect: "2005" } }));
}

// biome-ignore format: a table
const VALUES = [
  "0", "1", "-1", "1.5", "9007199254740993", '""', '"x"', '"$$x"', '"😀"', '"main.cv"', '".."', "null", "fail", "[]", "[[]]",
  "Sys", "String", "t", "[t]", "[t, [t]]", 'CEI.name("x")', "CEI.Name", 'CEI.Name("x", [])', "CEI.Name(t, 0)", "[| 1 + 2 |]",
  "[| pass |]", "[| [| x := $<<t>> |] |]", "[| func f(a): return a |]", "CEI.iexpr_seq([])", "CEI.iparam(CEI.fresh_name())",
];
const SLOTS = ["src_file", "src_offset", "src_infos", "lhs", "name", "target"];
const USES = ["t.pp()", "t.src_file", "t.src_offset", "[| $<<t>> |]", "[| &a.$<<t>> |]", "CEI.src_info_to_var(t)"];

/** The dialect's own functions, methods and slots, with wrong values. */
export const LIBRARY_CALLS_2005: Target<null> = {
  generate(dice) {
    const value = (): string => dice.pick(VALUES);
    const args = (): string => Array.from({ length: dice.below(5) }, value).join(", ");
    const steps = [
      () => `t := CEI.${dice.pick(CEI_2005.definitions).name}(${args()})`,
      () => `t := ${value()}`,
      () => `t.${dice.pick(SLOTS)} := ${value()}`,
      () => `(${value()}).${dice.pick(["contains", "conforms_to", "iterate"])}(${value()})`,
      () => `CEI.name("x") == ${value()}`,
      () => `Sys.println(${dice.pick(USES)})`,
    ];
    const attempt = (): string => `  try: ${dice.pick(steps)()}\n  catch Exception into e: Sys.println(e)\n`;
    const body = Array.from({ length: 10 }, attempt).join("");
    const main = dice.oneIn(4) ? "$<<make()>>" : "make()";
    const text = `import Sys, Compiler.CEI\nt := [| 6 * 7 |]\nfunc make():\n  nonlocal t\n${body}  return t\nfunc main(): ${main}\n`;
    return { text, setting: null };
  },
  check: ({ text }) => CONVERGE_2005.check({ main: "main.cv", files: [{ path: "main.cv", text }] }),
};
