import type { ModuleCode } from "../bytecode/code";
import { IMPLICIT_DEFINITIONS } from "../itree/scopes";
import { Module, type ModuleIdentity } from "../runtime/module";
import type { Runtime } from "../runtime/runtime";
import { Cell, type Result } from "../runtime/values";
import { Closure, type CodeModule, Routine } from "./closure";

export class SourceModule extends Module implements CodeModule {
  readonly globals: readonly Cell[];
  private readonly definitions: ReadonlyMap<string, Cell>;

  constructor(
    private readonly runtime: Runtime,
    identity: ModuleIdentity,
    private readonly code: ModuleCode,
    /** For code that a splice evaluates: the temporary module, which stands in for the one being compiled. */
    private readonly standIn: Module | null = null,
  ) {
    super(runtime, identity);
    this.definitions = new Map(code.globals.map((name) => [name, new Cell(undefined)]));
    this.globals = [...this.definitions.values()];
  }

  definitionNames(): Iterable<string> {
    return this.definitions.keys();
  }

  findDefinition(name: string): Cell | undefined {
    return this.definitions.get(name);
  }

  load(moduleId: string): Module {
    return moduleId === this.standIn?.identity.id ? this.standIn : this.runtime.importModule(moduleId);
  }

  protected runBody(): void {
    const { runtime } = this;
    this.globals[IMPLICIT_DEFINITIONS.indexOf("null")].value = runtime.null;
    this.globals[IMPLICIT_DEFINITIONS.indexOf("self_module")].value = this;
    runtime.call(new Closure(runtime, new Routine(runtime, this.code.body, this), []), []);
  }
}

/** A folder. Each entry is compiled and run when it is first looked up. */
export class PackageModule extends Module {
  private readonly entries: ReadonlyMap<string, Cell>;

  constructor(runtime: Runtime, identity: ModuleIdentity, entryIds: ReadonlyMap<string, string>) {
    super(runtime, identity);
    this.entries = new Map([...entryIds].map(([name, id]) => [name, new PackageEntry(runtime, id)]));
  }

  definitionNames(): Iterable<string> {
    return this.entries.keys();
  }

  findDefinition(name: string): Cell | undefined {
    return this.entries.get(name);
  }

  protected runBody(): void {}
}

class PackageEntry implements Cell {
  private assigned: Result;

  constructor(
    private readonly runtime: Runtime,
    private readonly moduleId: string,
  ) {}

  get value(): Result {
    return this.assigned ?? this.runtime.importModule(this.moduleId);
  }

  set value(value: Result) {
    this.assigned = value;
  }
}
