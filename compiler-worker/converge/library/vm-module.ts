import { forEachValue } from "../runtime/builtins/iteration";
import { keyError, typeError } from "../runtime/errors";
import { Module } from "../runtime/module";
import { fn, gen } from "../runtime/native";
import type { NativeModuleSpec } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";

/** The ids that `del_mod` has hidden. The modules stay in their world, since imports and the library still need them. */
const FORGOTTEN = new WeakMap<Runtime, Set<string>>();

export const VM: NativeModuleSpec = {
  summary: "The modules of the running program. A module's id is its slot mod_id.",
  definitions: [
    fn("find_module(id: String)", "The known module with that id, or fails. It is not initialised.", findKnown),
    gen("iter_mods()", "Generates the known modules.", function* (runtime) {
      for (const id of new Set([...runtime.modules.keys(), ...runtime.compiler.loadedModuleIds()])) {
        const module = findKnown(runtime, id);
        if (module) yield module;
      }
    }),
    fn("import_module(m: Module)", "Gives m, after running its top level if that is still to do.", (_runtime, module) =>
      module.initialise(),
    ),
    fn("add_modules(mods)", "Makes each Module of an iterable the known one for its id.", (runtime, modules) => {
      forEachValue(runtime, modules, (module) => {
        if (!(module instanceof Module)) throw typeError(runtime, "Module", module);
        runtime.modules.set(module.identity.id, module);
        FORGOTTEN.get(runtime)?.delete(module.identity.id);
      });
      return runtime.null;
    }),
    fn("del_mod(id: String)", "Makes a module unknown, or raises Key_Exception. It goes on working.", (runtime, id) => {
      if (!findKnown(runtime, id)) throw keyError(runtime, id);
      FORGOTTEN.set(runtime, (FORGOTTEN.get(runtime) ?? new Set<string>()).add(id));
      return runtime.null;
    }),
  ],
};

/** The whole library is known, but a file only if the program imports it. */
function findKnown(runtime: Runtime, id: string): Module | undefined {
  if (FORGOTTEN.get(runtime)?.has(id)) return undefined;
  const isStrangeFile =
    id.includes("/") && !runtime.modules.has(id) && !runtime.compiler.loadedModuleIds().includes(id);
  return isStrangeFile ? undefined : runtime.findModule(id);
}
