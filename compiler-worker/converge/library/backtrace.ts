import { foldedLines, foldsIn } from "../../source/folding";
import { place, sourceLine, TRACEBACK_HEADING } from "../../source/report";
import { srcToArray } from "../../source/src-info";
import { exceptionNatives } from "../runtime/builtins/exception-methods";
import { checkStringLength } from "../runtime/limits";
import type { NativeModuleSpec } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import { type CallEntry, type Instance, Raised, type Value } from "../runtime/values";
import { describeCalls } from "../vm/outcome";

const { fn } = exceptionNatives;

export const BACKTRACE: NativeModuleSpec = {
  summary: "The tracebacks of exceptions that have been caught.",
  definitions: [
    fn(
      "backtrace(e: Exception, styled)",
      "The traceback as a String. styled is 0 for plain text, or 1 to underline each call on a terminal.",
      (runtime, exception, styled) => report(runtime, exception, styled !== 0),
    ),
    fn(
      "print_best(e: Exception, [file])",
      "Writes the traceback to the file, by default Sys::stderr. It is styled if that is a terminal.",
      (runtime, exception, file = runtime.getDefinition(runtime.importModule("Sys"), "stderr")) => {
        runtime.callSlot(file, "write", [`${report(runtime, exception, isTerminal(runtime, file))}\n`]);
        return runtime.null;
      },
    ),
  ],
};

function report(runtime: Runtime, exception: Instance, styled: boolean): string {
  const calls = describeCalls(exception, (entry) => entry);
  const entries = foldedLines(calls, foldsIn(calls), (entry, number) =>
    entryLines(runtime, entry, `  ${number}: `, styled),
  );
  const lines = [TRACEBACK_HEADING, ...entries, runtime.toStr(exception)];
  checkStringLength(
    runtime,
    lines.reduce((length, line) => length + line.length + 1, 0),
  );
  return runtime.admitText(lines.join("\n"));
}

function entryLines(runtime: Runtime, { func, src }: CallEntry, label: string, styled: boolean): string[] {
  if (src === null)
    return [`${label}(internal), in ${runtime.expectString(runtime.callSlotForValue(func, "path", [runtime.null]))}`];
  return srcToArray(src).flatMap(({ moduleId, offset, length }, index) => {
    const lead = index === 0 ? label : "     ";
    const file = runtime.compiler.sources.fileOf(moduleId);
    if (!file) return `${lead}Mod ID "${moduleId}", offset ${offset}, length ${length}`;
    const location = { ...file.locate(offset, length), file: file.path };
    return [lead + place(location), `       ${sourceLine(location, styled)}`];
  });
}

function isTerminal(runtime: Runtime, file: Value): boolean {
  try {
    runtime.call(runtime.getDefinition(runtime.importModule("Curses"), "setupterm"), [runtime.null, file]);
    return true;
  } catch (thrown) {
    if (thrown instanceof Raised) return false;
    throw thrown;
  }
}
