// Modules and classes written in TypeScript, as constant descriptions from which each world makes its own.

import { Class, type Layout } from "./class";
import { Module, type ModuleIdentity } from "./module";
import { NativeFunc, type NativeSpec } from "./native";
import type { Runtime } from "./runtime";
import { Cell, type Value } from "./values";

export interface NativeModuleSpec {
  readonly summary: string;
  /** Made in this order when the module is first imported. */
  readonly definitions: readonly (NativeSpec | ValueSpec)[];
}

export interface ValueSpec {
  readonly name: string;
  readonly summary: string;
  /** Present for a class, so that its methods can be documented. */
  readonly methods?: readonly NativeSpec[];
  make(runtime: Runtime, module: Module): Value;
}

export function value(name: string, summary: string, make: ValueSpec["make"]): ValueSpec {
  return { name, summary, make };
}

export interface ClassOptions {
  /** `Object` if left out. */
  readonly parent?: (runtime: Runtime, module: Module) => Class;
  /** The parent's if left out. */
  readonly layout?: Layout;
  readonly methods?: readonly NativeSpec[];
}

export function nativeClass(name: string, summary: string, options: ClassOptions): ValueSpec {
  const methods = options.methods ?? [];
  const make = (runtime: Runtime, module: Module): Class => {
    const parent = options.parent?.(runtime, module) ?? runtime.classes.Object;
    const cls = new Class(runtime.classes.Class, name, module, [parent], options.layout ?? parent.layout);
    addMethods(runtime, cls, methods);
    return cls;
  };
  return { name, summary, methods, make };
}

export function addMethods(runtime: Runtime, cls: Class, methods: readonly NativeSpec[]): void {
  for (const method of methods) cls.setField(method.name, new NativeFunc(runtime, method, cls));
}

export class NativeModule extends Module {
  private readonly cells: Map<string, Cell>;
  private readonly originals = new Map<string, Value>();

  constructor(
    private readonly runtime: Runtime,
    identity: ModuleIdentity,
    private readonly spec: NativeModuleSpec,
  ) {
    super(runtime, identity);
    this.cells = new Map(spec.definitions.map(({ name }) => [name, new Cell(undefined)]));
  }

  definitionNames(): Iterable<string> {
    return this.cells.keys();
  }

  findDefinition(name: string): Cell | undefined {
    return this.cells.get(name);
  }

  /** The class that the module made under this name, whatever a program has since assigned. */
  definedClass(name: string): Class {
    const cls = this.originals.get(name);
    if (!(cls instanceof Class)) throw new Error(`${this.identity.id} defines no class ${name}`);
    return cls;
  }

  protected runBody(): void {
    for (const definition of this.spec.definitions) {
      const made =
        "make" in definition ? definition.make(this.runtime, this) : new NativeFunc(this.runtime, definition, this);
      this.originals.set(definition.name, made);
      (this.cells.get(definition.name) as Cell).value = made;
    }
  }
}

/** A class of a native module, which is imported if need be. */
export function libraryClass(runtime: Runtime, moduleId: string, name: string): Class {
  const module = runtime.importModule(moduleId);
  if (!(module instanceof NativeModule)) throw new Error(`${moduleId} is not a native module`);
  return module.definedClass(name);
}
