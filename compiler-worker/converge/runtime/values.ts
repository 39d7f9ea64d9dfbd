import type { SrcInfos } from "../../source/src-info";
import type { Class } from "./class";
import type { Linkage } from "./linkage";
import type { Runtime } from "./runtime";

// Fields of the classes below are `declare`d and set once in the constructor. A field that starts
// as `undefined` would cost V8 what it knows about its type, and Float its unboxed double.

/** A `number` whenever the value is a safe integer, and never -0. So equal Ints are `===`. */
export type Int = number | bigint;

export type Value = Int | string | Float | Instance | NativeObject;

/** The outcome of an expression: `undefined` is failure. In a variable it means unassigned. */
export type Result = Value | undefined;

export class Float {
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/**
 * A Float that belongs to one slot of one `Instance`, and that translated code changes in place. Storing a new box in an
 * old object costs the garbage collector more than the arithmetic does. Whatever reads a slot must copy it.
 */
export class SlotFloat extends Float {}

export function copiedOut(stored: Result): Result {
  return stored instanceof SlotFloat ? new Float(stored.value) : stored;
}

/** The prefix keeps a program's names apart from every property that JavaScript or the engine uses. */
export type SlotKey = `$${string}`;

export function slotKey(name: string): SlotKey {
  return `$${name}`;
}

/**
 * A plain object or an exception. Its own slots are JavaScript properties and its prototype holds
 * the fields of its class, so one property read is the whole look-up. `Class.instantiate` makes them.
 */
export abstract class Instance {
  [slot: SlotKey]: Result;
  declare readonly cls: Class;
  /** Set on an exception when it is first raised. */
  declare raisedAt?: Raising;
}

export interface Raising {
  readonly chain: CallChain | null;
  /** Worked out only if the exception is reported. */
  readonly hints: (() => readonly string[]) | null;
}

export interface CallEntry {
  readonly func: Func;
  /** Null for a built-in function. */
  readonly src: SrcInfos;
}

/** A call and those around it. Exceptions share their outer links, or one at each level of a recursion would be quadratic. */
export interface CallChain extends CallEntry {
  readonly caller: CallChain | null;
}

/** Innermost first. */
export function callsOf(exception: Instance): CallEntry[] {
  const calls: CallEntry[] = [];
  for (let call = exception.raisedAt?.chain; call; call = call.caller) calls.push(call);
  return calls;
}

/** What JavaScript throws to carry a Converge exception. It is no `Error`, so no JavaScript stack is captured. */
export class Raised {
  constructor(readonly exception: Instance) {}
}

/** An object with state of its own beside its slots: a list, a function, a class, a file. */
export abstract class NativeObject {
  declare readonly cls: Class;
  /** Null until it has an own slot. */
  declare slots: Map<string, Value> | null;

  constructor(cls: Class) {
    this.cls = cls;
    this.slots = null;
  }

  findOwnSlot(_runtime: Runtime, name: string): Result {
    return this.slots?.get(name);
  }

  setOwnSlot(runtime: Runtime, name: string, value: Value): void {
    this.ownSlots(runtime).set(name, value);
  }

  ownSlots(_runtime: Runtime): Map<string, Value> {
    this.slots ??= new Map();
    return this.slots;
  }
}

/** An object that is born with slots which few programs read, so they are made on first use. */
export abstract class LazySlotsObject extends NativeObject {
  protected abstract initialSlots(runtime: Runtime): Map<string, Value>;

  override findOwnSlot(runtime: Runtime, name: string): Result {
    return this.ownSlots(runtime).get(name);
  }

  override ownSlots(runtime: Runtime): Map<string, Value> {
    this.slots ??= this.initialSlots(runtime);
    return this.slots;
  }
}

export class List extends NativeObject {
  declare items: Value[];

  constructor(cls: Class, items: Value[]) {
    super(cls);
    this.items = items;
  }
}

/** A function written in Converge (`Closure`) or in TypeScript (`NativeFunc`). */
export abstract class Func extends LazySlotsObject {
  declare readonly bound: boolean;
  declare linkage: Linkage;
  /** As defined: assigning the slot `name` does not change it. */
  abstract get name(): string;
  abstract get generates(): boolean;
  abstract get container(): Value;
  abstract get paramCount(): number;

  constructor(cls: Class, bound: boolean, linkage: Linkage) {
    super(cls);
    this.bound = bound;
    this.linkage = linkage;
  }

  protected initialSlots(): Map<string, Value> {
    return new Map<string, Value>([
      ["name", this.name],
      ["num_params", this.paramCount],
      ["container", this.container],
    ]);
  }
}

export class PartialApplication extends NativeObject {
  /** Only `exbi` can put something other than a Func here, and then the call raises. */
  declare readonly func: Value;
  declare readonly args: readonly Value[];

  constructor(cls: Class, func: Value, args: readonly Value[]) {
    super(cls);
    this.func = func;
    this.args = args;
  }
}

/** A variable that outlives a frame: one that a closure captures, or a module's definition. */
export class Cell {
  declare value: Result;

  constructor(value: Result) {
    this.value = value;
  }
}

/** A call that can be asked for one value after another. Once it has failed it is not asked again. */
export interface Choice {
  resume(): Result;
}

// Translated code asks these in place of `instanceof`, which walks the prototypes each time. V8 turns the read into
// one check of the object's hidden class, which also serves what follows.
Object.assign(Float.prototype, { isFloat: true });
Object.assign(SlotFloat.prototype, { isSlotFloat: true });
Object.assign(PartialApplication.prototype, { isPartial: true });
Object.assign(Instance.prototype, { isInstance: true });

export function isInt(value: Value): value is Int {
  return typeof value === "number" || typeof value === "bigint";
}

export function isNumber(value: Value): value is Int | Float {
  return isInt(value) || value instanceof Float;
}
