import type { SrcInfos } from "../../source/src-info";
import { UNBOUND_METHOD_HINT } from "../diagnostics/hints";
import { writtenName } from "../expand/fresh-names";
import { MAX_CALL_DEPTH } from "../limits";
import { allocate, CLASS_NEW, initArguments } from "../runtime/builtins/class-methods";
import { FUNC_APPLY, PARTIAL_APPLY } from "../runtime/builtins/func-methods";
import { SingleChoice } from "../runtime/choices";
import { Class } from "../runtime/class";
import { applyError, exception, mustNotFailError, stackOverflowError, tooManyArgumentsError } from "../runtime/errors";
import { NativeFunc } from "../runtime/native";
import { Runtime } from "../runtime/runtime";
import {
  type CallEntry,
  type Choice,
  Func,
  List,
  PartialApplication,
  type Raised,
  type Result,
  type Value,
} from "../runtime/values";
import { Closure } from "./closure";
import { Frame } from "./frame";

/** The stack of calls, and how a call begins. */
export abstract class Machine extends Runtime {
  /** The innermost call in progress. */
  top: Frame | null = null;

  /**
   * A frame that has not started, for a function written in Converge. A built-in function is called at once,
   * for its first value. `new` and `apply` are seen through, so recursion through them takes no JavaScript stack.
   */
  enter(callee: Value, args: Value[]): Frame | Result {
    if (callee instanceof Closure) return this.frameFor(callee, args);
    if (callee instanceof PartialApplication) return this.enterPartial(callee, args);
    if (!(callee instanceof NativeFunc)) throw applyError(this, callee);
    const [first, second] = args;
    if (callee.spec === CLASS_NEW && first instanceof Class) return this.enterNew(first, args.slice(1));
    if (isApply(callee, args)) return this.enter(first, (second as List).items.slice());
    const caller = this.top;
    if (caller === null || caller.native !== null) return callee.call(this, args);
    caller.native = callee;
    const result = callee.call(this, args);
    caller.native = null;
    return result;
  }

  /** As `enter`, for every value. */
  begin(callee: Value, args: Value[]): Frame | Choice {
    if (callee instanceof PartialApplication) return this.begin(this.functionOf(callee), [...callee.args, ...args]);
    if (callee instanceof NativeFunc && callee.spec.generates) {
      return isApply(callee, args) ? this.begin(args[0], (args[1] as List).items.slice()) : callee.start(this, args);
    }
    const entered = this.enter(callee, args);
    return entered instanceof Frame ? entered : new SingleChoice(entered);
  }

  push(frame: Frame): void {
    const caller = this.top;
    const depth = caller === null ? 1 : caller.depth + 1;
    if (depth > MAX_CALL_DEPTH) throw stackOverflowError(this);
    frame.caller = caller;
    frame.depth = depth;
    this.top = frame;
  }

  callChain(): CallEntry[] {
    const chain: CallEntry[] = [];
    for (let frame = this.top; frame; frame = frame.caller) {
      if (frame.native) chain.push({ func: frame.native, src: null });
      chain.push({ func: frame.closure, src: frame.src });
    }
    return chain.reverse();
  }

  callSite(level: number): SrcInfos {
    let frame = this.top;
    for (let i = 0; i < level && frame; i++) frame = frame.caller;
    return frame ? frame.src : null;
  }

  /** Runs code as if nothing else were running, so that a splice's traceback has its own frames only. */
  isolated<T>(run: () => T): T {
    const { top } = this;
    this.top = null;
    try {
      return run();
    } finally {
      this.top = top;
    }
  }

  private frameFor(closure: Closure, args: Value[]): Frame {
    const { code, plainArity } = closure.routine;
    if (args.length === plainArity) return new Frame(closure, args);
    const count = code.parameters.length;
    if (args.length < code.requiredCount || (args.length > count && code.rest === null)) {
      throw this.arityError(closure, args.length);
    }
    if (code.rest === null) return new Frame(closure, args);
    const rest = this.list(args.splice(count));
    const registers: Result[] = args;
    while (registers.length < count) registers.push(undefined);
    registers.push(rest);
    return new Frame(closure, registers);
  }

  /** The callee gets a frame in the traceback, though it never starts. */
  private arityError(closure: Closure, passed: number): Raised {
    const { parameters, requiredCount, bound } = closure.routine.code;
    const { top } = this;
    this.push(new Frame(closure, []));
    const forgotSelf = bound && passed === parameters.length + 1 && writtenName(parameters[0] ?? "") !== "self";
    const hint = forgotSelf ? "A method gets its object as its first argument: declare 'self'." : undefined;
    const lacksSelf = !bound && passed === requiredCount - 1 && writtenName(parameters[0]) === "self";
    const error =
      passed > parameters.length
        ? tooManyArgumentsError(this, passed, parameters.length, hint)
        : exception(this, "Parameters_Exception", `No value passed for parameter ${requiredCount}.`, () =>
            lacksSelf ? [UNBOUND_METHOD_HINT] : [],
          );
    this.top = top;
    return error;
  }

  private enterPartial(partial: PartialApplication, args: readonly Value[]): Frame | Result {
    return this.enter(this.functionOf(partial), [...partial.args, ...args]);
  }

  private functionOf({ func }: PartialApplication): Func {
    if (!(func instanceof Func)) throw applyError(this, func);
    return func;
  }

  private enterNew(cls: Class, args: readonly Value[]): Frame | Result {
    const made = allocate(this, cls, args);
    const passed = initArguments(this, cls, args);
    if (passed === null) return made;
    const init = this.getRawSlot(made, "init", "$init");
    const entered = this.enter(init, init instanceof Func && init.bound ? [made, ...passed] : passed.slice());
    if (entered === undefined) throw mustNotFailError(this);
    if (!(entered instanceof Frame)) return made;
    entered.made = made;
    return entered;
  }
}

function isApply({ spec }: NativeFunc, args: readonly Value[]): boolean {
  if (spec !== FUNC_APPLY && spec !== PARTIAL_APPLY) return false;
  const [callee, list] = args;
  return (
    args.length === 2 && list instanceof List && callee instanceof (spec === FUNC_APPLY ? Func : PartialApplication)
  );
}
