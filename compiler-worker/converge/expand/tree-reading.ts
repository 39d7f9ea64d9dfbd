// From a program's objects back to nodes. Their slots may hold anything, the objects themselves included.

import { extendSrc, type SrcInfo } from "../../source/src-info";
import { cyclicTree, treeTooLarge } from "../diagnostics/trees";
import { checkShape, checkTree } from "../itree/check";
import { Misfit } from "../itree/field-rules";
import { copyNode, FIELDS, type Field, fieldValue, holdsNodes, type Node } from "../itree/nodes";
import { isLeaf } from "../itree/traverse";
import { MAX_TREE_NODES } from "../limits";
import { classNameOf, typeError } from "../runtime/errors";
import type { Runtime } from "../runtime/runtime";
import { Float, isInt, List, type Value } from "../runtime/values";
import { readSrcInfos } from "./src-info-values";
import { TreeObject } from "./tree-object";

/**
 * How many objects a factory reads before it trusts those that passed an earlier check. Without a
 * bound, building a tree from the leaves up would be quadratic. A later change deeper down than this
 * is still caught, when the tree is inserted or spliced.
 */
const RECHECKED_OBJECTS = 16;

/** A checked copy of the tree as it is now. Every node is new, and its src infos end with `extra`. */
export function takeTree(runtime: Runtime, value: Value, extra: readonly SrcInfo[]): Node {
  const tree = new TreeReader(runtime, extra).read(value);
  checkTree(tree);
  return tree;
}

/** The tree as it is now, fit to print or traverse but perhaps not to compile. */
export function viewTree(runtime: Runtime, value: Value): Node {
  if (value instanceof TreeObject && value.untouchedNode) return value.untouchedNode;
  const tree = new TreeReader(runtime, []).read(value);
  checkShape(tree);
  return tree;
}

/** The check that a factory makes of its result. */
export function checkMadeTree(runtime: Runtime, made: TreeObject): void {
  const reader = new FactoryReader(runtime, []);
  checkTree(reader.read(made), reader.trusted);
  for (const [object, node] of reader.unchecked) object.lastChecked = node;
}

/** A node whose fields are still being filled in. */
type Draft = Node & Record<string, unknown>;

interface Task {
  readonly object: TreeObject;
  readonly draft: Draft;
  /** Whether its children have been put on the stack above it. */
  open: boolean;
}

class TreeReader {
  private readonly tasks: Task[] = [];
  private size = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly extra: readonly SrcInfo[],
  ) {}

  read(value: Value): Node {
    if (!(value instanceof TreeObject)) throw typeError(this.runtime, "IRoot", value);
    const root = this.nodeFor(value);
    const { tasks, runtime } = this;
    if (tasks.length === 0) return root;
    const ancestors = new Set<TreeObject>();
    while (tasks.length > 0) {
      const task = tasks[tasks.length - 1];
      const { object, draft } = task;
      if (task.open) {
        ancestors.delete(object);
        tasks.pop();
        continue;
      }
      if (ancestors.has(object)) throw cyclicTree(draft.kind, draft.src);
      ancestors.add(object);
      task.open = true;
      for (const field of FIELDS[object.kind]) {
        draft[field.name] = this.readField(draft, field, runtime.getRawSlot(object, field.name));
      }
    }
    return root;
  }

  protected nodeFor(object: TreeObject): Node {
    const node = object.untouchedNode;
    if (node) return this.copy(node);
    const { runtime } = this;
    const listed = extendSrc(null, readSrcInfos(runtime, runtime.getRawSlot(object, "src_infos")));
    const own = runtime.compiler.dialect.library?.srcOfTree(runtime, object, listed) ?? listed;
    const draft = this.counted({ kind: object.kind, src: extendSrc(own, this.extra) } as Draft);
    this.tasks.push({ object, draft, open: false });
    return draft;
  }

  private readField(parent: Node, field: Field, value: Value): unknown {
    if (field.optional && value === this.runtime.null) return null;
    if (field.many) return value instanceof List ? value.items.map((item) => this.child(item)) : this.misfit(value);
    if (field.holds === "block" && standsForBlock(value)) {
      const exprs = (value instanceof List ? value.items : [value]).map((item) => this.child(item));
      return this.counted({ kind: "IExpr_Seq", src: parent.src, exprs } as Draft);
    }
    if (typeof value === "string" && (field.holds === "String" || field.holds === "slotName")) return value;
    if (isInt(value) && (field.holds === "Int" || field.holds === "code")) return value;
    if (value instanceof Float && field.holds === "Float") return value.value;
    return holdsNodes(field) ? this.child(value) : this.misfit(value);
  }

  private child(value: Value): Node | Misfit {
    return value instanceof TreeObject ? this.nodeFor(value) : this.misfit(value);
  }

  private misfit(value: Value): Misfit {
    return new Misfit(classNameOf(this.runtime, value));
  }

  /** Every insertion and splice comes through here, so this does without the generality of `rewrite`. */
  private copy(root: Node): Node {
    if (isLeaf(root)) return this.counted(copyNode(root, extendSrc(root.src, this.extra)));
    const originals: Node[] = [];
    const drafts: Draft[] = [];
    // Spreading a node that was itself made by spreading is slow in V8, so the fields are set one by one.
    const start = (node: Node): Draft => {
      const draft = this.counted({ kind: node.kind, src: extendSrc(node.src, this.extra) } as Draft);
      originals.push(node);
      drafts.push(draft);
      return draft;
    };
    const copied = start(root);
    for (let node = originals.pop(); node; node = originals.pop()) {
      const draft = drafts.pop() as Draft;
      for (const field of FIELDS[node.kind]) {
        const held = fieldValue(node, field);
        if (typeof held !== "object" || held === null) draft[field.name] = held;
        else draft[field.name] = field.many ? (held as Node[]).map(start) : start(held as Node);
      }
    }
    return copied;
  }

  private counted(draft: Draft): Draft {
    if (++this.size > MAX_TREE_NODES) throw treeTooLarge(draft.src);
    return draft;
  }
}

class FactoryReader extends TreeReader {
  readonly trusted = new Set<Node>();
  readonly unchecked: [TreeObject, Node][] = [];

  protected override nodeFor(object: TreeObject): Node {
    const { lastChecked, untouchedNode } = object;
    if (lastChecked && (untouchedNode || this.unchecked.length >= RECHECKED_OBJECTS)) {
      this.trusted.add(lastChecked);
      return lastChecked;
    }
    const node = untouchedNode ?? super.nodeFor(object);
    this.unchecked.push([object, node]);
    return node;
  }
}

/** Where a block is due, one statement or a List of them will do. */
export function standsForBlock(value: Value): boolean {
  return value instanceof List || (value instanceof TreeObject && value.kind !== "IExpr_Seq");
}
