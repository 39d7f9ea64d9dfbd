import type { Project } from "../api";
import { projectsIn } from "./corpus";
import type { Target } from "./target";
import { BARE_GRAMMARS, BARE_PATTERNS, BARE_XML, bareSyntax } from "./targets/bare";
import { builtins, sequences } from "./targets/builtins";
import { CONVERGE } from "./targets/converge";
import { CONVERGE_2005, LIBRARY_CALLS_2005, programsOf2005 } from "./targets/dialect-2005";
import { HGMP, hgmpPrograms } from "./targets/hgmp";
import { METAML, METAML_BASIS, RANDOM_METAML, tutorialPrograms } from "./targets/metaml";
import { GRAMMARS, PATTERNS, XML } from "./targets/parsers";
import { mutatedPrograms, prefixes } from "./targets/programs";
import { drafts, links, zips } from "./targets/stored";
import { TREES } from "./targets/trees";

interface Row {
  make(): Target;
  /** How many inputs `npm test` tries. */
  readonly quick: number;
  /** How many `npm run fuzz` tries, or the target's `size` if that is more. */
  readonly long: number;
}

const conformance = (): Project[] => projectsIn("compiler-worker/converge/conformance", ".cv");
const examples = (): Project[] => ["src/examples", "src/tour/programs"].flatMap((folder) => projectsIn(folder, ".cv"));
const hgmpExamples = (): Project[] => projectsIn("src/examples", ".hgmp");
const metamlPrograms = (): Project[] => [
  ...tutorialPrograms(),
  ...projectsIn("compiler-worker/metaml/conformance/programs", ".mml"),
];

export const TARGETS: Readonly<Record<string, Row>> = {
  programs: { make: () => mutatedPrograms(CONVERGE, conformance()), quick: 60, long: 30_000 },
  prefixes: { make: () => prefixes(CONVERGE, examples()), quick: 60, long: 0 },
  "programs-2005": { make: () => mutatedPrograms(CONVERGE_2005, programsOf2005()), quick: 40, long: 20_000 },
  "prefixes-2005": { make: () => prefixes(CONVERGE_2005, programsOf2005()), quick: 40, long: 0 },
  "programs-hgmp": { make: () => hgmpPrograms(hgmpExamples()), quick: 60, long: 20_000 },
  "prefixes-hgmp": { make: () => prefixes(HGMP, hgmpExamples()), quick: 40, long: 0 },
  "programs-metaml": { make: () => mutatedPrograms(METAML, metamlPrograms()), quick: 30, long: 15_000 },
  "prefixes-metaml": { make: () => prefixes(METAML, tutorialPrograms()), quick: 15, long: 0 },
  "random-metaml": { make: () => RANDOM_METAML, quick: 15, long: 5000 },
  "basis-metaml": { make: () => METAML_BASIS, quick: 100, long: 20_000 },
  "library-2005": { make: () => LIBRARY_CALLS_2005, quick: 20, long: 10_000 },
  trees: { make: () => TREES, quick: 60, long: 30_000 },
  builtins: { make: builtins, quick: 200, long: 60_000 },
  sequences: { make: sequences, quick: 20, long: 10_000 },
  grammars: { make: () => GRAMMARS, quick: 40, long: 10_000 },
  patterns: { make: () => PATTERNS, quick: 100, long: 10_000 },
  xml: { make: () => XML, quick: 60, long: 5000 },
  "bare-syntax": { make: () => bareSyntax(conformance()), quick: 100, long: 50_000 },
  "bare-grammars": { make: () => BARE_GRAMMARS, quick: 200, long: 50_000 },
  "bare-patterns": { make: () => BARE_PATTERNS, quick: 200, long: 50_000 },
  "bare-xml": { make: () => BARE_XML, quick: 200, long: 50_000 },
  links: { make: () => links(examples()), quick: 60, long: 5000 },
  zips: { make: () => zips(examples()), quick: 40, long: 5000 },
  drafts: { make: () => drafts(examples()), quick: 60, long: 5000 },
};
