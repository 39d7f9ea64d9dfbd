import type { Span } from "../../api";
import { Instruction, Op, type Routine } from "./instructions";
import type { Name } from "./values";

interface Binding {
  readonly owner: RoutineBuilder;
  readonly slot: number;
  readonly name: Name;
  /** Generated code can bind one variable twice. */
  readonly shadowed: Binding | undefined;
}

/** Jumps whose target is not yet known. */
export type Jumps = Instruction[];

/** Emits one routine, and knows where each name that is in scope is held. */
export class RoutineBuilder {
  private nextSlot: number;
  private readonly bound: Binding[] = [];
  private readonly captureIndices = new Map<Binding, number>();
  private readonly scope: Map<Name, Binding>;

  constructor(
    readonly routine: Routine,
    private readonly outer: RoutineBuilder | null,
  ) {
    this.nextSlot = routine.arity;
    this.scope = outer?.scope ?? new Map();
  }

  get address(): number {
    return this.routine.instructions.length;
  }

  emit(op: Op, span: Span, { a = 0, b = 0, datum = null as unknown } = {}): Instruction {
    const instruction = new Instruction(op, span, a, b, datum);
    this.routine.instructions.push(instruction);
    return instruction;
  }

  /** Makes the jumps go to the next instruction. */
  land(jumps: Jumps): void {
    for (const jump of jumps) jump.b = this.address;
  }

  newSlot(): number {
    this.routine.slotCount = Math.max(this.routine.slotCount, this.nextSlot + 1);
    return this.nextSlot++;
  }

  /** Pops into a new slot. */
  store(span: Span): number {
    const a = this.newSlot();
    this.emit(Op.Store, span, { a });
    return a;
  }

  bind(name: Name, slot: number): void {
    const binding = { owner: this, slot, name, shadowed: this.scope.get(name) };
    this.bound.push(binding);
    this.scope.set(name, binding);
  }

  /** Gives the function that ends the scope, forgetting its names and freeing its slots. */
  openScope(): () => void {
    const { nextSlot } = this;
    const count = this.bound.length;
    return () => {
      this.nextSlot = nextSlot;
      for (const { name, shadowed } of this.bound.splice(count).reverse()) {
        if (shadowed) this.scope.set(name, shadowed);
        else this.scope.delete(name);
      }
    };
  }

  knows(name: Name): boolean {
    return this.scope.has(name);
  }

  /** Pushes the value of a name that it knows. */
  load(name: Name, span: Span): void {
    const binding = this.scope.get(name) as Binding;
    if (binding.owner === this) this.emit(Op.Local, span, { a: binding.slot });
    else this.emit(Op.Captured, span, { a: this.capture(binding) });
  }

  /** Every routine between the binding's owner and this one has to capture it. */
  private capture(binding: Binding): number {
    const lacking: RoutineBuilder[] = [];
    let holder: RoutineBuilder = this;
    for (; holder !== binding.owner && !holder.captureIndices.has(binding); holder = holder.outer as RoutineBuilder) {
      lacking.push(holder);
    }
    let place = holder === binding.owner ? binding.slot : ~(holder.captureIndices.get(binding) as number);
    for (const builder of lacking.reverse()) {
      const index = builder.routine.captures.push(place) - 1;
      builder.captureIndices.set(binding, index);
      place = ~index;
    }
    return ~place;
  }
}
