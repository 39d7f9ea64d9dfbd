import type { Failure, TracebackFrame } from "../../api";
import { foldsIn } from "../../source/folding";
import type { SourceFile } from "../../source/source-file";
import { BIND, DIV, MATCH, OVERFLOW } from "./exceptions";
import { type Activation, type Fault, RunError } from "./fault";
import { LARGEST_INT, SMALLEST_INT } from "./integers";
import { showValue } from "./show";
import { showInt } from "./show-scalars";

const EXPLANATIONS = new Map([
  [MATCH, "None of the patterns matches the value."],
  [BIND, "The pattern does not match the value."],
  [DIV, "The divisor is 0."],
  [OVERFLOW, `An int lies between ${showInt(SMALLEST_INT)} and ${showInt(LARGEST_INT)}.`],
]);

export function failureOf({ cause, activations }: Fault, file: SourceFile): Failure {
  const known = new Map<Activation, TracebackFrame>();
  const frames = activations.map((activation) => {
    let frame = known.get(activation);
    if (!frame) {
      frame = { name: activation.name, locations: activation.span ? [file.locateRange(activation.span)] : [] };
      known.set(activation, frame);
    }
    return frame;
  });
  const folds = foldsIn(frames);
  return { kind: "exception", traceback: { frames, ...(folds.length > 0 && { folds }), ...describe(cause) } };
}

function describe(cause: Fault["cause"]): { message: string; hints: readonly string[] } {
  if (cause instanceof RunError) return { message: cause.message, hints: cause.hints };
  const explanation = EXPLANATIONS.get(cause.exception.tag);
  return { message: `uncaught exception ${showValue(cause.exception)}`, hints: explanation ? [explanation] : [] };
}
