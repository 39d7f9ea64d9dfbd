import type { SrcInfos } from "../../source/src-info";
import { MAX_CALL_DEPTH, MAX_TRANSLATED_DEPTH } from "../limits";
import type { NativeFunc } from "../runtime/native";
import type { CallChain, CallEntry, Func } from "../runtime/values";
import type { Frame } from "./frame";

/** A place at which a call that has no `Frame` can stand. */
export interface Site {
  /** Null if several functions share the code. Then it is in `CallStack.funcs`. */
  readonly func: Func | null;
  readonly src: SrcInfos;
  readonly isNative: boolean;
}

/** The index in `marks` of the depth of the innermost call. */
export const DEPTH = 0;

const ANY_NATIVE = 0;
/** The deepest translated call can still call a function that calls nothing directly, and that a built-in one. */
const MARK_COUNT = MAX_TRANSLATED_DEPTH + 3;

/**
 * The calls in progress. An interpreted one is a `Frame`. A translated one is on JavaScript's stack, so before it
 * calls or raises it writes the number of its site into `marks`, at its own depth. Nothing is undone on return:
 * whoever next needs the stack to be read sets `marks[DEPTH]` first.
 */
export class CallStack {
  /** The innermost interpreted call. */
  top: Frame | null = null;
  readonly marks = new Int32Array(MARK_COUNT);
  readonly funcs = new Array<Func | null>(MARK_COUNT).fill(null);
  readonly sites: Site[] = [{ func: null, src: null, isNative: true }];
  /** Calls at this depth and less are hidden. */
  private floor = 0;

  get depth(): number {
    return this.marks[DEPTH];
  }

  set depth(depth: number) {
    this.marks[DEPTH] = depth;
  }

  /** Whether the innermost call is translated, and not interpreted or built in. */
  get isInTranslatedCode(): boolean {
    const { top, depth } = this;
    if (top?.depth === depth) return top.isInTranslatedLoop;
    if (depth === this.floor || (top?.native && top.depth === depth - 1)) return false;
    return !this.sites[this.marks[depth]].isNative;
  }

  /** Whether there was room. */
  push(frame: Frame): boolean {
    const depth = this.depth + 1;
    if (depth - this.floor > MAX_CALL_DEPTH) return false;
    frame.caller = this.top;
    frame.callers = null;
    frame.depth = depth;
    this.top = frame;
    this.depth = depth;
    return true;
  }

  /** Takes off the frame and all that it called. */
  pop(frame: Frame): void {
    this.top = frame.caller;
    this.depth = frame.depth - 1;
  }

  /** Says who is calling a built-in function. It is on the stack only if that is Converge code. */
  pushNative(callee: NativeFunc): "interpreted" | "translated" | "other" {
    const { top, depth } = this;
    if (top?.depth === depth && !top.isInTranslatedLoop) {
      top.native = callee;
      this.depth = depth + 1;
      return "interpreted";
    }
    if (!this.isInTranslatedCode) return "other";
    this.marks[depth + 1] = ANY_NATIVE;
    this.funcs[depth + 1] = callee;
    this.depth = depth + 1;
    return "translated";
  }

  /** Innermost first, until `visit` returns false. */
  walk(visit: (entry: CallEntry, isNative: boolean, frame?: Frame) => boolean): void {
    let frame = this.top;
    for (let depth = this.depth, goesOn = true; goesOn && depth > this.floor; depth--) {
      if (frame?.depth === depth) {
        const src = frame.isInTranslatedLoop ? this.sites[this.marks[depth]].src : frame.src;
        goesOn = visit({ func: frame.closure, src }, false, frame);
        frame = frame.caller;
      } else if (frame?.native && frame.depth === depth - 1) {
        goesOn = visit({ func: frame.native, src: null }, true);
      } else {
        const { func, src, isNative } = this.sites[this.marks[depth]];
        goesOn = visit({ func: func ?? (this.funcs[depth] as Func), src }, isNative);
      }
    }
  }

  /** Reads the stack only as far as a frame whose callers have been read before. */
  chain(): CallChain | null {
    const unread: { entry: CallEntry; frame?: Frame }[] = [];
    this.walk((entry, _, frame) => {
      unread.push({ entry, frame });
      return !frame?.callers;
    });
    let chain = unread.at(-1)?.frame?.callers ?? null;
    for (const { entry, frame } of unread.reverse()) {
      if (frame) frame.callers = chain;
      chain = { func: entry.func, src: entry.src, caller: chain };
    }
    return chain;
  }

  /** Runs code as if nothing else were running, so that a splice's traceback has its own frames only. */
  isolated<T>(run: () => T): T {
    const { top, floor, depth } = this;
    this.top = null;
    this.floor = depth;
    try {
      return run();
    } finally {
      this.top = top;
      this.floor = floor;
      this.depth = depth;
    }
  }
}
