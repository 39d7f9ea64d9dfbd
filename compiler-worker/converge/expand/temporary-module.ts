import type { SrcInfos } from "../../source/src-info";
import { type DslText, type Node, type NodeOf, sequence, variable } from "../itree/nodes";
import type { Chosen } from "./earlier-definitions";

/** What a splice's expression runs in. */
export interface TemporaryModule {
  /** The splice's. */
  readonly src: SrcInfos;
  readonly definitions: readonly Chosen[];
  readonly expression: Node;
  /** Hints for a name that the module lacks though the file has it. */
  explainUnknown(name: string): readonly string[] | null;
  /** Expands the splices in code that the expression has parsed, as if they stood where this splice stands. */
  expandEmbedded<T extends Node>(tree: T): T;
}

/** The chosen definitions, and then a function called `entry` that returns the expression. */
export function temporaryTree(
  { src, definitions, expression }: TemporaryModule,
  name: string,
  entry: string,
): NodeOf<"IModule"> {
  const body: Node = { kind: "IReturn", src: expression.src, expr: expression };
  const defns = [...definitions.map(({ tree }) => tree), entryFunction(entry, [body], src)];
  return { kind: "IModule", src, module_name: name, defns };
}

export function entryFunction(name: string, statements: readonly Node[], src: SrcInfos): NodeOf<"IFunc_Defn"> {
  const body = sequence(statements, src);
  return {
    kind: "IFunc_Defn",
    src,
    is_bound: 0,
    name: variable(name, src),
    params: [],
    var_arg: null,
    nonlocals: [],
    renames: [],
    body,
  };
}

/** A DSL's function is called with its text and the src infos of that text. */
export function dslCall(target: Node, { text, src: { moduleId, offset, length } }: DslText, src: SrcInfos): Node {
  const list = (...elems: Node[]): Node => ({ kind: "IList", src, elems });
  const where = list(
    { kind: "IString", src, val: moduleId },
    { kind: "IInt", src, val: offset },
    { kind: "IInt", src, val: length },
  );
  return { kind: "IApplication", src, target, args: [{ kind: "IString", src, val: text }, list(where)] };
}
