import type { SourceFile } from "../../source/source-file";
import type { Runtime } from "./runtime";
import { type Cell, LazySlotsObject, type Result, type Value } from "./values";

export interface ModuleIdentity {
  readonly id: string;
  readonly name: string;
  readonly srcPath: string;
  /** Null for a package, and for a module written in TypeScript. */
  readonly file: SourceFile | null;
}

/** One module in one run. Subclasses say where its definitions come from. */
export abstract class Module extends LazySlotsObject {
  private state: "new" | "running" | "ready" = "new";

  constructor(
    runtime: Runtime,
    readonly identity: ModuleIdentity,
  ) {
    super(runtime.classes.Module);
  }

  abstract definitionNames(): Iterable<string>;
  abstract findDefinition(name: string): Cell | undefined;
  protected abstract runBody(): void;

  /** Runs the body unless it has run or is running. If it raises, the next import runs it afresh. */
  initialise(): this {
    if (this.state !== "new") return this;
    this.state = "running";
    try {
      this.runBody();
    } catch (thrown) {
      this.state = "new";
      throw thrown;
    }
    this.state = "ready";
    return this;
  }

  override findOwnSlot(runtime: Runtime, name: string): Result {
    return this.definitionInSlot(runtime, name)?.value ?? super.findOwnSlot(runtime, name);
  }

  override setOwnSlot(runtime: Runtime, name: string, value: Value): void {
    const cell = this.definitionInSlot(runtime, name);
    if (cell) cell.value = value;
    else super.setOwnSlot(runtime, name, value);
  }

  private definitionInSlot(runtime: Runtime, name: string): Cell | undefined {
    return runtime.compiler.dialect.definitionsAreSlots ? this.findDefinition(name) : undefined;
  }

  protected initialSlots(runtime: Runtime): Map<string, Value> {
    const { id, name, srcPath } = this.identity;
    return new Map<string, Value>([
      ["name", runtime.admitText(name)],
      ["container", runtime.null],
      ["src_path", runtime.admitText(srcPath)],
      ["mod_id", runtime.admitText(id)],
    ]);
  }
}
