import type { Kind, Node } from "../itree/nodes";
import type { Class } from "../runtime/class";
import { LazySlotsObject } from "../runtime/values";

/** An instance of a node class of `Compiler::ITree`, or of a program's subclass of one. */
export abstract class TreeObject extends LazySlotsObject {
  declare readonly kind: Kind;
  /** The node that it was made from. Null if a program made it from parts. */
  declare readonly original: Node | null;
  /** What it held when it last passed a factory's check. */
  declare lastChecked: Node | null;

  constructor(cls: Class, kind: Kind, original: Node | null) {
    super(cls);
    this.kind = kind;
    this.original = original;
    this.lastChecked = null;
  }

  /** Its whole tree, as long as no program can have changed any of it. */
  get untouchedNode(): Node | null {
    return this.slots === null ? this.original : null;
  }
}
