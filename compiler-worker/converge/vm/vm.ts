import type { Phase } from "../../api";
import type { Host } from "../../source/host";
import type { ModuleCode } from "../bytecode/code";
import type { CompilerServices } from "../expand/compiler-services";
import { MAX_REENTRY_DEPTH } from "../limits";
import { bootstrap } from "../runtime/builtins/bootstrap";
import { exception, MESSAGES, stackOverflowError } from "../runtime/errors";
import type { Module, ModuleIdentity } from "../runtime/module";
import { NativeModule, type NativeModuleSpec } from "../runtime/native-module";
import type { Choice, Result, Value } from "../runtime/values";
import { Frame } from "./frame";
import { interpret } from "./interpreter";
import { Machine, type Tiers } from "./machine";
import { PackageModule, SourceModule } from "./modules";
import { asRaised } from "./operations";
import { Translator } from "./translator/translator";

/** What any world can make a module from. */
export type Loaded = { readonly identity: ModuleIdentity } & (
  | { readonly kind: "source"; readonly code: ModuleCode }
  | { readonly kind: "native"; readonly spec: NativeModuleSpec }
  /** The id of each entry, by name. */
  | { readonly kind: "package"; readonly entries: ReadonlyMap<string, string> }
);

export interface Loader {
  /** Compiles the module if need be. */
  load(moduleId: string): Loaded | undefined;
}

/** One world, and the means to run code in it. */
export class Vm extends Machine {
  readonly tiers: Tiers | null;
  private reentryDepth = 0;

  constructor(
    host: Host,
    compiler: CompilerServices,
    private readonly loader: Loader,
    phase: Phase,
  ) {
    let translator: Translator | null = null;
    const write: Host["write"] = (stream, text) => {
      host.write(stream, text);
      translator?.wrote();
    };
    super({ ...host, write }, compiler);
    if (host.vmMode !== "interpret") translator = new Translator(this, host.vmMode, phase);
    this.tiers = translator;
    bootstrap(this);
    compiler.dialect.library?.furnish(this);
  }

  call(callee: Value, args: Value[]): Result {
    const { top, depth } = this.stack;
    const native = top?.native ?? null;
    this.descend();
    try {
      const entered = this.enter(callee, args);
      if (!(entered instanceof Frame)) return entered;
      return this.tiers?.takesCall(entered) ? this.tiers.call(entered) : interpret(this, entered);
    } catch (thrown) {
      // Built-in code may catch this and go on, so the stack must be as it was.
      const escaping = depth > 0 ? (asRaised(this, thrown) ?? thrown) : thrown;
      if (top) top.native = native;
      this.stack.depth = depth;
      throw escaping;
    } finally {
      this.reentryDepth--;
    }
  }

  interpret(frame: Frame): Result {
    return interpret(this, frame);
  }

  start(callee: Value, args: Value[]): Choice {
    const begun = this.begin(callee, args);
    return begun instanceof Frame ? { resume: () => this.resume(begun) } : begun;
  }

  findModule(id: string): Module | undefined {
    const known = this.modules.get(id);
    if (known) return known;
    const loaded = this.loader.load(id);
    if (!loaded) return undefined;
    const module = this.modules.get(id) ?? this.makeModule(loaded);
    this.modules.set(id, module);
    return module;
  }

  importModule(id: string): Module {
    const module = this.findModule(id);
    if (!module) throw exception(this, "Import_Exception", MESSAGES.import(id));
    return module.initialise();
  }

  private makeModule(loaded: Loaded): Module {
    switch (loaded.kind) {
      case "source":
        return new SourceModule(this, loaded.identity, loaded.code);
      case "native":
        return new NativeModule(this, loaded.identity, loaded.spec);
      case "package":
        return new PackageModule(this, loaded.identity, loaded.entries);
    }
  }

  private resume(frame: Frame): Result {
    if (frame.finished) return undefined;
    this.descend();
    try {
      return interpret(this, frame);
    } finally {
      this.reentryDepth--;
    }
  }

  private descend(): void {
    if (this.reentryDepth >= MAX_REENTRY_DEPTH) throw stackOverflowError(this, "reentry");
    this.reentryDepth++;
  }
}
