// Definitions that plain source may need beside the module's own. Each is added when it is first used.

import { SourceFile } from "../../../source/source-file";
import type { Node } from "../../itree/nodes";
import { parseModule } from "../../syntax/parse";
import { named } from "./build";
import type { LegalNames } from "./legal-names";

/** Neither `M::x` nor a call is a target, but an index is one, of every kind of assignment. */
const indexer = (owner: string, getter: string, setter: string): string => `
class NAME:
  func init(self, ${owner}):
    self.${owner} := ${owner}
  func get(self, name):
    return self.${owner}.${getter}(name)
  func set(self, name, value):
    self.${owner}.${setter}(name, value)
    return value
`;

const SOURCES = {
  Definitions: indexer("module", "get_defn", "set_defn"),
  Slots: indexer("object", "get_slot", "set_slot"),
  // The number in a fresh name depends on every splice before it, but its place in its module does not.
  generated_name: `
func NAME(module, position):
  for name := module.defn_names() & name.prefixed_by("$$"):
    if position == 0:
      return name
    position -= 1
`,
  // `exbi` takes only an identifier, so the field is put in a class of its own under one.
  field_holder: `
func NAME(class_, name):
  class Holder:
    field := class_.get_field(name)
  return Holder
`,
  copy_field: `
func NAME(class_, from, to):
  class_.set_field(to, class_.get_field(from))
  return class_
`,
} as const;

export class SupportCode {
  readonly definitions: Node[] = [];
  private readonly variables = new Map<string, Node>();

  constructor(private readonly names: LegalNames) {}

  /** The variable that holds it. */
  use(wanted: keyof typeof SOURCES): Node {
    const known = this.variables.get(wanted);
    if (known) return known;
    const variable = named(this.names.claim(wanted));
    const file = new SourceFile("", "", SOURCES[wanted].replace("NAME", variable.name));
    this.definitions.push(...parseModule(file, "", "").tree.defns);
    this.variables.set(wanted, variable);
    return variable;
  }
}
