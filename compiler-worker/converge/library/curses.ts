import { exception } from "../runtime/errors";
import { fn } from "../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import type { Raised } from "../runtime/values";

const STANDARD_OUTPUT = 1;

export const CURSES: NativeModuleSpec = {
  summary: "Bold and underlined text on a terminal. The playground has no terminal.",
  definitions: [
    nativeClass("Curses_Exception", "There is no terminal, or it lacks a capability.", {
      parent: (runtime) => runtime.exceptions.User_Exception,
    }),
    fn(
      "setupterm([term: String?], [file])",
      "Prepares the terminal behind the file, or behind standard output. Raises if there is none.",
      (runtime, _name, file) => {
        const given = file !== undefined && file !== runtime.null;
        const descriptor = given ? runtime.callSlotForValue(file, "fileno") : STANDARD_OUTPUT;
        if (typeof descriptor === "number" && runtime.host.platform.setUpTerminal(descriptor)) return runtime.null;
        throw fault(runtime, "Can't find terminfo database.");
      },
    ),
    fn("tigetstr(capability: String)", "The escape sequence for bold, smul, rmul or sgr0.", (runtime, capability) => {
      const sequence = runtime.host.platform.terminalSequence(capability);
      if (sequence === undefined) throw fault(runtime, `'${capability}' not found or absent.`);
      return sequence;
    }),
  ],
};

function fault(runtime: Runtime, message: string): Raised {
  return exception(runtime, libraryClass(runtime, "Curses", "Curses_Exception"), message);
}
