export interface ModuleDoc {
  /** Its key in the catalogue: `Stdlib::XML::Nodes`. */
  readonly id: string;
  /** As an import writes it: `XML::Nodes`. */
  readonly name: string;
  readonly summary: string;
  readonly definitions: readonly DefinitionDoc[];
}

export interface DefinitionDoc {
  readonly kind: "function" | "generator" | "class" | "value";
  readonly name: string;
  /** For a method, without `self`. For a class or a value, just its name. */
  readonly signature: string;
  readonly summary: string;
  /** A class's own methods. Empty for the other kinds. */
  readonly methods: readonly DefinitionDoc[];
}
