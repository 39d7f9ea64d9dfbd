// Which names a tree reads and binds in the scope that it is placed in.

import { FIELDS_IN_SOURCE_ORDER, fieldValue, type Node, type NodeOf, STD_ASSIGN } from "./nodes";
import { walk } from "./traverse";

export interface Variables {
  readonly free: ReadonlySet<string>;
  /** In source order. */
  readonly bound: ReadonlySet<string>;
  /** Those of `bound` that an import binds. */
  readonly imported: ReadonlySet<string>;
}

/** What a function makes of the names in it. */
export interface FunctionVariables {
  /** Parameters first. */
  readonly locals: ReadonlySet<string>;
  /** What it takes from the scopes around it. */
  readonly free: ReadonlySet<string>;
  /** Names, as its body spells them, that functions inside it take from it or through it. */
  readonly captured: ReadonlySet<string>;
  readonly imported: ReadonlySet<string>;
  /** Whether an `exbi` in it reads the `self` of a function further out. That is no mention of the name. */
  readonly needsSelf: boolean;
}

interface QuoteVariables {
  readonly free: readonly string[];
  readonly bound: ReadonlySet<string>;
  /** The expressions of its insertions. */
  readonly inserted: readonly Node[];
}

class Collected {
  readonly free = new Set<string>();
  readonly bound = new Set<string>();
  readonly captured = new Set<string>();
  readonly imported = new Set<string>();
  needsSelf = false;

  /** `depth` counts the functions around, whose own variables are waiting for these. */
  constructor(readonly depth = 0) {}
}

/** Nodes never change, so an answer holds for as long as its function exists. Without it nesting would be quadratic. */
const FUNCTION_VARIABLES = new WeakMap<Node, FunctionVariables>();
const QUOTE_VARIABLES = new WeakMap<Node, QuoteVariables>();

export function variablesOf(node: Node): Variables {
  return variablesOfAll([node]);
}

export function variablesOfAll(nodes: readonly Node[]): Variables {
  const found = new Collected();
  collect(nodes, found, found.bound, false);
  return found;
}

/** The names that the body of a quote binds, its insertions aside. */
export function variablesBoundInQuote(quote: NodeOf<"IQuasi_Quotes">): ReadonlySet<string> {
  return quoteVariables(quote).bound;
}

function quoteVariables(quote: NodeOf<"IQuasi_Quotes">): QuoteVariables {
  const known = QUOTE_VARIABLES.get(quote);
  if (known) return known;
  const found = new Collected();
  collect([quote.body], found, found.bound, true);
  const free = [...found.free].filter((name) => !found.bound.has(name));
  const variables = { free, bound: kept(found.bound), inserted: insertionsOf(quote).map(({ expr }) => expr) };
  QUOTE_VARIABLES.set(quote, variables);
  return variables;
}

/** In a quote, the insertions in a function belong to the scope around the quote. */
export function functionVariables(func: NodeOf<"IFunc_Defn">, depth = 0): FunctionVariables {
  const known = FUNCTION_VARIABLES.get(func);
  if (known) return known;
  if (depth === DEEPEST_RECURSION) settleInnermostFirst(func);
  const inner = new Collected(depth + 1);
  const parameters = func.params.map((param) => (param.kind === "IParam" ? param.var : param));
  for (const name of namesOf([...parameters, func.var_arg])) inner.bound.add(name);
  collect([...func.params, func.body], inner, inner.bound, true);

  const renames = func.renames.filter((rename) => rename.kind === "IRename");
  const nonlocals = namesOf(func.nonlocals);
  const aliases = namesOf(renames.map(({ as_ }) => as_));
  const locals = inner.bound;
  for (const name of [...nonlocals, ...aliases]) locals.delete(name);
  const free = new Set<string>();
  for (const name of inner.free) if (!locals.has(name) && !aliases.includes(name)) free.add(name);
  for (const name of nonlocals) free.add(name);
  for (const { from } of renames) for (const name of variablesOf(from).free) free.add(name);

  const needsSelf = inner.needsSelf && !locals.has("self");
  const variables = {
    locals,
    free: kept(free),
    captured: kept(inner.captured),
    imported: kept(inner.imported),
    needsSelf,
  };
  FUNCTION_VARIABLES.set(func, variables);
  return variables;
}

const DEEPEST_RECURSION = 50;

/** Each answer then finds those of the functions inside it already known, and so needs no more stack. */
function settleInnermostFirst({ body }: NodeOf<"IFunc_Defn">): void {
  const functions: NodeOf<"IFunc_Defn">[] = [];
  walk(body, (node) => {
    if (node.kind === "IFunc_Defn") functions.push(node);
    return true;
  });
  for (const func of functions.reverse()) functionVariables(func);
}

const NO_NAMES: ReadonlySet<string> = new Set();

/** Most are empty, and each lives as long as its function. */
function kept(names: ReadonlySet<string>): ReadonlySet<string> {
  return names.size === 0 ? NO_NAMES : names;
}

/** The insertions that run when this quote is evaluated, in source order. */
function insertionsOf(quote: NodeOf<"IQuasi_Quotes">): NodeOf<"IInsert">[] {
  const insertions: NodeOf<"IInsert">[] = [];
  const search = (root: Node, level: number): void =>
    walk(root, (node) => {
      if (node.kind === "IQuasi_Quotes") {
        if (node.extra_src_infos) search(node.extra_src_infos, level);
        search(node.body, level + 1);
      } else if (node.kind !== "IInsert") return true;
      else if (level === 1) insertions.push(node);
      else search(node.expr, level - 1);
      return false;
    });
  search(quote.body, 1);
  return insertions;
}

function namesOf(nodes: readonly (Node | null)[]): string[] {
  return nodes.filter((node) => node?.kind === "IVar").map(({ name }) => name);
}

/** Assigned names go into `assigned`. Nothing in a class body creates a variable, so there they count as read. */
function collect(roots: readonly Node[], found: Collected, assigned: Set<string>, skipsInsertions: boolean): void {
  const pending = roots.toReversed();
  const visit = (nodes: readonly (Node | null)[]): void => {
    for (let i = nodes.length - 1; i >= 0; i--) if (nodes[i]) pending.push(nodes[i] as Node);
  };
  const assign = (target: Node | null): void => {
    if (target?.kind === "IVar") assigned.add(target.name);
    else if (target) pending.push(target);
  };
  const readFunction = (func: NodeOf<"IFunc_Defn">): void => {
    const { free, needsSelf } = functionVariables(func, found.depth);
    for (const name of free) {
      found.free.add(name);
      found.captured.add(name);
    }
    if (needsSelf) {
      found.needsSelf = true;
      found.captured.add("self");
    }
  };
  const readClass = ({ metaclass_, supers, fields }: NodeOf<"IClass_Defn">, inField: boolean): void => {
    const header = metaclass_ ? [metaclass_, ...supers] : supers;
    collect(header, found, inField ? found.free : assigned, skipsInsertions);
    for (const field of fields) {
      if (field.kind === "IFunc_Defn") readFunction(field);
      else if (field.kind === "IClass_Defn") readClass(field, true);
      else collect([field.kind === "IAssignment" ? field.expr : field], found, found.free, skipsInsertions);
    }
  };
  // In a class body a named function or class assigns nothing at all.
  const define = (name: Node | null): void => {
    if (assigned !== found.free) assign(name);
  };

  for (let node = pending.pop(); node; node = pending.pop()) {
    switch (node.kind) {
      case "IVar":
        found.free.add(node.name);
        break;
      case "IModule_Lookup":
        visit(node.names.filter((part, index) => index === 0 || part.kind !== "IVar"));
        break;
      case "IAssignment":
        pending.push(node.expr);
        if (node.type !== STD_ASSIGN) for (const name of namesOf(node.targets)) found.free.add(name);
        for (const target of node.targets) assign(target);
        break;
      case "IImport":
        assigned.add(node.var_name);
        if (assigned === found.bound) found.imported.add(node.var_name);
        break;
      case "ICatch":
        visit([node.expr, node.body]);
        assign(node.var);
        break;
      case "IParam":
        visit([node.default]);
        assign(node.var);
        break;
      case "IRename":
        pending.push(node.from);
        break;
      case "IEXBI":
        found.needsSelf = true;
        pending.push(node.target);
        break;
      case "IFunc_Defn":
        define(node.name);
        readFunction(node);
        break;
      case "IClass_Defn":
        define(node.name);
        readClass(node, false);
        break;
      case "IQuasi_Quotes": {
        const { free, inserted } = quoteVariables(node);
        for (const name of free) found.free.add(name);
        visit([node.extra_src_infos, ...inserted]);
        break;
      }
      case "IInsert":
        if (!skipsInsertions) pending.push(node.expr);
        break;
      default: {
        const fields = FIELDS_IN_SOURCE_ORDER[node.kind];
        for (let f = fields.length - 1; f >= 0; f--) {
          const held = fieldValue(node, fields[f]);
          if (fields[f].many) visit(held as readonly Node[]);
          else if (typeof held === "object" && held !== null) pending.push(held as Node);
        }
      }
    }
  }
}
