// Functions and classes.

import { exbiOutsideMethod } from "../diagnostics/names";
import { insertionOutsideQuote } from "../diagnostics/syntax";
import type { Node, NodeOf } from "../itree/nodes";
import type { Variable } from "../itree/scopes";
import { Label } from "./assembler";
import { assignVariable, destinationFor, readVariable, spellingOf } from "./emit-names";
import { emitMethod, emitMethodCall, emitOperands, hold } from "./emit-operations";
import { type Destination, FunctionBuilder } from "./function-builder";

/** `owner` is the name of the class of which it is a field. */
export function emitFunction(
  builder: FunctionBuilder,
  node: NodeOf<"IFunc_Defn">,
  destination: Destination,
  owner: string | null = null,
): number {
  const name = node.name ? spellingOf(node.name) : "";
  const params = node.params.map((param) => {
    if (param.kind !== "IParam") throw insertionOutsideQuote(param.src);
    return param;
  });
  const inner = new FunctionBuilder(builder.module, builder, builder.scope.enterFunction(node), {
    name,
    title: (owner ? `${owner}.` : "") + (name || "<anonymous>"),
    src: node.src,
    bound: node.is_bound === 1,
    parameters: params.map((param) => spellingOf(param.var)),
    rest: node.var_arg && spellingOf(node.var_arg),
    requiredCount: params.findLastIndex((param) => param.default === null) + 1,
  });
  emitParameters(inner, params, node.var_arg);
  inner.block(node.body);

  const assigns = node.name !== null && !builder.inClassBody;
  const direct = assigns ? destinationFor(builder, name) : destination;
  const closure = builder.result(direct);
  builder.emit("closure", node.src, closure, builder.functions.push(inner.build()) - 1);
  if (assigns) assignVariable(builder, name, closure, node.src);
  return builder.deliver(closure, destination, node.src);
}

function emitParameters(builder: FunctionBuilder, params: readonly NodeOf<"IParam">[], rest: Node | null): void {
  const names = [...params.map((param) => param.var), ...(rest ? [rest] : [])];
  const variables = names.map((name) => builder.scope.variables.get(spellingOf(name)) as Variable);
  variables.forEach((variable, register) => {
    // If two parameters share a name, the first wins.
    if (variable.captured && variables.indexOf(variable) === register) {
      builder.emit("setCell", names[register].src, builder.cellOf(variable), register);
    }
  });
  params.forEach((param, index) => {
    if (!param.default) return;
    const variable = variables[index];
    const register = builder.registerOf(variable);
    const done = new Label();
    const mark = builder.mark();
    if (register === undefined) builder.emit("jumpIfCellSet", param.src, builder.cellOf(variable), done);
    else builder.emit("jumpIfSet", param.src, register, done);
    assignVariable(builder, variable.name, builder.bounded(param.default, done, register ?? "anywhere"), param.src);
    builder.release(mark);
    builder.place(done);
  });
}

export function emitClass(builder: FunctionBuilder, node: NodeOf<"IClass_Defn">, destination: Destination): number {
  const { src } = node;
  const name = node.name ? spellingOf(node.name) : "";
  const builtin = (className: string): number => {
    const result = builder.temporaries();
    builder.emit("builtin", src, result, className);
    return result;
  };
  const cls = builder.temporaries();
  const mark = builder.mark();
  const make = emitMethod(builder, node.metaclass_ ? builder.value(node.metaclass_) : builtin("Class"), "new", src);
  const parents = node.supers.length > 0 ? emitOperands(builder, node.supers) : [builtin("Object")];
  const supers = builder.temporaries(2);
  builder.emit("makeList", src, supers, parents);
  builder.emit("thisModule", src, supers + 1);
  emitMethodCall(builder, make, [builder.constant(name), supers, supers + 1], src, { mark, destination: cls });

  const { inClassBody } = builder;
  builder.inClassBody = true;
  for (const field of node.fields) if (field.kind !== "IPass") emitField(builder, cls, name, field);
  builder.inClassBody = inClassBody;
  if (node.name && !inClassBody) assignVariable(builder, name, cls, src);
  return builder.deliver(cls, destination, src);
}

function emitField(builder: FunctionBuilder, cls: number, className: string, field: Node): void {
  const mark = builder.mark();
  let name: Node | null;
  let value: number;
  if (field.kind === "IAssignment") [name, value] = [field.targets[0], builder.value(field.expr)];
  else if (field.kind === "IFunc_Defn")
    [name, value] = [field.name, emitFunction(builder, field, "anywhere", className)];
  else if (field.kind === "IClass_Defn") [name, value] = [field.name, emitClass(builder, field, "anywhere")];
  else throw insertionOutsideQuote(field.src);
  const setField = emitMethod(builder, cls, "set_field", field.src);
  const args = [builder.constant(name ? spellingOf(name) : ""), value];
  emitMethodCall(builder, setField, args, field.src, { mark, destination: "nowhere" });
  builder.release(mark);
}

export function emitExbi(builder: FunctionBuilder, node: NodeOf<"IEXBI">, destination: Destination): number {
  const { src, target } = node;
  if (!builder.insideBoundFunction) throw exbiOutsideMethod(src);
  const mark = builder.mark();
  const self = hold(builder, readVariable(builder, "self", src, "anywhere"), [target], src);
  const cls = builder.value(target);
  const result = builder.result(destination, mark);
  builder.emit("exbi", src, result, cls, self, node.field_name);
  return result;
}
