import type { Runtime } from "./runtime";
import { Instance, NativeObject, type Result, slotKey, type Value } from "./values";

/** How `new` makes the instances of a class. Subclasses inherit it. */
export interface Layout {
  /** Makes the object from the arguments of `new`, the class left out. */
  create(runtime: Runtime, cls: Class, args: readonly Value[]): Value;
  /** The arguments that `init` then gets, or null if it is not called. */
  initArgs(args: readonly Value[], runtime: Runtime): readonly Value[] | null;
}

export const PLAIN_LAYOUT: Layout = { create: (_runtime, cls) => cls.instantiate(), initArgs: (args) => args };

/** Made as plain objects are, but only these can be raised. */
export const EXCEPTION_LAYOUT: Layout = { ...PLAIN_LAYOUT };

export class Class extends NativeObject {
  static readonly BIRTH_SLOTS: readonly string[] = ["name", "container"];

  readonly ownFields = new Map<string, Value>();
  /** Own and inherited fields together, kept up to date by `setField`. */
  readonly fields = new Map<string, Value>();
  /** This class and every class that it descends from. */
  readonly ancestors = new Set<Class>([this]);
  /** An instance with no slots of its own, through which translated code reads the fields. No program sees it. */
  specimen: Instance | null = null;
  /** Once it has had an instance, and if `new` does no more than make one and call its `init`. */
  plainConstructor: (new () => Instance) | null = null;
  /** Whether every other slot is sure to come from the metaclass. */
  hasBirthSlotsOnly = true;
  private readonly subclasses: Class[] = [];
  private instanceConstructor: (new () => Instance) | null = null;

  constructor(
    metaclass: Class,
    name: string,
    container: Value,
    readonly supers: readonly Class[],
    /** Null if `new` cannot make instances. */
    readonly layout: Layout | null,
  ) {
    super(metaclass);
    this.slots = new Map([
      ["name", name],
      ["container", container],
    ]);
    for (const parent of supers) {
      parent.subclasses.push(this);
      for (const ancestor of parent.ancestors) this.ancestors.add(ancestor);
      for (const [field, value] of parent.fields) if (!this.fields.has(field)) this.fields.set(field, value);
    }
  }

  setField(name: string, value: Value): void {
    this.ownFields.set(name, value);
    const stale: Class[] = [this];
    for (let cls = stale.pop(); cls; cls = stale.pop()) {
      if (cls.refreshField(name)) for (const subclass of cls.subclasses) stale.push(subclass);
    }
  }

  /** An empty object of this class. `init` is not called. */
  instantiate(): Instance {
    return new (this.instanceConstructor ?? this.makeInstanceConstructor())();
  }

  makeSpecimen(): Instance {
    this.specimen ??= this.instantiate();
    return this.specimen;
  }

  override ownSlots(runtime: Runtime): Map<string, Value> {
    this.hasBirthSlotsOnly = false;
    return super.ownSlots(runtime);
  }

  /** Whether the field changed. */
  private refreshField(name: string): boolean {
    let value: Result = this.ownFields.get(name);
    for (const parent of this.supers) value ??= parent.fields.get(name);
    if (value === undefined || value === this.fields.get(name)) return false;
    this.fields.set(name, value);
    if (this.instanceConstructor) this.instanceConstructor.prototype[slotKey(name)] = value;
    return true;
  }

  // A constructor for each class gives its instances a hidden class of their own in V8. It does not
  // extend Instance, because a derived constructor is slower to call.
  private makeInstanceConstructor(): new () => Instance {
    const made = class {} as unknown as new () => Instance;
    Object.setPrototypeOf(made.prototype, Instance.prototype);
    made.prototype.cls = this;
    for (const [name, value] of this.fields) made.prototype[slotKey(name)] = value;
    this.instanceConstructor = made;
    if (this.layout === PLAIN_LAYOUT || this.layout === EXCEPTION_LAYOUT) this.plainConstructor = made;
    return made;
  }
}
