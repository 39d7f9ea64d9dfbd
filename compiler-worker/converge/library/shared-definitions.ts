import type { NativeModuleSpec, ValueSpec } from "../runtime/native-module";

/** The definitions of the module `id`, for another to offer as the very same objects, documented alike. */
export function definitionsOf(id: string, spec: NativeModuleSpec): ValueSpec[] {
  return spec.definitions.map((definition) => ({
    ...definition,
    make: (runtime) => runtime.getDefinition(runtime.importModule(id), definition.name),
  }));
}
