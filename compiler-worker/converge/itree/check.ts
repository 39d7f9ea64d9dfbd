// Well-formedness. A tree that passes has the shape that the types in `nodes.ts` promise.

import {
  anonymousField,
  augmentedUnpacking,
  dynamicVariableOutsideQuote,
  insertionOutsideQuote,
  nestedTooDeeply,
} from "../diagnostics/syntax";
import { badFieldAssignment, tooFewParts, wrongPart } from "../diagnostics/trees";
import { MAX_NESTING } from "../limits";
import { EXPRESSION, Misfit, NAME, ruleFor } from "./field-rules";
import {
  FIELDS,
  FIELDS_IN_SOURCE_ORDER,
  type Field,
  fieldValue,
  isLogical,
  type Node,
  type NodeOf,
  STD_ASSIGN,
} from "./nodes";
import { isLeaf, walk } from "./traverse";

/**
 * Throws for the first fault in pre-order. Subtrees in `trusted` are known to be sound. Only a whole
 * module shows whether an insertion or `&x` has a quote around it, so only there is that checked.
 */
export function checkTree(root: Node, trusted?: ReadonlySet<Node>): void {
  if (isLeaf(root)) {
    checkFields(root, true);
    return;
  }
  const nodes = [root];
  const depths = [0];
  const levels = [root.kind === "IModule" && !trusted ? 0 : Infinity];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = depths.pop() as number;
    const level = levels.pop() as number;
    if (trusted?.has(node)) continue;
    if (depth > MAX_NESTING) throw nestedTooDeeply(node.src);
    checkFields(node, true);
    checkCombination(node, level);

    const fields = FIELDS_IN_SOURCE_ORDER[node.kind];
    for (let f = fields.length - 1; f >= 0; f--) {
      const field = fields[f];
      const held = fieldValue(node, field);
      if (field.many) for (let i = (held as Node[]).length - 1; i >= 0; i--) nodes.push((held as Node[])[i]);
      else if (held !== null && typeof held !== "string") nodes.push(held as Node);
      const childDepth = nests(field) ? depth + 1 : depth;
      const childLevel = levelWithin(node, field, level);
      while (depths.length < nodes.length) {
        depths.push(childDepth);
        levels.push(childLevel);
      }
    }
    // `a & b | c & d` groups to the left, but is as flat as a sum. Its first operand is on top.
    if (isLogical(node) && isLogical(node.exprs[0])) depths[depths.length - 1] = depth;
  }
}

/** Enough to traverse or print a tree: a node stands wherever one is due, though it may be the wrong one. */
export function checkShape(root: Node): void {
  walk(root, (node) => {
    checkFields(node, false);
    return true;
  });
}

/** A block, clause or the like is not a level of its own: what stands in it is. */
function nests({ spine, holds }: Field): boolean {
  return !spine && holds !== "block" && holds !== "clause" && holds !== "handler" && holds !== "entry";
}

function levelWithin(node: Node, field: Field, level: number): number {
  if (node.kind === "IInsert") return level - 1;
  return node.kind === "IQuasi_Quotes" && field.holds === "block" ? level + 1 : level;
}

function checkFields(node: Node, strict: boolean): void {
  for (const field of FIELDS[node.kind]) {
    const held = fieldValue(node, field);
    if (!field.many) {
      if (held !== null || !field.optional) checkPart(node, field, held, 0, strict);
      continue;
    }
    if (!Array.isArray(held)) throw wrongPart(node, field.name, typeNameOf(held), "List");
    for (let index = 0; index < held.length; index++) checkPart(node, field, held[index], index, strict);
    if (strict && held.length < (field.fewest ?? 0))
      throw tooFewParts(node, field.name, held.length, field.fewest ?? 0);
  }
}

function checkPart(parent: Node, field: Field, held: unknown, index: number, strict: boolean): void {
  const rule = ruleFor(field, index);
  if (typeof held === "object") {
    const isNode = held !== null && !(held instanceof Misfit);
    if (isNode && (!rule.kinds || rule.kinds.has((held as Node).kind) || !(strict || rule.exact))) return;
  } else if (field.codes ? field.codes[held as number] !== undefined : !rule.kinds || field.holds === "slotName")
    return;
  const part = rule.part ?? (field.part ?? field.name).replace("#", String(index));
  throw wrongPart(parent, part, typeNameOf(held), field.wanted ?? rule.wanted);
}

function typeNameOf(held: unknown): string {
  if (held instanceof Misfit) return held.typeName;
  if (held === null) return "Object";
  if (typeof held === "object") return (held as Node).kind;
  return typeof held === "string" ? "String" : "Int";
}

/** What no single field shows. */
function checkCombination(node: Node, level: number): void {
  switch (node.kind) {
    case "IAssignment":
      if (node.type !== STD_ASSIGN && node.targets.length > 1) throw augmentedUnpacking(node.src);
      break;
    case "IIf":
    case "INDIf":
      for (const [index, { condition }] of node.clauses.entries()) {
        checkGrandchild(node, condition, "clause[#].condition", index);
      }
      break;
    case "IFunc_Defn":
      for (const [index, param] of node.params.entries()) {
        if (param.kind === "IParam" && param.default) checkGrandchild(node, param.default, "param[#].default", index);
      }
      break;
    case "IClass_Defn":
      for (const field of node.fields) checkClassField(node, field);
      break;
    case "IInsert":
      if (level === 0) throw insertionOutsideQuote(node.src);
      break;
    case "IDynamic_Var":
      if (level === 0) throw dynamicVariableOutsideQuote(node.src);
  }
}

/** These expressions are reported as parts of the node around their own. */
function checkGrandchild(node: Node, held: Node, part: string, index: number): void {
  if (!EXPRESSION.kinds.has(held.kind)) {
    throw wrongPart(node, part.replace("#", String(index)), typeNameOf(held), EXPRESSION.wanted);
  }
}

function checkClassField(owner: NodeOf<"IClass_Defn">, field: Node): void {
  if (field.kind === "IAssignment") {
    checkFields(field, true);
    const { type, targets } = field;
    if (type !== STD_ASSIGN || targets.length > 1 || !NAME.kinds.has(targets[0].kind))
      throw badFieldAssignment(field.src);
  } else if ((field.kind === "IFunc_Defn" || field.kind === "IClass_Defn") && field.name === null) {
    throw anonymousField(field.kind === "IFunc_Defn" ? "Functions" : "Classes", owner.src);
  }
}
