import { bindersOf } from "./traverse";
import type { Constructor, Declaration, Fixity, TypeName, Variable } from "./tree";

/** What the names mean at one place in a program. It never changes: each `with…` gives a new one. */
export class Scope {
  static readonly EMPTY = new Scope(null, null, null);

  private constructor(
    private readonly values: Layer<Variable | Constructor> | null,
    private readonly types: Layer<TypeName> | null,
    private readonly fixities: Layer<Fixity | null> | null,
  ) {}

  value(name: string): Variable | Constructor | undefined {
    return find(this.values, name);
  }

  type(name: string): TypeName | undefined {
    return find(this.types, name);
  }

  fixity(name: string): Fixity | null {
    return find(this.fixities, name) ?? null;
  }

  valueNames(): string[] {
    return namesIn(this.values);
  }

  typeNames(): string[] {
    return namesIn(this.types);
  }

  withValues(values: Iterable<Variable | Constructor>): Scope {
    return new Scope(extend(this.values, byName(values)), this.types, this.fixities);
  }

  withTypes(types: Iterable<TypeName>): Scope {
    return new Scope(this.values, extend(this.types, byName(types)), this.fixities);
  }

  withFixity(names: readonly string[], fixity: Fixity | null): Scope {
    return new Scope(this.values, this.types, extend(this.fixities, new Map(names.map((name) => [name, fixity]))));
  }

  /** With all that a declaration binds for the code that follows it. */
  withDeclaration(declaration: Declaration): Scope {
    switch (declaration.kind) {
      case "val":
      case "fun":
        return this.withValues(bindersOf(declaration).map(({ variable }) => variable));
      case "local":
        return declaration.declarations.reduce<Scope>((scope, inner) => scope.withDeclaration(inner), this);
      case "datatype": {
        const names = declaration.datatypes.map(({ name }) => name);
        return this.withTypes(names).withValues(names.flatMap(({ constructors }) => constructors));
      }
      case "type":
        return this.withTypes(declaration.abbreviations.map(({ name }) => name));
      case "exception": {
        const named = byName<Variable | Constructor>(declaration.exceptions.map(({ con }) => con));
        for (const { name, con } of declaration.aliases ?? []) named.set(name, con);
        return new Scope(extend(this.values, named), this.types, this.fixities);
      }
      case "fixity":
        return this.withFixity(declaration.names, declaration.fixity);
    }
  }
}

/** Layers are merged as they come to be of a size, so a name is found in a logarithmic number of steps. */
interface Layer<T> {
  readonly entries: ReadonlyMap<string, T>;
  readonly outer: Layer<T> | null;
  /** The same bindings in fewer layers, kept because one scope may be extended many times. */
  merged?: Layer<T>;
}

function extend<T>(outer: Layer<T> | null, entries: ReadonlyMap<string, T>): Layer<T> | null {
  return entries.size === 0 ? outer : { entries, outer: outer && merged(outer) };
}

function merged<T>(layer: Layer<T>): Layer<T> {
  if (!layer.merged) {
    let { entries, outer } = layer;
    for (; outer && outer.entries.size <= entries.size; outer = outer.outer) {
      entries = new Map([...outer.entries, ...entries]);
    }
    layer.merged = { entries, outer };
  }
  return layer.merged;
}

function find<T>(innermost: Layer<T> | null, name: string): T | undefined {
  for (let layer = innermost; layer; layer = layer.outer) {
    const found = layer.entries.get(name);
    if (found !== undefined) return found;
  }
  return undefined;
}

function namesIn<T>(innermost: Layer<T> | null): string[] {
  const names = new Set<string>();
  for (let layer = innermost; layer; layer = layer.outer) for (const name of layer.entries.keys()) names.add(name);
  return [...names];
}

function byName<T extends { readonly name: string }>(items: Iterable<T>): Map<string, T> {
  return new Map(Array.from(items, (item) => [item.name, item]));
}
