import { LIBRARY } from "../../library/catalogue";
import { VM } from "../../library/vm-module";
import { folderOf, identityOf, ModuleFinder } from "../../modules/finder";
import { fn } from "../../runtime/native";
import type { NativeModuleSpec } from "../../runtime/native-module";

export const VM_2005: NativeModuleSpec = {
  summary: VM.summary,
  definitions: [
    ...VM.definitions,
    // In 2005 a linker put every available module into the VM, so programs ask this to learn what they can import.
    fn("loaded_module_names()", "The names of the library's modules and of the program's own.", (runtime) => {
      const { compiler, host } = runtime;
      const besideMain = new ModuleFinder(host.files).entriesOf(folderOf(host.files.canonical(compiler.mainPath)));
      const known = [...LIBRARY.keys(), ...compiler.loadedModuleIds()].map((id) => identityOf(id).name);
      const names = new Set([...known, ...(besideMain?.keys() ?? [])]);
      return runtime.list([...names].sort().map((name) => runtime.admitText(name)));
    }),
  ],
};
