// The nodes that stand in for what source cannot say. They come from nowhere, so they have no src infos.

import { type Node, type NodeOf, STD_ASSIGN, sequence, variable } from "../../itree/nodes";

export const ALWAYS: Node = integer(1);
export const NEVER: Node = { kind: "INot", src: null, expr: ALWAYS };

export function named(name: string): NodeOf<"IVar"> {
  return variable(name, null);
}

export function text(val: string): Node {
  return { kind: "IString", src: null, val };
}

export function call(target: Node, ...args: Node[]): Node {
  return { kind: "IApplication", src: null, target, args };
}

export function callMethod(target: Node, name: string, ...args: Node[]): Node {
  return call({ kind: "ISlot_Lookup", src: null, target, slot_name: name }, ...args);
}

export function index(target: Node, key: Node): Node {
  return { kind: "IGet", src: null, target, index: key };
}

export function integer(val: number): Node {
  return { kind: "IInt", src: null, val };
}

export function lookUp(names: readonly Node[]): Node {
  return names.length === 1 ? names[0] : { kind: "IModule_Lookup", src: null, names };
}

export function assign(target: Node, expr: Node): Node {
  return { kind: "IAssignment", src: null, type: STD_ASSIGN, targets: [target], expr };
}

export function clause(condition: Node, ...statements: Node[]): NodeOf<"IClause"> {
  return { kind: "IClause", src: null, condition, body: sequence(statements, null) };
}

export function functionReturning(name: string | null, expr: Node): NodeOf<"IFunc_Defn"> {
  return {
    kind: "IFunc_Defn",
    src: null,
    is_bound: 0,
    name: name === null ? null : named(name),
    params: [],
    var_arg: null,
    nonlocals: [],
    renames: [],
    body: sequence([{ kind: "IReturn", src: null, expr }], null),
  };
}
