import { occursFree } from "../code/free-variables";
import { substitute } from "../code/substitute";
import type { Expression, NodeOf, Variable } from "../syntax/tree";
import type { Compiler, Step } from "./compiler";
import { Op } from "./instructions";
import { bracketBuilder, contentsOf } from "./staging";
import { FreshName, type Name } from "./values";

/** The binders get their fresh names first, since the escapes may mention them. */
export function* compileBracket(compiler: Compiler, written: NodeOf<"bracket">): Step {
  const { out, isRecorded } = compiler;
  const { span } = written;
  const close = out.openScope();
  const contents = contentsOf(written.body);
  const body = apartFromBinders(compiler, written.body, contents.bound);
  const { bound, mentioned, escapes } = body === written.body ? contents : contentsOf(body);
  for (const name of bound) compiler.bindFresh(name, span);
  const names = compiler.loadNames(new Set([...bound, ...mentioned]), written);
  for (const datum of escapes) {
    if (isRecorded) out.emit(Op.BeginEscape, datum.span, { datum });
    yield compiler.expression(datum.body, false);
    if (isRecorded) out.emit(Op.EndEscape, datum.span, { datum });
  }
  compiler.build(span, names.length + escapes.length, bracketBuilder(body, names));
  close();
}

/** Generated code may bind a variable inside a bracket that also mentions an outer binding of it. That one gets an alias. */
function apartFromBinders({ out }: Compiler, body: Expression, bound: Iterable<Name>): Expression {
  const { span } = body;
  const aliases = new Map<Variable, Expression>();
  for (const name of bound) {
    if (name.kind !== "variable" || !occursFree(name, body)) continue;
    const variable = { ...name };
    if (out.knows(name)) out.load(name, span);
    else out.emit(Op.Constant, span, { datum: new FreshName(name) });
    out.bind(variable, out.store(span));
    aliases.set(name, { kind: "variable", variable, span });
  }
  return aliases.size === 0 ? body : substitute(body, aliases);
}
