// Code that is legal, but seldom means what someone from another language expects.

import type { Trap } from "../../api";
import { BINARY_OPERATORS, type Kind, type Node, type NodeOf } from "../itree/nodes";
import { walk } from "../itree/traverse";
import { isHole } from "../syntax/meta-forms";
import type { FileIndex } from "./mentions";
import { type Stretch, stretchOf } from "./recovery";

const JUMPS: readonly Kind[] = ["IFail", "IReturn", "IRaise", "IBreak", "IContinue"];

const DIVISION = (operator: string): string =>
  `'*' binds tighter than '${operator}', so a ${operator} b * c means a ${operator} (b * c). Write (a ${operator} b) * c to go from left to right.`;
const ALTERNATION =
  "':=' binds tighter than '|', so x := a | b means (x := a) | b, and b is never assigned. Write x := (a | b).";
const GENERATOR =
  "This generator can reach its end, where it returns null as one more value. End it with 'fail' to stop instead.";

export function trapsIn({ path, parsed }: FileIndex): Trap[] {
  const traps: Trap[] = [];
  const add = (stretch: Stretch, message: string): number => traps.push({ span: { file: path, ...stretch }, message });
  walk(parsed.tree, (node) => {
    const { start, end } = stretchOf(node);
    if (node.kind === "IBinary" && dividesByProduct(node)) add({ start, end }, DIVISION(BINARY_OPERATORS[node.type]));
    else if (node.kind === "IAlternation" && assignsFirstArmOnly(node)) add({ start, end }, ALTERNATION);
    else if (node.kind === "IFunc_Defn" && holds(node.body, "IYield") && reachesEnd(node.body)) {
      const isUnfinished = parsed.faults.some((fault) => start <= fault.start && fault.start <= end);
      if (!isUnfinished) add(node.name ? stretchOf(node.name) : { start, end: start + "func".length }, GENERATOR);
    }
    return true;
  });
  return traps;
}

/** Brackets round the product would leave it ending before the whole does. */
function dividesByProduct(node: NodeOf<"IBinary">): boolean {
  const { type, rhs } = node;
  const isProduct = rhs.kind === "IBinary" && BINARY_OPERATORS[rhs.type] === "*";
  return "/%".includes(BINARY_OPERATORS[type]) && isProduct && stretchOf(rhs).end === stretchOf(node).end;
}

/** `x := a | x := b` and `x := a | return` mean what they say. */
function assignsFirstArmOnly(node: NodeOf<"IAlternation">): boolean {
  const [first, second] = node.exprs;
  const isBare = first.kind === "IAssignment" && stretchOf(first).start === stretchOf(node).start;
  const acts = [...JUMPS, "IAssignment" as const].some((kind) => holds(second, kind));
  return isBare && !acts && second.kind !== "IPass";
}

/** Functions and quotes inside `root` do not count, nor does a `break` that belongs to a loop inside it. */
function holds(root: Node, kind: Kind): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= node.kind === kind;
    const isLoop = node.kind === "IFor" || node.kind === "IWhile";
    return node.kind !== "IFunc_Defn" && node.kind !== "IQuasi_Quotes" && !(isLoop && kind === "IBreak");
  });
  return found;
}

/** A block that is left out is reached and passed. What a splice or insertion will give gets the benefit of the doubt. */
function reachesEnd(node: Node | null): boolean {
  if (!node) return true;
  switch (node.kind) {
    case "IExpr_Seq":
      return node.exprs.every(reachesEnd);
    case "IIf":
      return reachesEnd(node.else_body) || node.clauses.some(({ body }) => reachesEnd(body));
    case "INDIf":
      return node.clauses.some(({ body }) => reachesEnd(body));
    case "ITry":
      return reachesEnd(node.body) || node.catches.some(({ body }) => reachesEnd(body));
    case "IFor":
    case "IWhile": {
      const isEndless = node.kind === "IWhile" && node.condition.kind === "IInt";
      const breaks = node.body !== null && holds(node.body, "IBreak");
      return (!isEndless && reachesEnd(node.exhausted_body)) || (breaks && reachesEnd(node.broken_body));
    }
    default:
      return !JUMPS.includes(node.kind) && !isHole(node);
  }
}
