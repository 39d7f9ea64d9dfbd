// Errors and warnings from macros, and the object that stands for the compiler.

import { CompileError } from "../../../source/compile-error";
import { fn } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import type { Result, Value } from "../../runtime/values";
import { moduleBeingCompiled } from "../compiler/compiling";
import { givenSrc } from "./call-site";
import { CEI_MODULE_ID } from "./module-id";

const ERROR = "Reports a compile error at the src infos, and ends compilation.";
const WARNING = "Reports a warning at the src infos. Compilation goes on.";

const COMPILER_CLASS = nativeClass("Compiler", "What compiler() gives. It has src_module_name, mod_id and src_path.", {
  methods: [
    fn("error(self, msg: String, [src_infos])", ERROR, (runtime, _self, message, src) => error(runtime, message, src)),
    fn("warning(self, msg: String, [src_infos])", WARNING, (runtime, _self, message, src) =>
      warn(runtime, message, src),
    ),
  ],
});

export const REPORTING: NativeModuleSpec["definitions"] = [
  fn("error(msg: String, [src_infos])", ERROR, error),
  fn("warning(msg: String, [src_infos])", WARNING, warn),
  COMPILER_CLASS,
  fn("compiler()", "The compiler of the module whose splice is running.", (runtime) => {
    const module = moduleBeingCompiled(runtime);
    const compiler = libraryClass(runtime, CEI_MODULE_ID, COMPILER_CLASS.name).instantiate();
    compiler.$src_module_name = runtime.admitText(module.name);
    compiler.$mod_id = runtime.admitText(module.id);
    compiler.$src_path = runtime.admitText(module.srcPath);
    return compiler;
  }),
];

function error(runtime: Runtime, message: string, src: Result): never {
  throw new CompileError(message, givenSrc(runtime, src));
}

function warn(runtime: Runtime, message: string, src: Result): Value {
  runtime.compiler.warn(new CompileError(message, givenSrc(runtime, src)));
  return runtime.null;
}
