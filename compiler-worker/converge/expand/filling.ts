// Turning the value of a splice or an insertion into what takes its place.

import type { CompileError } from "../../source/compile-error";
import { type SrcInfo, type SrcInfos, srcToArray } from "../../source/src-info";
import {
  misplacedInsertion,
  misplacedSplice,
  spliceFailed,
  spliceGaveNoTree,
  spliceGaveNull,
  spliceListHoldsNoTree,
} from "../diagnostics/meta";
import { INSERT_DEFAULT, type Node, type NodeOf } from "../itree/nodes";
import type { Replacement } from "../itree/traverse";
import { classNameOf } from "../runtime/errors";
import type { Runtime } from "../runtime/runtime";
import { List, type Result, type Value } from "../runtime/values";
import { renameVisible } from "./hygiene";
import { type Position, ruleFor } from "./positions";
import type { Hole } from "./quote-template";
import { isTreeValue, takeTree } from "./tree-values";

export interface Filling {
  /** The trees as they were given, with the src info of the splice or insertion added. */
  readonly given: readonly Node[];
  /** Old name to fresh name. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly replacement: Replacement;
}

const NOTHING_RENAMED: ReadonlyMap<string, string> = new Map();

export function fillHole(runtime: Runtime, { insertion, position }: Hole, value: Value): Filling {
  const { src } = insertion;
  const misplaced = (type: string): CompileError => misplacedInsertion(position, type, src);
  if (position === "slotName") return fillSlotName(runtime, value, misplaced);
  const { spreads, fits } = ruleFor(position);
  const extra = srcToArray(src);
  const given = (spreads && value instanceof List ? value.items : [value]).map((item) => {
    const tree = isTreeValue(runtime, item) ? takeTree(runtime, item, extra) : null;
    if (!tree || !fits(tree)) throw misplaced(classNameOf(runtime, item));
    return tree;
  });
  return fill(runtime, given, position, insertion.type === INSERT_DEFAULT ? "insertion" : null, src);
}

export function fillSplice(runtime: Runtime, splice: NodeOf<"ISplice">, position: Position, value: Result): Filling {
  const { src } = splice;
  const misplaced = (type: string): CompileError => misplacedSplice(position, type, src);
  if (value === undefined) throw spliceFailed(src);
  if (value === runtime.null) throw spliceGaveNull(src);
  if (position === "slotName") return fillSlotName(runtime, value, misplaced);

  const items = value instanceof List ? value.items : [value];
  const stray = items.find((item) => !isTreeValue(runtime, item));
  if (stray !== undefined) {
    const type = classNameOf(runtime, stray);
    if (splice.dsl && position === "expression") throw misplaced(classNameOf(runtime, value));
    throw value instanceof List ? spliceListHoldsNoTree(type, src) : spliceGaveNoTree(type, src);
  }
  const { spreads, fits, spliceFits = fits } = ruleFor(position);
  if (value instanceof List && !spreads) throw misplaced("List");
  const extra: readonly SrcInfo[] = splice.dsl ? [] : srcToArray(src);
  const given = items.map((item) => {
    const tree = takeTree(runtime, item, extra);
    if (!spliceFits(tree)) throw misplaced(classNameOf(runtime, item));
    return tree;
  });
  return fill(runtime, given, position, splice.mode === "default" ? "splice" : null, src);
}

/** What a pragma, or a conditional splice whose condition fails, leaves behind. */
export function fillWithPass({ src }: NodeOf<"ISplice">, position: Position): Filling {
  const pass: Node = { kind: "IPass", src };
  const { fits, spliceFits = fits } = ruleFor(position);
  if (!spliceFits(pass)) throw misplacedSplice(position, "IPass", src);
  return { given: [], renamed: NOTHING_RENAMED, replacement: [pass] };
}

function fillSlotName(runtime: Runtime, given: Value, misplaced: (type: string) => CompileError): Filling {
  const value = runtime.compiler.dialect.library?.slotName(runtime, given) ?? given;
  if (typeof value !== "string") throw misplaced(classNameOf(runtime, value));
  return { given: [], renamed: NOTHING_RENAMED, replacement: value };
}

function fill(
  runtime: Runtime,
  given: readonly Node[],
  position: Position,
  renamer: "insertion" | "splice" | null,
  src: SrcInfos,
): Filling {
  const { trees, names } =
    renamer && !given.every(isLiteral)
      ? renameVisible(given, runtime.compiler.freshNames, { by: renamer, src })
      : { trees: given, names: NOTHING_RENAMED };
  // `$c{p} := default` keeps the default that is written, and takes only the name from a parameter.
  const [first] = trees;
  let replacement: readonly Node[] =
    position === "parameterWithDefault" && first.kind === "IParam" ? [first.var] : trees;
  if (!renamer && (position === "definition" || position === "field")) {
    const { dialect, freshNames } = runtime.compiler;
    replacement = dialect.define(trees, position === "field" ? "class" : "module", freshNames);
  }
  return { given, renamed: names, replacement };
}

function isLiteral({ kind }: Node): boolean {
  return kind === "IInt" || kind === "IString" || kind === "IFloat";
}
