// Dict and Set. An Int or String is its own key in a JavaScript Map, which also keeps the order of insertion.

import type { Class } from "./class";
import { equals } from "./comparison";
import { typeError } from "./errors";
import { checkTableSize, MAX_TABLE_SIZE } from "./limits";
import type { Runtime } from "./runtime";
import { hashText } from "./text";
import { Float, type Int, isInt, NativeObject, type Result, type Value } from "./values";

/** Stands in the Map for any other key, with the hash that it had when it was stored. */
class HashedKey {
  constructor(
    readonly key: Value,
    readonly hash: Int,
  ) {}
}

type MapKey = Int | string | HashedKey;

abstract class Table extends NativeObject {
  declare protected readonly runtime: Runtime;
  declare protected map: Map<MapKey, Value>;
  /** Null until a key needs hashing. A bucket is replaced, never changed, since `==` may change the table. */
  declare private buckets: Map<Int, readonly HashedKey[]> | null;

  constructor(runtime: Runtime, cls: Class) {
    super(cls);
    this.runtime = runtime;
    this.map = new Map();
    this.buckets = null;
  }

  get size(): number {
    return this.map.size;
  }

  has(key: Value): boolean {
    return this.map.has(this.resolve(key));
  }

  /** Whether the key was there. */
  delete(key: Value): boolean {
    const resolved = this.resolve(key);
    if (!this.map.delete(resolved)) return false;
    if (typeof resolved === "object") {
      const rest = this.bucket(resolved.hash).filter((stored) => stored !== resolved);
      if (rest.length > 0) this.buckets?.set(resolved.hash, rest);
      else this.buckets?.delete(resolved.hash);
    }
    return true;
  }

  /** A snapshot. */
  keys(): Value[] {
    const keys = [...this.map.keys()];
    return this.buckets === null ? (keys as Value[]) : keys.map((key) => (typeof key === "object" ? key.key : key));
  }

  protected store(key: Value, value: Value): void {
    const { map } = this;
    if (this.buckets === null && typeof key !== "object" && map.size < MAX_TABLE_SIZE) map.set(key, value);
    else this.storeResolved(this.resolve(key), value);
  }

  private storeResolved(resolved: MapKey, value: Value): void {
    const { map } = this;
    const sizeBefore = map.size;
    if (sizeBefore >= MAX_TABLE_SIZE && !map.has(resolved)) checkTableSize(this.runtime, sizeBefore + 1);
    map.set(resolved, value);
    if (typeof resolved === "object" && map.size > sizeBefore) {
      this.buckets ??= new Map();
      this.buckets.set(resolved.hash, [...this.bucket(resolved.hash), resolved]);
    }
  }

  protected copyInto<Copy extends Table>(copy: Copy): Copy {
    copy.map = new Map(this.map);
    copy.buckets = this.buckets && new Map(this.buckets);
    return copy;
  }

  /** What the Map knows this key by, or would if it were stored now. */
  protected resolve(key: Value): MapKey {
    if (typeof key === "object") return this.resolveObject(key);
    if (this.buckets === null || this.map.has(key)) return key;
    return this.findHashed(key, typeof key === "string" ? hashText(key) : key) ?? key;
  }

  private resolveObject(key: Value): MapKey {
    const hash = this.runtime.callSlotForValue(key, "hash");
    if (!isInt(hash)) throw typeError(this.runtime, "Int", hash);
    // A program can give Float a `hash`, and a Float is the only object that a stored Int can equal.
    if (key instanceof Float && this.map.has(hash) && equals(this.runtime, hash, key)) return hash;
    return this.findHashed(key, hash) ?? new HashedKey(key, hash);
  }

  private findHashed(key: Value, hash: Int): HashedKey | undefined {
    for (const stored of this.bucket(hash)) {
      if (stored.key === key || equals(this.runtime, stored.key, key)) return stored;
    }
    return undefined;
  }

  private bucket(hash: Int): readonly HashedKey[] {
    return this.buckets?.get(hash) ?? [];
  }
}

export class DictObject extends Table {
  get(key: Value): Result {
    return this.map.get(this.resolve(key));
  }

  set(key: Value, value: Value): void {
    this.store(key, value);
  }

  /** A snapshot. */
  values(): Value[] {
    return [...this.map.values()];
  }

  /** A snapshot. */
  entries(): [Value, Value][] {
    const values = this.values();
    return this.keys().map((key, index) => [key, values[index]]);
  }

  copy(): DictObject {
    return this.copyInto(newDict(this.runtime));
  }
}

export class SetObject extends Table {
  add(member: Value): void {
    this.store(member, 0);
  }

  copy(): SetObject {
    return this.copyInto(newSet(this.runtime));
  }
}

export function newDict(runtime: Runtime): DictObject {
  return new DictObject(runtime, runtime.classes.Dict);
}

export function newSet(runtime: Runtime): SetObject {
  return new SetObject(runtime, runtime.classes.Set);
}
