import type { SrcInfos } from "../../source/src-info";
import type { QuoteTemplate } from "../expand/quote-template";
import type { Node } from "../itree/nodes";
import type { Scope, Variable } from "../itree/scopes";
import { Assembler, Label } from "./assembler";
import type { Code } from "./code";
import type { ModuleBuilder } from "./module-builder";

/** Where a value is wanted: in a given register, in whatever is cheapest, or not at all. */
export type Destination = number | "anywhere" | "nowhere";

/** The emitter's entry points. Its files call each other through these, so imports have no cycle. */
export interface Emitters {
  expression(builder: FunctionBuilder, node: Node, destination: Destination): number;
}

export interface Loop {
  readonly broken: Label;
  readonly next: Label;
}

export type Signature = Pick<Code, "name" | "title" | "src" | "bound" | "parameters" | "rest" | "requiredCount">;

/** The state of one function while its bytecode is written. */
export class FunctionBuilder extends Assembler {
  /** Where a failure goes. In search mode each choice point takes this over. */
  onFailure = new Label();
  searching = false;
  loop: Loop | null = null;
  /** Whether the code is part of a class body, where nothing is bound by its name. */
  inClassBody = false;
  generates = false;
  /** The label of the function's one `fail` for a `return` whose operand fails. */
  readonly failedReturn = new Label();
  readonly functions: Code[] = [];
  readonly quotes: QuoteTemplate[] = [];
  private readonly registerNames: string[];
  private readonly registers = new Map<Variable, number>();
  private readonly cells = new Map<Variable, number>();
  private readonly captures: number[] = [];
  private nextRegister: number;
  private registerCount: number;
  private nextChoice = 0;
  private choiceCount = 0;

  constructor(
    readonly module: ModuleBuilder,
    readonly parent: FunctionBuilder | null,
    readonly scope: Scope,
    readonly signature: Signature,
  ) {
    super();
    const { parameters, rest } = signature;
    this.registerNames = rest === null ? [...parameters] : [...parameters, rest];
    const parameterNames = new Map(this.registerNames.map((name, register) => [name, register] as const).reverse());
    for (const variable of parent ? scope.variables.values() : []) {
      if (variable.captured) this.cells.set(variable, this.cells.size);
      else
        this.registers.set(variable, parameterNames.get(variable.name) ?? this.registerNames.push(variable.name) - 1);
    }
    this.nextRegister = this.registerCount = this.registerNames.length;
  }

  get insideBoundFunction(): boolean {
    return this.signature.bound || (this.parent?.insideBoundFunction ?? false);
  }

  /** Gives a `value` operand. If `destination` is a register, that is the one. */
  value(node: Node, destination: Destination = "anywhere"): number {
    return this.module.emitters.expression(this, node, destination);
  }

  /** A bounded position: single mode, with a failure target of its own. */
  bounded(node: Node, onFailure: Label, destination: Destination = "nowhere"): number {
    const end = this.beginBounded(onFailure, destination);
    const value = this.value(node, destination);
    end();
    return value;
  }

  /** Gives the function that ends the position. */
  beginBounded(onFailure: Label, destination: Destination): () => void {
    const { onFailure: outerFailure, searching, nextRegister, nextChoice } = this;
    this.onFailure = onFailure;
    this.searching = false;
    return () => {
      this.onFailure = outerFailure;
      this.searching = searching;
      this.nextChoice = nextChoice;
      if (destination !== "anywhere") this.nextRegister = nextRegister;
    };
  }

  /** Each nested block takes stack, so this keeps its frame small and does not go through `bounded` and `value`. */
  block(block: { readonly exprs: readonly Node[] } | null): void {
    for (let index = 0; block && index < block.exprs.length; index++) {
      const next = new Label();
      const end = this.beginBounded(next, "nowhere");
      this.module.emitters.expression(this, block.exprs[index], "nowhere");
      end();
      this.place(next);
    }
  }

  /** A run of registers that nothing is using. */
  temporaries(count = 1): number {
    const first = this.nextRegister;
    this.nextRegister += count;
    this.registerCount = Math.max(this.registerCount, this.nextRegister);
    return first;
  }

  mark(): number {
    return this.nextRegister;
  }

  /** Frees the temporaries taken since `mark`. In search mode a resumption may need them again, so they stay. */
  release(mark: number): void {
    if (!this.searching) this.nextRegister = mark;
  }

  /** The register for the result of an instruction whose operands were computed since `mark`. */
  result(destination: Destination, mark = this.nextRegister): number {
    this.release(mark);
    return typeof destination === "number" ? destination : this.temporaries();
  }

  /** For a value that already is somewhere. */
  deliver(value: number, destination: Destination, src: SrcInfos): number {
    if (typeof destination !== "number") return value;
    if (value !== destination) this.emit("move", src, destination, value);
    return destination;
  }

  deliverNull(destination: Destination, src: SrcInfos): number {
    const result = this.result(destination);
    if (destination !== "nowhere") this.emit("null", src, result);
    return result;
  }

  newChoice(): number {
    this.choiceCount = Math.max(this.choiceCount, this.nextChoice + 1);
    return this.nextChoice++;
  }

  holdsVariable(operand: number): boolean {
    return operand >= 0 && operand < this.registerNames.length;
  }

  registerOf(variable: Variable): number | undefined {
    return this.registers.get(variable);
  }

  cellOf(variable: Variable): number {
    let cell = this.cells.get(variable);
    if (cell === undefined) {
      if (!this.parent) throw new Error(`'${variable.name}' is used by a closure but has no cell`);
      this.captures.push(this.parent.cellOf(variable));
      cell = this.cells.size;
      this.cells.set(variable, cell);
    }
    return cell;
  }

  build(): Code {
    const { signature, registerNames, captures, constants, functions, quotes } = this;
    this.emit("returnNull", signature.src);
    this.place(this.failedReturn);
    this.emit("fail", signature.src);
    const assigned = Array.from({ length: signature.requiredCount }, (_, register) => register);
    if (signature.rest !== null) assigned.push(signature.parameters.length);
    const { instructions, handlers } = this.finish(assigned);
    const { name, title, src, bound, parameters, rest, requiredCount } = signature;
    const cellNames = [...this.cells.keys()].map((variable) => variable.name);
    const { generates, registerCount, choiceCount } = this;
    // biome-ignore format: the fields of Code, in its order
    return {
      name, title, src, bound, generates, parameters, rest, requiredCount, registerCount, registerNames,
      cellNames, captures, choiceCount, instructions, constants, functions, quotes, handlers,
    };
  }
}
