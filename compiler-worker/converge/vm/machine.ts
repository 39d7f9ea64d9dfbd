import type { SrcInfos } from "../../source/src-info";
import { UNBOUND_METHOD_HINT } from "../diagnostics/hints";
import { from2005 } from "../diagnostics/hints-2005";
import { writtenName } from "../expand/fresh-names";
import { allocate, CLASS_NEW, initArguments } from "../runtime/builtins/class-methods";
import { FUNC_APPLY, PARTIAL_APPLY } from "../runtime/builtins/func-methods";
import { SingleChoice } from "../runtime/choices";
import { Class } from "../runtime/class";
import { applyError, exception, mustNotFailError, stackOverflowError, tooManyArgumentsError } from "../runtime/errors";
import { NativeFunc, NO_LINKAGE } from "../runtime/native";
import { Runtime } from "../runtime/runtime";
import {
  type CallChain,
  type Choice,
  Func,
  List,
  PartialApplication,
  type Raised,
  type Result,
  type Value,
} from "../runtime/values";
import { CallStack } from "./call-stack";
import { Closure } from "./closure";
import { Frame } from "./frame";

/** What the interpreter can hand over to translated code. */
export interface Tiers {
  /** Counts a call that is about to start, and says whether `call` can make it. */
  takesCall(frame: Frame): boolean;
  call(frame: Frame): Result;
  /** Counts a round of the loop whose head is next. If that is hot, runs it, and leaves the frame where it ended. */
  runLoop(frame: Frame): void;
  /** Lets translated code call this directly from now on. */
  link(native: NativeFunc): void;
}

/** How a call begins. */
export abstract class Machine extends Runtime {
  readonly stack = new CallStack();
  /** Null if everything is interpreted. */
  abstract readonly tiers: Tiers | null;

  /** Runs a frame, and all that it calls, until it returns, yields or fails. */
  abstract interpret(frame: Frame): Result;

  /**
   * A frame that has not started, for a function written in Converge. A built-in function is called at once,
   * for its first value. `new` and `apply` are seen through, so recursion through them takes no JavaScript stack.
   */
  enter(callee: Value, args: Value[]): Frame | Result {
    if (callee instanceof Closure) return this.frameFor(callee, args);
    if (callee instanceof PartialApplication) return this.enterPartial(callee, args);
    if (!(callee instanceof NativeFunc)) return this.enterClass(callee, args);
    const [first, second] = args;
    if (callee.spec === CLASS_NEW && first instanceof Class) return this.enterNew(first, args.slice(1));
    if (isApply(callee, args)) return this.enter(first, (second as List).items.slice());
    return this.callNative(callee, args);
  }

  /** As `enter`, for every value. */
  begin(callee: Value, args: Value[]): Frame | Choice {
    if (callee instanceof PartialApplication) return this.begin(this.functionOf(callee), [...callee.args, ...args]);
    if (callee instanceof NativeFunc && callee.spec.generates) {
      if (isApply(callee, args)) return this.begin(args[0], (args[1] as List).items.slice());
      if (this.stack.isInTranslatedCode) this.link(callee);
      return callee.start(this, args);
    }
    const entered = this.enter(callee, args);
    return entered instanceof Frame ? entered : new SingleChoice(entered);
  }

  push(frame: Frame): void {
    if (!this.stack.push(frame)) throw stackOverflowError(this, "calls");
  }

  callChain(): CallChain | null {
    return this.stack.chain();
  }

  callSite(level: number): SrcInfos {
    let found: SrcInfos = null;
    let remaining = level;
    this.stack.walk(({ src }, isNative) => {
      if (isNative || remaining-- > 0) return true;
      found = src;
      return false;
    });
    return found;
  }

  isolated<T>(run: () => T): T {
    return this.stack.isolated(run);
  }

  /** If it raises, it stays on the stack until the exception has been made and a handler found. */
  private callNative(callee: NativeFunc, args: Value[]): Result {
    const { stack } = this;
    const { top, depth } = stack;
    const caller = stack.pushNative(callee);
    if (caller === "translated") this.link(callee);
    const result = callee.call(this, args);
    if (top && caller === "interpreted") top.native = null;
    stack.depth = depth;
    return result;
  }

  private link(native: NativeFunc): void {
    const isSeenThrough = native.spec === CLASS_NEW || native.spec === FUNC_APPLY || native.spec === PARTIAL_APPLY;
    if (native.linkage === NO_LINKAGE && !isSeenThrough) this.tiers?.link(native);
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
    const frame = new Frame(closure, []);
    this.push(frame);
    const forgotSelf = bound && passed === parameters.length + 1 && writtenName(parameters[0] ?? "") !== "self";
    const hints = forgotSelf ? from2005("A method gets its object as its first argument: declare 'self'.") : [];
    const lacksSelf = !bound && passed === requiredCount - 1 && writtenName(parameters[0]) === "self";
    const error =
      passed > parameters.length
        ? tooManyArgumentsError(this, passed, parameters.length, hints)
        : exception(this, "Parameters_Exception", `No value passed for parameter ${requiredCount}.`, () =>
            lacksSelf ? [UNBOUND_METHOD_HINT] : [],
          );
    this.stack.pop(frame);
    return error;
  }

  private enterClass(callee: Value, args: Value[]): Frame | Result {
    if (!(callee instanceof Class && this.compiler.dialect.classesAreCallable)) throw applyError(this, callee);
    return this.enter(this.getSlot(callee, "new"), args);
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
