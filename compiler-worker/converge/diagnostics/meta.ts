// Faults in what splices and insertions give. `type` is the name of the offending value's class.

import { CompileError } from "../../source/compile-error";
import type { SrcInfos } from "../../source/src-info";
import type { Position } from "../expand/positions";
import { MAX_COMPILATION_DEPTH } from "../limits";

const LIFTABLE: ReadonlySet<string> = new Set(["Int", "Float", "String", "Set", "Dict"]);

function valueHints(type: string): string[] {
  return LIFTABLE.has(type)
    ? [`A tree is needed here. 'CEI::lift(…)' makes the tree of a value such as this ${type}.`]
    : [];
}

export function spliceFailed(src: SrcInfos): CompileError {
  return new CompileError("Splice did not return a value.", src, [
    "Its expression failed. To run code only for its effect, write '$p<…>'.",
  ]);
}

export function spliceGaveNull(src: SrcInfos): CompileError {
  return new CompileError("Splice returned null.", src, [
    "A function gives null if it has no 'return'. To run code only for its effect, write '$p<…>'.",
  ]);
}

export function spliceGaveNoTree(type: string, src: SrcInfos): CompileError {
  return new CompileError(`Splice returned '${type}' instead of '[IRoot, List(IRoot)]'`, src, valueHints(type));
}

export function spliceListHoldsNoTree(type: string, src: SrcInfos): CompileError {
  return new CompileError(`Splice returned list including '${type}' instead of 'IRoot'`, src, valueHints(type));
}

export function misplacedSplice(position: Position, type: string, src: SrcInfos): CompileError {
  switch (position) {
    case "expression":
      return new CompileError(`Node splice is of type ${type} instead of IExpr.`, src, listHints(type));
    case "statement":
    case "definition":
      return new CompileError(`Node splice result is of type ${type} instead of IExpr.`, src);
    case "parameter":
    case "parameterWithDefault":
    case "renameItem":
    case "slotName":
      return misplacedInsertion(position, type, src);
    default:
      return new CompileError(`Splice returned '${type}' instead of '[IVar, IGet, ISlot_Lookup]'.`, src);
  }
}

const INSERTION_FAULTS: Partial<Record<Position, readonly [parent: string, part: string, wanted: string]>> = {
  functionName: ["Func_Defn", "name", "IVar"],
  className: ["Class_Defn", "name", "IVar"],
  parameter: ["Func_Defn", "parameter", "[List, IParam]"],
  parameterWithDefault: ["Func_Defn", "parameter", "[IParam, IVar]"],
  field: ["Class_Defn", "field", "[IFunc_Defn, IClass_Defn, IPass]"],
  slotName: ["ISlot_Lookup", "slot name", "String"],
  lookupStart: ["IMod_Lookup", "first elements", "[IMod_Id_Import, IVar]"],
  lookupPart: ["IMod_Lookup", "first elements", "IVar"],
  renameItem: ["Func_Defn", "rename", "[List, IRename]"],
  renameFrom: ["IBlock", "rename", "IVar"],
  renameTo: ["IBlock", "rename", "IVar"],
};

export function misplacedInsertion(position: Position, type: string, src: SrcInfos): CompileError {
  const fault = INSERTION_FAULTS[position];
  if (fault) {
    const [parent, part, wanted] = fault;
    const hints = type === "String" ? ["'CEI::ivar(…)' makes a variable from a String."] : [];
    return new CompileError(`In ${parent} node, got ${type} type for '${part}' instead of ${wanted}.`, src, hints);
  }
  const where = position === "statement" ? "expression body" : "expression";
  const hints = [...valueHints(type), ...listHints(type)];
  return new CompileError(`Node in ${where} is of type ${type} instead of IExpr.`, src, hints);
}

function listHints(type: string): string[] {
  return type === "List" ? ["One expression is needed here. A quote of several statements gives a List of trees."] : [];
}

export function circularImport(name: string, src: SrcInfos): CompileError {
  return new CompileError(`Circular compile-time import of '${name}'.`, src, [
    `This splice needs '${name}' to run, but '${name}' cannot be finished until the splice has run.`,
  ]);
}

export function compilationsTooDeep(src: SrcInfos): CompileError {
  const message = `Splices and evals start each other more than ${MAX_COMPILATION_DEPTH} deep, which is the limit.`;
  return new CompileError(message, src);
}
