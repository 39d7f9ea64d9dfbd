// Simple types with unknowns. They share their parts and can be as deep as a program is long, so no walk recurses.

export type Type = string | Arrow | Unknown;

export interface Arrow {
  readonly from: Type;
  readonly to: Type;
}

export interface Unknown {
  solution: Type | null;
  /** The named types that it may turn out to be, or null if it may be anything. */
  among: readonly string[] | null;
}

export function unknown(among: readonly string[] | null = null): Unknown {
  return { solution: null, among };
}

export function isArrow(type: Type): type is Arrow {
  return typeof type !== "string" && "from" in type;
}

function isUnknown(type: Type): type is Unknown {
  return typeof type !== "string" && "solution" in type;
}

export function resolve(type: Type): Type {
  let end = type;
  while (isUnknown(end) && end.solution !== null) end = end.solution;
  // Shortening the chain keeps a long run of unifications from taking quadratic time.
  for (let link = type; isUnknown(link) && link.solution !== null; ) {
    const next = link.solution;
    link.solution = end;
    link = next;
  }
  return end;
}

export type Clash = "different" | "circular";

/** Makes two types the same, or says why it cannot. */
export function unify(first: Type, second: Type, tick: () => void): Clash | null {
  const pending = [[first, second]];
  let matched: Map<Arrow, Set<Arrow>> | undefined;
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    tick();
    const [a, b] = pair.map(resolve);
    if (a === b) continue;
    if (isArrow(a) && isArrow(b)) {
      matched ??= new Map();
      const partners = matched.get(a) ?? new Set();
      if (!partners.has(b)) pending.push([a.to, b.to], [a.from, b.from]);
      matched.set(a, partners.add(b));
      continue;
    }
    const clash = isUnknown(a) ? solve(a, b, tick) : isUnknown(b) ? solve(b, a, tick) : "different";
    if (clash) return clash;
  }
  return null;
}

function solve(variable: Unknown, type: Type, tick: () => void): Clash | null {
  const { among } = variable;
  if (isUnknown(type)) {
    const shared = among && type.among ? among.filter((name) => type.among?.includes(name)) : (among ?? type.among);
    if (shared?.length === 0) return "different";
    type.among = shared;
  } else if (among && (isArrow(type) || !among.includes(type))) return "different";
  else if (isArrow(type) && occurs(variable, type, tick)) return "circular";
  variable.solution = type;
  return null;
}

function occurs(variable: Unknown, type: Arrow, tick: () => void): boolean {
  const reached = new Set<Type>([type]);
  for (const each of reached) {
    tick();
    if (isArrow(each)) reached.add(resolve(each.from)).add(resolve(each.to));
  }
  return reached.has(variable);
}

const MOST_ARROWS_SHOWN = 40;
const LETTERS = "αβγδεζηθ";

/** Gives a function that writes types, and calls each unknown by the same letter throughout. */
export function typeWriter(): (type: Type) => string {
  const letters = new Map<Unknown, string>();
  let arrows = 0;
  function write(given: Type, bracketed: boolean): string {
    const type = resolve(given);
    if (typeof type === "string") return type;
    if (isArrow(type)) {
      if (++arrows > MOST_ARROWS_SHOWN) return "…";
      const text = `${write(type.from, true)} -> ${write(type.to, false)}`;
      return bracketed ? `(${text})` : text;
    }
    const { size } = letters;
    const letter = letters.get(type) ?? LETTERS[size % LETTERS.length] + "'".repeat(size / LETTERS.length);
    letters.set(type, letter);
    return letter;
  }
  return (type) => {
    arrows = 0;
    const resolved = resolve(type);
    return isUnknown(resolved) && resolved.among ? choiceOf(resolved.among) : write(resolved, false);
  };
}

function choiceOf(names: readonly string[]): string {
  const choices = [...new Set(names.map((name) => (name.startsWith("Tag_") ? "a tag" : name)))];
  return choices.length === 1 ? choices[0] : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}
