import { type SrcInfos, srcToArray } from "../../source/src-info";
import type { Runtime } from "./runtime";
import type { List } from "./values";

/** Src infos as programs see them: a List of `[mod_id, offset, length]`. */
export function srcInfoList(runtime: Runtime, src: SrcInfos): List {
  return runtime.list(
    srcToArray(src).map(({ moduleId, offset, length }) => runtime.list([runtime.admitText(moduleId), offset, length])),
  );
}
