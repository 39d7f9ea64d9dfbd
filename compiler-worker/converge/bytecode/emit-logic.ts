// `&` and `|`.

import { isLogical, type Logical, type Node } from "../itree/nodes";
import { Label } from "./assembler";
import type { Destination, FunctionBuilder } from "./function-builder";

/** An operator whose code is written up to its first operand. */
interface Begun {
  readonly firstDestination: Destination;
  finish(first: number): number;
}

/** `a & b | c & d | …` groups to the left and can be thousands long, so a loop goes along the first operands. */
export function emitLogicalChain(builder: FunctionBuilder, last: Logical, destination: Destination): number {
  const begun: Begun[] = [];
  let node: Node = last;
  let wanted = destination;
  for (; isLogical(node); node = node.exprs[0]) {
    const operator: Begun = (node.kind === "IConjunction" ? beginConjunction : beginAlternation)(builder, node, wanted);
    begun.push(operator);
    wanted = operator.firstDestination;
  }
  return begun.reduceRight((first, operator) => operator.finish(first), builder.value(node, wanted));
}

function beginConjunction(builder: FunctionBuilder, { exprs }: Logical, destination: Destination): Begun {
  const destinationOf = (index: number): Destination => (index === exprs.length - 1 ? destination : "nowhere");
  let mark = builder.mark();
  return {
    firstDestination: destinationOf(0),
    finish(first) {
      let value = first;
      for (let index = 1; index < exprs.length; index++) {
        builder.release(mark);
        mark = builder.mark();
        value = builder.value(exprs[index], destinationOf(index));
      }
      return value;
    },
  };
}

function beginAlternation(builder: FunctionBuilder, { exprs, src }: Logical, destination: Destination): Begun {
  const result = builder.result(destination);
  const starts = exprs.map(() => new Label());
  const done = new Label();
  let nextArm: Label | null = null;
  if (builder.searching) {
    const choice = builder.newChoice();
    builder.emit("startArms", src, choice);
    nextArm = builder.place();
    builder.emit("nextArm", src, choice, starts, builder.onFailure);
    builder.onFailure = nextArm;
  }
  const armDestination = destination === "nowhere" ? "nowhere" : result;
  const beginArm = (index: number): (() => void) => {
    builder.place(starts[index]);
    return builder.beginBounded(nextArm ?? starts[index + 1] ?? builder.onFailure, armDestination);
  };
  let endArm = beginArm(0);
  return {
    firstDestination: armDestination,
    finish() {
      for (const [index, arm] of exprs.entries()) {
        if (index > 0) {
          endArm = beginArm(index);
          builder.value(arm, armDestination);
        }
        endArm();
        builder.emit("jump", src, done);
      }
      builder.place(done);
      return result;
    },
  };
}
