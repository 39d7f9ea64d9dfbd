import { raise } from "../runtime/errors";
import { fn, hasNativeMethod } from "../runtime/native";
import { libraryClass, type NativeModuleSpec, type ValueSpec, value } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import type { Value } from "../runtime/values";
import { OpenFile } from "./files/open-file";
import { FILE_WRITE } from "./files/posix-file";

export const SYS: NativeModuleSpec = {
  summary: "Printing, the standard streams, the command line and exit.",
  definitions: [
    fn(
      "print(*objs)",
      "Writes each argument: a String as it is, anything else as its to_str().",
      (runtime, objects) => {
        print(runtime, objects);
        return runtime.null;
      },
    ),
    fn("println(*objs)", "Prints the arguments, with no separator, and then a line end.", (runtime, objects) => {
      write(runtime, print(runtime, objects), "\n");
      return runtime.null;
    }),
    fn("exit([code: Int])", "Ends the program with that status, by raising System_Exit_Exception.", (runtime, code) => {
      throw raise(runtime, runtime.callSlotForValue(runtime.exceptions.System_Exit_Exception, "new", [code ?? 0]));
    }),
    standardStream("stdin", "Standard input, as a File.", 0, "r"),
    standardStream("stdout", "Standard output, as a File. print writes to whatever this is.", 1, "w"),
    standardStream("stderr", "Standard error, as a File.", 2, "w"),
    value("argv", "A List of the arguments after the program's name.", (runtime) =>
      runtime.list(runtime.host.args.map((argument) => runtime.admitText(argument))),
    ),
    value("program_path", "The path of the main module's file.", (runtime) =>
      runtime.admitText(runtime.compiler.mainPath),
    ),
    value("vm_path", "The path of the converge command.", (runtime) => runtime.admitText(runtime.host.vmPath)),
    value("version", "The version of the language.", () => "2.1"),
    value("version_date", "The date of that version.", () => "2014-02-25"),
  ],
};

function standardStream(name: string, summary: string, descriptor: number, mode: string): ValueSpec {
  return value(name, summary, (runtime) => {
    return new OpenFile(runtime, libraryClass(runtime, "POSIX_File", "File"), descriptor, mode);
  });
}

/** Gives the stream that it wrote to. */
function print(runtime: Runtime, objects: readonly Value[]): Value {
  const stream = runtime.getDefinition(runtime.importModule("Sys"), "stdout");
  for (const object of objects) {
    write(runtime, stream, typeof object === "string" ? object : runtime.callSlotForValue(object, "to_str"));
  }
  return stream;
}

function write(runtime: Runtime, stream: Value, text: Value): void {
  if (stream instanceof OpenFile && hasNativeMethod(runtime, stream, FILE_WRITE)) {
    stream.write(runtime.expectString(text));
  } else runtime.callSlot(stream, "write", [text]);
}
