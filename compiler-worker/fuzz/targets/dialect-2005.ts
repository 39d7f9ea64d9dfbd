import { readdirSync } from "node:fs";
import type { Project } from "../../api";
import { DIALECT_2005 } from "../../converge/dialect-2005/dialect";
import { servicesFor } from "../../converge/services/services";
import { projectsIn } from "../corpus";
import { checkPipeline, convergeSubject } from "../pipeline";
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
