import type { Host } from "../../source/host";
import type { SrcInfos } from "../../source/src-info";
import type { CompilerServices } from "../expand/compiler-services";
import type { BuiltinClasses, ExceptionClasses } from "./builtins/bootstrap";
import type { Class } from "./class";
import { definitionError, mustNotFailError, slotError, typeError } from "./errors";
import { Module } from "./module";
import {
  type CallChain,
  type Choice,
  copiedOut,
  Float,
  Func,
  Instance,
  List,
  NativeObject,
  PartialApplication,
  type Result,
  slotKey,
  type Value,
} from "./values";
import { WideTextCache } from "./wide-text";

const SURROGATE = /[\ud800-\udfff]/;

/**
 * One world of objects: the built-in classes, the modules and the object model's operations.
 * Compile time and run time each have their own. The VM supplies the ability to run code.
 */
export abstract class Runtime {
  // `bootstrap` sets these three, since classes and `null` refer to each other.
  declare classes: BuiltinClasses;
  declare exceptions: ExceptionClasses;
  declare null: Instance;
  /** The modules made so far, by id. */
  readonly modules = new Map<string, Module>();
  /** Until this is set, every character of every String is one UTF-16 unit and indexing is direct. */
  hasWideText = false;
  readonly wideTexts = new WideTextCache();
  private readonly serialNumbers = new WeakMap<object, number>();
  private lastSerialNumber = 0;

  constructor(
    readonly host: Host,
    readonly compiler: CompilerServices,
  ) {}

  /** Calls for the first value only. The callee may keep or change `args`. */
  abstract call(callee: Value, args: Value[]): Result;
  /** Calls for every value. */
  abstract start(callee: Value, args: Value[]): Choice;
  /** The calls in progress, if there are any. */
  abstract callChain(): CallChain | null;
  /** Where the call in progress stands, `level` functions out from the innermost one written in Converge. */
  abstract callSite(level: number): SrcInfos;
  /** The module with this id, compiled if need be but not initialised. */
  abstract findModule(id: string): Module | undefined;
  /** The module with this id, initialised. A library module's id is its import path: `Sys`, `Stdlib::Strings`. */
  abstract importModule(id: string): Module;

  /** Every text that comes from outside this world passes through here on its way to being a String. */
  admitText(text: string): string {
    if (!this.hasWideText && SURROGATE.test(text)) this.hasWideText = true;
    return text;
  }

  list(items: Value[]): List {
    return new List(this.classes.List, items);
  }

  classOf(value: Value): Class {
    if (typeof value === "object") return value instanceof Float ? this.classes.Float : value.cls;
    return typeof value === "string" ? this.classes.String : this.classes.Int;
  }

  /** What a test gives: `null` or failure. */
  test(holds: boolean): Result {
    return holds ? this.null : undefined;
  }

  /** A number that no other object of this world has. */
  serialNumberOf(object: object): number {
    const number = this.serialNumbers.get(object) ?? ++this.lastSerialNumber;
    this.serialNumbers.set(object, number);
    return number;
  }

  /** The slot as it is stored: a bound function comes back without its receiver. */
  findRawSlot(target: Value, name: string, key = slotKey(name)): Result {
    let found: Result;
    if (target instanceof Instance) found = copiedOut(target[key]);
    else if (target instanceof NativeObject) found = target.findOwnSlot(this, name) ?? target.cls.fields.get(name);
    else found = this.classOf(target).fields.get(name);
    return found === undefined && name === "instance_of" ? this.classOf(target) : found;
  }

  getRawSlot(target: Value, name: string, key = slotKey(name)): Value {
    const found = this.findRawSlot(target, name, key);
    if (found === undefined) throw slotError(this, target, name);
    return found;
  }

  findSlot(target: Value, name: string): Result {
    const found = this.findRawSlot(target, name);
    return found === undefined ? undefined : this.bind(found, target);
  }

  getSlot(target: Value, name: string, key = slotKey(name)): Value {
    return this.bind(this.getRawSlot(target, name, key), target);
  }

  setSlot(target: Value, name: string, value: Value, key = slotKey(name)): void {
    if (target instanceof Instance) target[key] = value;
    else if (target instanceof NativeObject) target.setOwnSlot(this, name, value);
    else throw typeError(this, "an object with slots", target);
  }

  /** The own slots, in the order in which they were made. */
  ownSlotsOf(target: Value): [string, Value][] {
    if (target instanceof NativeObject) return [...target.ownSlots(this)];
    if (!(target instanceof Instance)) return [];
    return Object.entries(target).flatMap(([key, value]) =>
      key.startsWith("$") ? [[key.slice(1), copiedOut(value) as Value]] : [],
    );
  }

  callSlot(target: Value, name: string, args: Value[] = []): Result {
    const found = this.getRawSlot(target, name);
    return this.call(found, isBound(found) ? [target, ...args] : args);
  }

  /** As `callSlot`, where the caller cannot handle failure. */
  callSlotForValue(target: Value, name: string, args: Value[] = []): Value {
    const result = this.callSlot(target, name, args);
    if (result === undefined) throw mustNotFailError(this);
    return result;
  }

  /** Every value of `iterable.iter()`, each made only when it is asked for. */
  *iterate(iterable: Value): Generator<Value, void> {
    const choice = this.start(this.getSlot(iterable, "iter"), []);
    for (let value = choice.resume(); value !== undefined; value = choice.resume()) yield value;
  }

  /** `value.to_str()`. */
  toStr(value: Value): string {
    return this.expectString(this.callSlotForValue(value, "to_str"));
  }

  expectString(value: Value): string {
    if (typeof value !== "string") throw typeError(this, "String", value);
    return value;
  }

  /** `owner::name`. */
  getDefinition(owner: Value, name: string): Value {
    if (!(owner instanceof Module)) return this.callSlotForValue(owner, "get_defn", [name]);
    const value = owner.findDefinition(name)?.value;
    if (value === undefined) throw definitionError(this, owner, name);
    return value;
  }

  setDefinition(owner: Value, name: string, value: Value): void {
    if (!(owner instanceof Module)) {
      this.callSlotForValue(owner, "set_defn", [name, value]);
      return;
    }
    const cell = owner.findDefinition(name);
    if (!cell) throw definitionError(this, owner, name);
    cell.value = value;
  }

  private bind(found: Value, receiver: Value): Value {
    return isBound(found) ? new PartialApplication(this.classes.Partial_Application, found, [receiver]) : found;
  }
}

export function isBound(value: Value): boolean {
  return value instanceof Func && value.bound;
}
