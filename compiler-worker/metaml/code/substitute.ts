// Fresh binders alone do not rule out capture: a piece of code that is spliced twice binds the same variables twice.

import { rewrite } from "../syntax/traverse";
import type { Expression, Node, Variable } from "../syntax/tree";
import { freeIn } from "./free-variables";
import { boundAfter, boundThroughout } from "./scoping";
import { has, overlap, singleton, union, type VariableSet, without } from "./variable-set";

export type Replacements = ReadonlyMap<Variable, Expression>;

/** `finish` is given each node that has changed, from the leaves up, unless it is part of a code pattern. */
export function substitute(root: Expression, replacements: Replacements, finish?: (node: Node) => Node): Expression {
  return replaceIn(root, replacements, { finish }) as Expression;
}

/** Null if more than `most` nodes would have to be copied. */
export function substituteWithin(root: Expression, replacements: Replacements, most: number): Expression | null {
  return replaceIn(root, replacements, { most });
}

/** The same code, in which none of `avoided` is bound by the root's own declarations or statements. */
export function renameApart<E extends Expression>(root: E, avoided: VariableSet, most: number): E | null {
  return replaceIn(root, new Map(), { avoided, most }) as E | null;
}

interface Options {
  /** Binders of these are renamed, as are those that would capture a replacement. */
  readonly avoided?: VariableSet;
  readonly most?: number;
  readonly finish?: ((node: Node) => Node) | undefined;
}

/** Of the variables that are to change, those that mean what they did at the root, and those under a renamed binder. */
interface Changing {
  readonly replaced: VariableSet;
  readonly renamed: VariableSet;
}

function replaceIn(root: Expression, replacements: Replacements, options: Options): Expression | null {
  const { most = Number.POSITIVE_INFINITY, finish } = options;
  let avoided = options.avoided ?? null;
  let replaced: VariableSet = null;
  for (const [variable, replacement] of replacements) {
    replaced = union(replaced, singleton(variable));
    avoided = union(avoided, freeIn(replacement));
  }

  const fresh = new Map<Variable, Variable>();
  const freshFor = (variable: Variable): Variable => {
    const made = fresh.get(variable) ?? { ...variable };
    fresh.set(variable, made);
    return made;
  };
  const bind = (outer: Changing, variable: Variable): Changing => ({
    replaced: without(outer.replaced, variable),
    renamed: has(avoided, variable) ? union(outer.renamed, singleton(variable)) : outer.renamed,
  });

  const open: { readonly node: Node; changing: Changing }[] = [];
  const atRoot: Changing = { replaced, renamed: null };
  let copied = 0;
  let codePatterns = 0;

  const pass = (child: Node): void => {
    const parent = open.at(-1);
    if (parent) parent.changing = boundAfter(child, parent.node).reduce(bind, parent.changing);
  };

  /** What stands for a node that need not be entered. */
  const shortcut = (node: Node, changing: Changing): Node | undefined => {
    if (node.kind === "variablePattern") {
      return has(avoided, node.variable) ? { ...node, variable: freshFor(node.variable) } : node;
    }
    if (node.kind === "variable") {
      if (has(changing.renamed, node.variable)) return { ...node, variable: freshFor(node.variable) };
      return has(changing.replaced, node.variable) ? replacements.get(node.variable) : node;
    }
    // A binder is renamed together with its scope, so the way to one must be followed even if nothing else changes.
    if (codePatterns > 0 || (node === root && options.avoided) || leadsToBinder(node)) return undefined;
    const free = freeIn(node);
    const changes = overlap(free, changing.replaced) || overlap(free, changing.renamed);
    return changes && ++copied <= most ? undefined : node;
  };

  const result = rewrite(root, {
    enter(node) {
      const changing = open.at(-1)?.changing ?? atRoot;
      const done = shortcut(node, changing);
      if (done) pass(node);
      else {
        open.push({ node, changing: boundThroughout(node).reduce(bind, changing) });
        if (node.kind === "codePattern") codePatterns++;
      }
      return done;
    },
    leave(rebuilt, original) {
      open.pop();
      pass(original);
      if (original.kind === "codePattern") codePatterns--;
      if (rebuilt === original) return original;
      const node = withNamedOperator(rebuilt);
      return finish && codePatterns === 0 ? finish(node) : node;
    },
  });
  return copied > most ? null : result;
}

const BINDING_KINDS = new Set<Node["kind"]>(["val", "valueBinding", "fun", "functionBinding", "local", "statement"]);

function leadsToBinder({ kind }: Node): boolean {
  return BINDING_KINDS.has(kind) || kind.endsWith("Pattern");
}

/** Only a name can be written between its operands. */
export function withNamedOperator(node: Node): Node {
  if (node.kind !== "infix" || ["variable", "persistent", "constructor"].includes(node.operator.kind)) return node;
  const { operator, left, right, span } = node;
  return { kind: "apply", span, callee: operator, argument: { kind: "tuple", span, items: [left, right] } };
}
