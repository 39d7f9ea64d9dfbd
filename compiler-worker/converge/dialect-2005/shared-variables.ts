// A quote inside an insertion sees the variables of the quote around it (§3.1). Each such variable's tree is made before
// the outer quote is evaluated, and both quotes insert it:
//
//     [| func (x): $<<f([| x |])>> |]     (v := [| x := 0 |].targets[0]) & [| func ($<<v>>): $<<f([| $<<v>> |])>> |]
//
// So every evaluation of the outer quote still has a fresh name of its own, also in a recursion.

import { entryFunction } from "../expand/temporary-module";
import { INSERT_CAPTURING, type Node, type NodeOf, STD_ASSIGN, sequence, variable } from "../itree/nodes";
import { holdsVariable, type Place, rewrite, walk } from "../itree/traverse";
import { functionVariables, variablesBoundInQuote, variablesOf } from "../itree/variables";

type Quote = NodeOf<"IQuasi_Quotes">;

const ZERO: Node = { kind: "IInt", src: null, val: 0 };
const NAME_MAKERS = new WeakSet<Node>();

/** Whether this is one of the quotes that are added only to make a fresh name. */
export function isNameMaker(quote: Quote): boolean {
  return NAME_MAKERS.has(quote);
}

export function shareQuotedVariables(module: NodeOf<"IModule">): NodeOf<"IModule"> {
  let count = 0;
  const share = <T extends Node>(root: T, outer: Place | null): T =>
    rewrite(
      root,
      {
        enter(node, place) {
          if (node.kind !== "IQuasi_Quotes") return undefined;
          const holders = new Map([...sharedNames(node)].map((name) => [name, `${name}$${count++}`]));
          const quote = holders.size > 0 ? insertingHolders(node, holders) : node;
          const body = share(quote.body, {
            parent: quote,
            field: { name: "body", holds: "block" },
            index: 0,
            outer: place,
          });
          const done = body === quote.body ? quote : { ...quote, body };
          return holders.size > 0 ? afterMakingNames(done, holders, place) : done;
        },
      },
      outer,
    );
  return share(module, null);
}

/** The innermost quote or quoted function that binds the variable, among those at its own level of quotation. */
function binderOf(
  name: string,
  place: Place | null,
): { readonly quote: Node; readonly crossesInsertion: boolean } | null {
  let level = 0;
  let crossesInsertion = false;
  let isBound = false;
  for (let at = place; at; at = at.outer) {
    const { parent, field } = at;
    if (parent.kind === "IInsert") {
      level++;
      crossesInsertion = true;
    } else if (parent.kind === "IFunc_Defn") {
      isBound ||= level === 0 && field.name !== "name" && functionVariables(parent).locals.has(name);
    } else if (parent.kind === "IQuasi_Quotes" && field.holds === "block") {
      const binds = level-- === 0 && (isBound || ownVariables(parent).has(name));
      if (binds) return { quote: parent, crossesInsertion };
    }
  }
  return null;
}

const OWN_VARIABLES = new WeakMap<Quote, ReadonlySet<string>>();

/** Assigning a variable makes it the quote's own (§3.6), but one that is only ever updated has its value from outside. */
function ownVariables(quote: Quote): ReadonlySet<string> {
  const known = OWN_VARIABLES.get(quote);
  if (known) return known;
  const bound = variablesBoundInQuote(quote);
  const own = new Set<string>();
  walk(quote.body, (node, place) => {
    if (node.kind === "IVar" && bound.has(node.name) && place && initialises(node.name, place)) own.add(node.name);
    const isElsewhere = place?.parent.kind === "IFunc_Defn" && place.field.name !== "name";
    return !isElsewhere && node.kind !== "IInsert" && node.kind !== "IQuasi_Quotes";
  });
  for (const name of variablesOf(quote.body).imported) own.add(name);
  OWN_VARIABLES.set(quote, own);
  return own;
}

function initialises(name: string, { parent, field }: Place): boolean {
  if (parent.kind !== "IAssignment") return field.holds === "name";
  if (field.holds !== "target" || parent.type !== STD_ASSIGN) return false;
  // An insertion's own code is at another level, and a function's runs later, so what they read does not count.
  const expr = rewrite(parent.expr, {
    enter: ({ kind }) => (kind === "IInsert" || kind === "IFunc_Defn" ? ZERO : undefined),
  });
  return !variablesOf(expr).free.has(name);
}

/** The variables of a quote that the quotes in its insertions use. An import's name cannot be inserted. */
function sharedNames(quote: Quote): Set<string> {
  const names = new Set<string>();
  const imported: string[] = [];
  if (!holdsQuote(quote.body)) return names;
  walk(quote, (node, place) => {
    if (node.kind === "IImport") imported.push(node.var_name);
    if (node.kind !== "IVar" || !holdsVariable(place)) return true;
    const binder = binderOf(node.name, place);
    if (binder?.quote === quote && binder.crossesInsertion) names.add(node.name);
    return true;
  });
  for (const name of imported) names.delete(name);
  return names;
}

function holdsQuote(root: Node): boolean {
  let found = false;
  walk(root, ({ kind }) => {
    found ||= kind === "IQuasi_Quotes";
    return !found;
  });
  return found;
}

function insertingHolders(quote: Quote, holders: ReadonlyMap<string, string>): Quote {
  return rewrite(quote, {
    enter(node, place) {
      if (node.kind !== "IVar") return undefined;
      const { name, src } = node;
      const holder = holders.get(name);
      if (!holder || !holdsVariable(place) || binderOf(name, place)?.quote !== quote) return node;
      return { kind: "IInsert", src, type: INSERT_CAPTURING, expr: variable(holder, src) };
    },
  });
}

function afterMakingNames(quote: Quote, holders: ReadonlyMap<string, string>, place: Place | null): Node {
  const { src } = quote;
  const assign = (name: string, expr: Node): Node => ({
    kind: "IAssignment",
    src: null,
    type: STD_ASSIGN,
    targets: [variable(name, null)],
    expr,
  });
  const making = [...holders].map(([name, holder]) => {
    const binding: Node = { ...quote, body: sequence([assign(name, ZERO)], null), extra_src_infos: null };
    NAME_MAKERS.add(binding);
    const target: Node = { kind: "ISlot_Lookup", src, target: binding, slot_name: "targets" };
    return assign(holder, { kind: "IGet", src, target, index: ZERO });
  });
  const whole: Node = { kind: "IConjunction", src, exprs: [...making, quote] };
  if (isInFunction(place)) return whole;
  // Elsewhere a holder would be a definition of the module or, in a class body, nothing at all.
  const target = { ...entryFunction("", [{ kind: "IReturn", src, expr: whole }], src), name: null };
  return { kind: "IApplication", src, target, args: [] };
}

function isInFunction(place: Place | null): boolean {
  for (let at = place; at; at = at.outer) {
    const { kind } = at.parent;
    if (kind === "IFunc_Defn" || kind === "IClass_Defn" || kind === "IInsert") return kind === "IFunc_Defn";
  }
  return false;
}
