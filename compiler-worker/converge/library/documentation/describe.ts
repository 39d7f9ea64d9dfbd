// The library as plain data, for the reference page and the editor.

import type { NativeSpec } from "../../runtime/native";
import type { NativeModuleSpec, ValueSpec } from "../../runtime/native-module";
import { LIBRARY } from "../catalogue";
import { readDocComments } from "./doc-comments";
import type { DefinitionDoc, ModuleDoc } from "./docs";

/** Every module in alphabetical order, `Builtins` and `Exceptions` among them. */
export function describeLibrary(replaced: ReadonlyMap<string, NativeModuleSpec> = new Map()): ModuleDoc[] {
  return Array.from(new Map([...LIBRARY, ...replaced]), ([id, module]) => ({
    id,
    name: id.replace(/^Stdlib::/, ""),
    ...(typeof module === "string" ? readDocComments(module) : describeNative(module)),
  })).sort((left, right) => (left.name.toLowerCase() < right.name.toLowerCase() ? -1 : 1));
}

function describeNative({ summary, definitions }: NativeModuleSpec): Pick<ModuleDoc, "summary" | "definitions"> {
  return {
    summary,
    definitions: definitions.map((each) => ("make" in each ? describeValue(each) : describeFunction(each))),
  };
}

function describeValue({ name, summary, methods }: ValueSpec): DefinitionDoc {
  return {
    kind: methods ? "class" : "value",
    name,
    signature: name,
    summary,
    methods: (methods ?? []).map((method) => ({
      ...describeFunction(method),
      signature: method.signature.replace(/\(self\b[^,)]*(, )?/, "("),
    })),
  };
}

function describeFunction({ name, signature, summary, generates }: NativeSpec): DefinitionDoc {
  return { kind: generates ? "generator" : "function", name, signature, summary, methods: [] };
}
