// Reading and assigning variables, `::` and imports.

import type { SrcInfos } from "../../source/src-info";
import { importReassigned, lookupBeforeImport, undeterminedModule } from "../diagnostics/names";
import { dynamicVariableOutsideQuote, insertionOutsideQuote } from "../diagnostics/syntax";
import type { Node, NodeOf } from "../itree/nodes";
import type { Meaning } from "../itree/scopes";
import type { Destination, FunctionBuilder } from "./function-builder";

/** The spelling of a name. A generated tree can have a hole there with no quote around it. */
export function spellingOf(name: Node): string {
  if (name.kind === "IVar") return name.name;
  throw name.kind === "IDynamic_Var" ? dynamicVariableOutsideQuote(name.src) : insertionOutsideQuote(name.src);
}

export function readVariable(builder: FunctionBuilder, name: string, src: SrcInfos, destination: Destination): number {
  const meaning = builder.scope.resolve(name, src);
  if (meaning.kind !== "variable") return emitLookup(builder, meaning, destination);
  const register = builder.registerOf(meaning);
  if (register !== undefined) {
    builder.emit("check", src, register);
    return builder.deliver(register, destination, src);
  }
  const result = builder.result(destination);
  const global = builder.module.globals.get(meaning);
  if (global === undefined) builder.emit("getCell", src, result, builder.cellOf(meaning));
  else builder.emit("getGlobal", src, result, global);
  return result;
}

/** The register that an assignment to this name can compute its value straight into, if there is one. */
export function destinationFor(builder: FunctionBuilder, name: string): Destination {
  const meaning = builder.scope.find(name);
  return (meaning?.kind === "variable" ? builder.registerOf(meaning) : undefined) ?? "anywhere";
}

export function assignVariable(builder: FunctionBuilder, name: string, value: number, src: SrcInfos): void {
  const meaning = builder.scope.resolve(name, src);
  if (meaning.kind === "variable" && meaning.boundByImport) throw importReassigned(name, src);
  store(builder, meaning, value, src);
}

function store(builder: FunctionBuilder, meaning: Meaning, value: number, src: SrcInfos): void {
  if (meaning.kind !== "variable") {
    assignDefinition(builder, meaning, value);
    return;
  }
  const register = builder.registerOf(meaning);
  const global = builder.module.globals.get(meaning);
  if (register !== undefined) builder.deliver(value, register, src);
  else if (global !== undefined) builder.emit("setGlobal", src, global, value);
  else builder.emit("setCell", src, builder.cellOf(meaning), value);
}

export function emitLookup(builder: FunctionBuilder, node: NodeOf<"IModule_Lookup">, destination: Destination): number {
  const mark = builder.mark();
  const owner = emitOwner(builder, node);
  const last = node.names[node.names.length - 1];
  const result = builder.result(destination, mark);
  builder.emit("getDefinition", last.src, result, owner, spellingOf(last));
  return result;
}

export function assignDefinition(builder: FunctionBuilder, node: NodeOf<"IModule_Lookup">, value: number): void {
  const last = node.names[node.names.length - 1];
  builder.emit("setDefinition", last.src, emitOwner(builder, node), spellingOf(last), value);
}

/** All of a lookup but its last name. */
function emitOwner(builder: FunctionBuilder, lookup: NodeOf<"IModule_Lookup">): number {
  const mark = builder.mark();
  const [first] = lookup.names;
  if (first.kind === "IVar") checkImported(builder, first, lookup);
  let owner = builder.value(first);
  for (const name of lookup.names.slice(1, -1)) {
    const result = builder.result("anywhere", mark);
    builder.emit("getDefinition", name.src, result, owner, spellingOf(name));
    owner = result;
  }
  return owner;
}

function checkImported(builder: FunctionBuilder, first: NodeOf<"IVar">, lookup: NodeOf<"IModule_Lookup">): void {
  const { module } = builder;
  const meaning = builder.scope.resolve(first.name, first.src);
  if (meaning.kind !== "variable") return;
  const target = module.imported.get(meaning);
  if (target) module.links.lookups.push({ target, lookup });
  else if (meaning.boundByImport) throw lookupBeforeImport(first.name, first.src);
  else module.surroundings.warn(undeterminedModule(first.src));
}

export function emitModuleById(
  builder: FunctionBuilder,
  { mod_id, src }: NodeOf<"IMod_Id_Import">,
  destination: Destination,
): number {
  const result = builder.result(destination);
  if (mod_id === builder.module.surroundings.identity.id) builder.emit("thisModule", src, result);
  else emitLoad(builder, mod_id, result, src);
  return result;
}

export function emitImport(builder: FunctionBuilder, node: NodeOf<"IImport">, destination: Destination): number {
  const { module } = builder;
  const { src, var_name: name } = node;
  const target = module.surroundings.resolveImport(node);
  const meaning = builder.scope.resolve(name, src);
  if (meaning.kind === "variable" && meaning.boundByImport) {
    if (module.imported.has(meaning) || meaning.owner !== builder.scope) throw importReassigned(name, src);
    module.imported.set(meaning, target);
    if (!builder.parent) module.links.imports.set(name, target);
  }
  const value = builder.temporaries();
  emitLoad(builder, target.moduleId, value, src);
  for (const definition of target.definitions) builder.emit("getDefinition", src, value, value, definition);
  store(builder, meaning, value, src);
  return builder.deliver(value, destination, src);
}

function emitLoad(builder: FunctionBuilder, moduleId: string, result: number, src: SrcInfos): void {
  const { modules } = builder.module.links;
  if (!modules.has(moduleId)) modules.set(moduleId, src);
  builder.emit("import", src, result, moduleId);
}
