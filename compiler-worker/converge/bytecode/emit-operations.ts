// Calls, operators, slots and indexing: everything that works on a first operand.

import type { SrcInfos } from "../../source/src-info";
import { insertionOutsideQuote } from "../diagnostics/syntax";
import { BINARY_OPERATORS, COMPARISON_OPERATORS, type Node, type NodeOf } from "../itree/nodes";
import { walk } from "../itree/traverse";
import type { Destination, FunctionBuilder } from "./function-builder";
import { NONE } from "./opcodes";

type Link = Extract<Node, { kind: "ISlot_Lookup" | "IApplication" | "IGet" | "ISlice" | "IBinary" | "IComparison" }>;

const COMPARISON_OPCODES = {
  is: "is",
  "==": "equal",
  "!=": "notEqual",
  "<=": "lessEqual",
  ">=": "greaterEqual",
  "<": "less",
  ">": "greater",
} as const;

const CALLING_OPCODES = { "*": "multiply", "/": "divide", "%": "modulo", get: "get" } as const;

/** `a + b + …` and `a.b().c()…` can be thousands long, so a loop goes along them. */
export function emitChain(builder: FunctionBuilder, last: Link, destination: Destination): number {
  const links: Link[] = [];
  let first: Node = last;
  for (let link = asLink(first); link; link = asLink(first)) {
    links.push(link);
    first = firstOperand(link);
  }
  const mark = builder.mark();
  let value = builder.value(first);
  for (let i = links.length - 1; i >= 0; i--) {
    value = emitLink(builder, links[i], value, { mark, destination: i === 0 ? destination : "anywhere" });
  }
  return value;
}

/** Where an operation's result goes, and which temporaries it is the last to use. */
export interface Output {
  readonly mark: number;
  readonly destination: Destination;
}

function asLink(node: Node): Link | null {
  switch (node.kind) {
    case "ISlot_Lookup":
    case "IApplication":
    case "IGet":
    case "ISlice":
    case "IBinary":
    case "IComparison":
      return node;
    default:
      return null;
  }
}

function firstOperand(link: Link): Node {
  if (link.kind === "IBinary" || link.kind === "IComparison") return link.lhs;
  return link.kind === "IApplication" && link.target.kind === "ISlot_Lookup" ? link.target.target : link.target;
}

function emitLink(builder: FunctionBuilder, link: Link, first: number, output: Output): number {
  const { src } = link;
  switch (link.kind) {
    case "ISlot_Lookup": {
      const result = builder.result(output.destination, output.mark);
      builder.emit("getSlot", src, result, first, slotName(link));
      return result;
    }
    case "IApplication": {
      if (link.target.kind === "ISlot_Lookup") {
        builder.release(output.mark);
        const method = emitMethod(builder, first, slotName(link.target), link.target.src);
        return emitMethodCall(builder, method, emitOperands(builder, link.args), src, output);
      }
      const callee = hold(builder, first, link.args, src);
      const args = emitOperands(builder, link.args);
      if (builder.searching) return emitChoice(builder, "start", callee, args, src, output);
      const result = builder.result(output.destination, output.mark);
      builder.emit("call", src, result, callee, args, builder.onFailure);
      return result;
    }
    case "IGet":
      return emitOperator(builder, "get", first, link.index, src, output);
    case "ISlice": {
      const method = emitMethod(builder, first, "get_slice", src);
      return emitMethodCall(builder, method, emitBounds(builder, link), src, output);
    }
    case "IBinary":
      return emitOperator(builder, BINARY_OPERATORS[link.type], first, link.rhs, src, output);
    case "IComparison": {
      const left = hold(builder, first, [link.rhs], src);
      const right = builder.value(link.rhs);
      builder.emit(COMPARISON_OPCODES[COMPARISON_OPERATORS[link.type]], src, left, right, builder.onFailure);
      return builder.deliver(right, output.destination, src);
    }
  }
}

export function emitOperator(
  builder: FunctionBuilder,
  operator: (typeof BINARY_OPERATORS)[number] | "get",
  first: number,
  second: Node,
  src: SrcInfos,
  output: Output,
): number {
  if (operator === "+" || operator === "-") {
    const left = hold(builder, first, [second], src);
    const right = builder.value(second);
    const result = builder.result(output.destination, output.mark);
    builder.emit(operator === "+" ? "add" : "subtract", src, result, left, right);
    return result;
  }
  if (builder.searching) {
    const method = emitMethod(builder, first, operator, src);
    return emitMethodCall(builder, method, [builder.value(second)], src, output);
  }
  const left = hold(builder, first, [second], src);
  const fetched = emitFetch(builder, left, operator, second, src);
  const right = builder.value(second);
  const result = builder.result(output.destination, output.mark);
  builder.emit(CALLING_OPCODES[operator], src, result, left, right, fetched, builder.onFailure);
  return result;
}

/** The language looks a method up before it evaluates the operand, which shows only if the operand does something. */
export function emitFetch(builder: FunctionBuilder, owner: number, name: string, operand: Node, src: SrcInfos): number {
  if (isInert(operand)) return NONE;
  const fetched = builder.temporaries();
  builder.emit("fetch", src, fetched, owner, name);
  return fetched;
}

export function emitMethod(builder: FunctionBuilder, receiver: number, name: string, src: SrcInfos): number {
  const method = builder.temporaries(2);
  builder.emit("method", src, method, receiver, name);
  return method;
}

export function emitMethodCall(
  builder: FunctionBuilder,
  method: number,
  args: readonly number[],
  src: SrcInfos,
  output: Output,
): number {
  if (builder.searching) return emitChoice(builder, "startMethod", method, args, src, output);
  const result = builder.result(output.destination, output.mark);
  builder.emit("callMethod", src, result, method, args, builder.onFailure);
  return result;
}

function emitChoice(
  builder: FunctionBuilder,
  opcode: "start" | "startMethod",
  callee: number,
  args: readonly number[],
  src: SrcInfos,
  output: Output,
): number {
  const choice = builder.newChoice();
  builder.emit(opcode, src, choice, callee, args);
  const again = builder.place();
  const result = builder.result(output.destination);
  builder.emit("resume", src, result, choice, builder.onFailure);
  builder.onFailure = again;
  return result;
}

export function emitBounds(builder: FunctionBuilder, { lower_bound, upper_bound, src }: NodeOf<"ISlice">): number[] {
  const bound = (node: Node | null): number => (node ? builder.value(node) : builder.deliverNull("anywhere", src));
  return [hold(builder, bound(lower_bound), upper_bound ? [upper_bound] : [], src), bound(upper_bound)];
}

/** From left to right. */
export function emitOperands(builder: FunctionBuilder, nodes: readonly Node[]): number[] {
  let lastDisturbing: number | undefined;
  return nodes.map((node, index) => {
    const value = builder.value(node);
    if (!builder.holdsVariable(value)) return value;
    lastDisturbing ??= nodes.findLastIndex((later, at) => at > index && mayChangeVariables(builder, later));
    return index < lastDisturbing ? builder.deliver(value, builder.temporaries(), node.src) : value;
  });
}

/** An operand keeps the value that it had, so a variable is copied if it could change before it is used. */
export function hold(builder: FunctionBuilder, value: number, later: readonly Node[], src: SrcInfos): number {
  const atRisk = builder.holdsVariable(value) && later.some((node) => mayChangeVariables(builder, node));
  return atRisk ? builder.deliver(value, builder.temporaries(), src) : value;
}

const ASSIGNING_KINDS: ReadonlySet<Node["kind"]> = new Set(["IAssignment", "IImport", "ITry", "IClass_Defn"]);

/** In search mode, the rest of the loop runs before any choice point in `node` is resumed. */
function mayChangeVariables(builder: FunctionBuilder, node: Node): boolean {
  if (isInert(node)) return false;
  let assigns = builder.searching;
  walk(node, (inner) => {
    assigns ||= ASSIGNING_KINDS.has(inner.kind) || (inner.kind === "IFunc_Defn" && inner.name !== null);
    return !assigns;
  });
  return assigns;
}

function isInert({ kind }: Node): boolean {
  return kind === "IVar" || kind === "IInt" || kind === "IString" || kind === "IFloat";
}

export function slotName({ slot_name }: NodeOf<"ISlot_Lookup">): string {
  if (typeof slot_name !== "string") throw insertionOutsideQuote(slot_name.src);
  return slot_name;
}
