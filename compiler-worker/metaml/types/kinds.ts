import { Walk } from "./limits";

/** What sort of thing a type expression is: a type (`*`), or a type constructor such as `list` (`* -> *`). */
export type Kind =
  | { readonly form: "type" }
  | { readonly form: "constructor"; readonly from: Kind; readonly to: Kind }
  | { readonly form: "unknown"; solution: Kind | null };

export const STAR: Kind = { form: "type" };

export function constructorKind(from: Kind, to: Kind): Kind {
  return { form: "constructor", from, to };
}

export function unknownKind(): Kind {
  return { form: "unknown", solution: null };
}

/** The last parameter is applied first: `('a,'b) t` is `'a ('b t)` (§7.1). */
export function kindTaking(parameters: readonly Kind[], result: Kind = STAR): Kind {
  return parameters.reduce((to, from) => constructorKind(from, to), result);
}

export function resolveKind(kind: Kind): Kind {
  let found = kind;
  while (found.form === "unknown" && found.solution) found = found.solution;
  return found;
}

export function unifyKinds(first: Kind, second: Kind): boolean {
  if (first === second) return true;
  const walk = new Walk();
  const pairs = [[first, second]];
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    walk.visit(0);
    const [a, b] = pair.map(resolveKind);
    if (a === b) continue;
    if (a.form === "unknown") {
      if (unknownsIn(b).includes(a)) return false;
      a.solution = b;
    } else if (b.form === "unknown") pairs.push([b, a]);
    else if (a.form === "constructor" && b.form === "constructor") pairs.push([a.from, b.from], [a.to, b.to]);
    else return false;
  }
  return true;
}

/** What nothing has decided is a plain type. */
export function settleKind(kind: Kind): void {
  for (const unknown of unknownsIn(kind)) unifyKinds(unknown, STAR);
}

function unknownsIn(kind: Kind): Kind[] {
  const parts = new Set([resolveKind(kind)]);
  for (const part of parts) {
    if (part.form === "constructor") parts.add(resolveKind(part.from)).add(resolveKind(part.to));
  }
  return [...parts].filter((part) => part.form === "unknown");
}

/** The kinds of the arguments that it takes, the first to be applied first. */
export function parameterKinds(kind: Kind): Kind[] {
  const parameters: Kind[] = [];
  for (let rest = resolveKind(kind); rest.form === "constructor"; rest = resolveKind(rest.to)) {
    parameters.push(rest.from);
  }
  return parameters;
}

export function showKind(kind: Kind, depth = 0): string {
  if (depth > 8) return "…";
  const parameters = parameterKinds(kind).map((parameter) =>
    resolveKind(parameter).form === "constructor" ? `(${showKind(parameter, depth + 1)})` : "*",
  );
  return [...parameters, "*"].join(" -> ");
}
