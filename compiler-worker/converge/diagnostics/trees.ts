// Faults in trees that programs make.

import { CompileError } from "../../source/compile-error";
import { inFigures } from "../../source/limits";
import type { SrcInfos } from "../../source/src-info";
import type { Node } from "../itree/nodes";
import { MAX_TREE_NODES } from "../limits";

const FACTORY_FOR_TYPE: ReadonlyMap<string, string> = new Map([
  ["Int", "CEI::iint"],
  ["Float", "CEI::ifloat"],
  ["String", "CEI::istring"],
]);

export function wrongPart(parent: Node, part: string, found: string, wanted: string): CompileError {
  const message = `In ${parent.kind} node, got ${found} type for '${part}' instead of ${wanted}.`;
  return new CompileError(message, parent.src, partHints(found, wanted));
}

function partHints(found: string, wanted: string): string[] {
  if (found === "String" && wanted.includes("IVar")) return ["Make a variable's tree with 'CEI::ivar(name)'."];
  if (wanted === "a valid code") return ["A type is a constant such as 'ITree::BINARY_ADD'; is_bound is 0 or 1."];
  if (wanted !== "IExpr") return [];
  if (found === "IPass") return ["'pass' is a statement, and has no value."];
  const factory = FACTORY_FOR_TYPE.get(found);
  return factory ? [`Make the value into a tree with 'CEI::lift(…)' or '${factory}(…)'.`] : [];
}

export function tooFewParts(parent: Node, part: string, found: number, fewest: number): CompileError {
  const elements = `${found} element${found === 1 ? "" : "s"}`;
  return new CompileError(
    `In ${parent.kind} node, got ${elements} for '${part}' instead of at least ${fewest}.`,
    parent.src,
  );
}

export function badFieldAssignment(src: SrcInfos): CompileError {
  return new CompileError("An assignment that is a class field must give one name a value with ':='.", src);
}

export function cyclicTree(kind: Node["kind"], src: SrcInfos): CompileError {
  return new CompileError(`An ${kind} node contains itself, so its tree has no end.`, src, [
    "To use a node inside itself, put in a copy: 't.extended_src_infos([])'.",
  ]);
}

export function treeTooLarge(src: SrcInfos): CompileError {
  return new CompileError(`A tree has more than ${inFigures(MAX_TREE_NODES)} nodes, which is the limit.`, src, [
    "A node counts once for each place where it stands.",
  ]);
}

export function nothingBeingCompiled(): CompileError {
  return new CompileError("Nothing is being compiled.", null);
}
