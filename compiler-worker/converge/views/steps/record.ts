// Closes a recording: the list of steps for the page, and all that a `Replay` needs, with no compilation behind it.

import type { Expansion, Outcome, Step } from "../../../api";
import { flatten } from "../../../source/flat-graph";
import { inFigures } from "../../../source/limits";
import type { Compilation } from "../../compilation";
import type { Cap, RecordedFilling, RecordedSplice, Recorder } from "../../expand/recorder";
import type { Node, NodeOf } from "../../itree/nodes";
import { isNodeList, walk } from "../../itree/traverse";
import { RECORDING_CAPS } from "../../limits";
import { isPath } from "../../modules/finder";
import type { SourceEntry, Sources } from "../../modules/sources";
import type { NameTable } from "../../print/name-table";
import { describeOrigin } from "../fresh-origins";
import { isGrammar } from "./dsl-parts";
import { firstLine, sourceOf } from "./summary";

export interface ExpansionRecord {
  readonly splices: readonly RecordedSplice[];
  readonly sources: readonly SourceEntry[];
  /** Every fresh name in the record, in the order that numbers them, with where it came from. */
  readonly freshNames: readonly (readonly [name: string, origin: string | null])[];
}

const CAP_NOTICES: Readonly<Record<Cap, string>> = {
  splices: `Only the first ${inFigures(RECORDING_CAPS.splices)} splices were recorded.`,
  quotes: "There were too many quotes to record them all.",
  syntax: "There were too many tokens and parse trees to record them all.",
  output: `Only the first ${inFigures(RECORDING_CAPS.outputPerSplice)} characters that a splice printed were recorded.`,
};

/** `failure` is how the compilation ended, if badly. `names` is shared with its other listings. */
export function closeRecord(
  recorder: Recorder,
  { sources, freshNames }: Compilation,
  failure: Outcome | null,
  names: NameTable,
): Expansion & { readonly record: string } {
  const { splices, capsReached } = recorder;
  if (failure && !recorder.abandon(failure)) blameSplice(splices, failure, sources);
  for (const splice of splices) numberFreshNames(splice, names);
  const record: ExpansionRecord = {
    splices,
    sources: sources.entries(),
    freshNames: names.entries().map((name) => [name, describeOrigin(name, freshNames, sources) ?? null]),
  };
  return {
    steps: splices.map((splice) => stepOf(splice, sources)),
    capped: [...capsReached].map((cap) => CAP_NOTICES[cap]).join(" ") || null,
    record: flatten(record),
  };
}

/** A tree can be found faulty only once it is in place, and then the error's last location is its splice. */
function blameSplice(splices: readonly RecordedSplice[], failure: Outcome, sources: Sources): void {
  const at = failure.kind === "error" ? failure.diagnostic.locations.at(-1) : undefined;
  const blamed = splices.find(({ splice }) =>
    sources.spans(splice.src).some(({ file, start, end }) => file === at?.file && start === at.start && end === at.end),
  );
  if (blamed) blamed.failure = failure;
}

/** Done once here, so that a name reads the same in whichever order the steps are looked at. */
function numberFreshNames({ filling, quotes, runs }: RecordedSplice, names: NameTable): void {
  const seen = new Set<Node>();
  const number = (trees: readonly Node[]): void => {
    for (const tree of trees) {
      walk(tree, (node) => {
        if (seen.has(node)) return false;
        seen.add(node);
        if (node.kind === "IVar") names.show(node.name);
        else if (node.kind === "IImport") names.show(node.var_name);
        return true;
      });
    }
  };
  const numberFilling = ({ given, replacement }: RecordedFilling): void => {
    if (isNodeList(replacement)) number(replacement);
    number(given);
  };
  if (filling) numberFilling(filling);
  number(runs.map(({ expression }) => expression));
  for (const { insertions, result } of quotes) {
    number(result);
    insertions.forEach(numberFilling);
  }
}

function stepOf({ moduleId, splice, depth, failure }: RecordedSplice, sources: Sources): Step {
  return {
    kind: kindOf(splice),
    text: firstLine(sourceOf(splice.src, sources)),
    location: sources.locations(splice.src)[0] ?? null,
    depth,
    library: !isPath(moduleId),
    failed: failure !== null,
    ...(!failure && isGrammar(splice, sources) && { preparatory: true }),
  };
}

function kindOf({ mode, condition, dsl }: NodeOf<"ISplice">): string {
  if (mode === "pragma") return "pragma";
  const noun = dsl ? `DSL ${dsl.form}` : "splice";
  return [condition && "conditional", mode === "capturing" && mode, noun].filter(Boolean).join(" ");
}
