import type { Span } from "../../api";
import type { Fixity } from "./tree";

export interface Operator<T> {
  readonly fixity: Fixity;
  combine(left: T, right: T): T;
}

/** Groups a chain of infix operators, however long. `operator` takes the next one, or gives null at the chain's end. */
export function operatorChain<T>(operand: () => T, operator: () => Operator<T> | null): T {
  const waiting: { left: T; operator: Operator<T> }[] = [];
  let right = operand();
  for (;;) {
    const next = operator();
    for (
      let top = waiting.at(-1);
      top && (!next || goesFirst(top.operator.fixity, next.fixity));
      top = waiting.at(-1)
    ) {
      right = top.operator.combine(top.left, right);
      waiting.pop();
    }
    if (!next) return right;
    waiting.push({ left: right, operator: next });
    right = operand();
  }
}

function goesFirst(earlier: Fixity, later: Fixity): boolean {
  if (earlier.precedence !== later.precedence) return earlier.precedence > later.precedence;
  return earlier.associates === "left" || later.associates === "left";
}

export function spanning({ span: first }: { span: Span }, { span: last }: { span: Span }): Span {
  return { file: first.file, start: first.start, end: last.end };
}
