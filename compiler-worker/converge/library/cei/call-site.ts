import { extendSrc, type SrcInfos, srcToArray } from "../../../source/src-info";
import { readSrcInfos } from "../../expand/tree-values";
import type { Runtime } from "../../runtime/runtime";
import type { Result } from "../../runtime/values";

/** An optional `src_infos` argument. */
export function givenSrc(runtime: Runtime, given: Result): SrcInfos {
  return given === undefined || given === runtime.null ? null : extendSrc(null, readSrcInfos(runtime, given));
}

/** For a node that a CEI function makes: the src infos given, and then those of the call. */
export function madeSrc(runtime: Runtime, given: Result): SrcInfos {
  const front = givenSrc(runtime, given);
  const call = runtime.callSite(0);
  return front ? extendSrc(front, srcToArray(call)) : call;
}
