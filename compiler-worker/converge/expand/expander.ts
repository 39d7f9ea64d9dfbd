// Replaces each splice of a module, in source order, by the tree that it gives.

import type { CompileError } from "../../source/compile-error";
import { forwardReferenceHints, quotedVariableHints, stagingHints } from "../diagnostics/hints";
import type { Node, NodeOf } from "../itree/nodes";
import { isNodeList, type Place, type Replacement, rewrite } from "../itree/traverse";
import { functionVariables, variablesBoundInQuote, variablesOf } from "../itree/variables";
import type { Runtime } from "../runtime/runtime";
import type { Result } from "../runtime/values";
import { EarlierDefinitions } from "./earlier-definitions";
import { type Filling, fillSplice, fillWithPass } from "./filling";
import { positionOf } from "./positions";
import type { Recorder } from "./recorder";
import { dslCall, type TemporaryModule } from "./temporary-module";

/** The expander's way back into the compiler and the VM. */
export interface SpliceRunner {
  readonly moduleId: string;
  readonly runtime: Runtime;
  readonly recorder: Recorder | null;
  /** Counts the splices of the whole compilation from 0, as they finish. */
  nextSpliceNumber(): number;
  /** Compiles and initialises the module, and gives the outcome of its expression. */
  run(module: TemporaryModule): Result;
}

export interface Expanded {
  readonly tree: NodeOf<"IModule">;
  /** The root of each tree that a splice gave, with that splice's number. */
  readonly generated: ReadonlyMap<Node, number>;
  /** Those of the roots that a capturing splice gave. */
  readonly capturing: ReadonlySet<Node>;
}

/** `fault` is one that the parser found. It is thrown in its turn, after the splices before it have run. */
export function expand(parsed: NodeOf<"IModule">, fault: CompileError | null, runner: SpliceRunner): Expanded {
  return new Expansion(parsed, fault, runner).run();
}

/** What `expand` would make of a module that has no splice and no fault. */
export function unexpanded(tree: NodeOf<"IModule">): Expanded {
  return { tree, generated: new Map(), capturing: new Set() };
}

class Expansion {
  private readonly generated = new Map<Node, number>();
  private readonly capturing = new Set<Node>();
  private definitionIndex = 0;
  private depth = 0;

  constructor(
    private readonly parsed: NodeOf<"IModule">,
    private readonly fault: CompileError | null,
    private readonly runner: SpliceRunner,
    private readonly earlier = new EarlierDefinitions(runner.moduleId),
  ) {}

  run(): Expanded {
    const { parsed, earlier } = this;
    for (const [index, definition] of parsed.defns.entries()) {
      this.definitionIndex = index;
      for (const tree of this.expandWithin({ ...parsed, defns: [definition] }, null).defns) earlier.trees.push(tree);
    }
    if (this.fault) throw this.fault;
    return { tree: { ...parsed, defns: earlier.trees }, generated: this.generated, capturing: this.capturing };
  }

  private expandWithin<T extends Node>(root: T, outer: Place | null): T {
    const enter = (node: Node, place: Place | null): Replacement | undefined =>
      node.kind === "ISplice" ? this.expandSplice(node, node === root ? null : place, place) : undefined;
    return rewrite(root, { enter }, outer);
  }

  /** `position` is null for a splice that is the whole expression of another. */
  private expandSplice(splice: NodeOf<"ISplice">, position: Place | null, place: Place | null): Replacement {
    const { moduleId, recorder } = this.runner;
    recorder?.begin({ moduleId, parsed: this.parsed, splice, depth: this.depth });
    this.depth++;
    const filling = this.evaluate(splice, position, place);
    this.depth--;
    recorder?.finish(filling);

    const number = this.runner.nextSpliceNumber();
    const { replacement } = filling;
    if (!isNodeList(replacement)) return replacement;
    for (const tree of replacement) {
      this.generated.set(tree, number);
      if (splice.mode === "capturing") this.capturing.add(tree);
    }
    return position ? replacement : replacement[0];
  }

  private evaluate(splice: NodeOf<"ISplice">, at: Place | null, place: Place | null): Filling {
    const position = positionOf(at);
    const { condition, expr, dsl, src } = splice;
    if (condition && this.runExpression(splice, condition, place) === undefined) return fillWithPass(splice, position);
    const value = this.runExpression(splice, dsl ? dslCall(expr, dsl, src) : expr, place);
    if (splice.mode === "pragma") return fillWithPass(splice, position);
    return fillSplice(this.runner.runtime, splice, position, value);
  }

  private runExpression(splice: NodeOf<"ISplice">, written: Node, place: Place | null): Result {
    const expression = this.expandWithin(written, place);
    const end = splice.src ? splice.src.offset + splice.src.length : 0;
    if (this.fault?.src && this.fault.src.offset < end) throw this.fault;
    const temporary: TemporaryModule = {
      src: splice.src,
      definitions: this.earlier.choose(expression),
      expression,
      explainUnknown: (name) => this.explainUnknown(name, expression, place),
      expandEmbedded: (tree) => this.expandEmbedded(tree, place),
    };
    this.runner.recorder?.running(temporary);
    return this.runner.run(temporary);
  }

  /** These splices are part of the work of the running one, so they are neither numbered nor recorded. */
  private expandEmbedded<T extends Node>(tree: T, place: Place | null): T {
    const runner = { ...this.runner, recorder: null, nextSpliceNumber: () => -1 };
    const inner = new Expansion(this.parsed, null, runner, this.earlier);
    inner.definitionIndex = this.definitionIndex;
    if (tree.kind !== "IModule") return inner.expandWithin(tree, place);
    // Embedded definitions also see those before them in the same text.
    const earlier = new EarlierDefinitions(runner.moduleId);
    for (const definition of this.earlier.trees) earlier.trees.push(definition);
    const { defns } = new Expansion(tree, null, runner, earlier).run().tree;
    return { ...tree, defns: defns.slice(this.earlier.trees.length) };
  }

  private explainUnknown(name: string, expression: Node, place: Place | null): string[] | null {
    let level = 0;
    for (let at = variablesOf(expression).free.has(name) ? place : null; at; at = at.outer) {
      const { parent } = at;
      if (parent.kind === "IFunc_Defn" && functionVariables(parent).locals.has(name))
        return stagingHints(name, level > 0);
      if (parent.kind === "IInsert") level--;
      if (parent.kind !== "IQuasi_Quotes" || at.field.holds !== "block") continue;
      if (variablesBoundInQuote(parent).has(name)) return quotedVariableHints(name);
      level++;
    }
    const unfinished = this.parsed.defns.slice(this.definitionIndex);
    const distance = unfinished.findIndex((definition) => variablesOf(definition).bound.has(name));
    return distance < 0 ? null : forwardReferenceHints(name, distance === 0);
  }
}
