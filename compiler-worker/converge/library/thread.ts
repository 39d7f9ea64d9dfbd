import { fn } from "../runtime/native";
import type { NativeModuleSpec } from "../runtime/native-module";
import { srcInfoList } from "../runtime/src-info-list";

export const THREAD: NativeModuleSpec = {
  summary: "The calls in progress. A program has only one thread.",
  definitions: [
    fn(
      "get_continuation_src_infos(level: Int)",
      "The src infos of this call (level 1), of the call of the function that makes it (2), and so on; else null.",
      (runtime, level) => {
        const src = level > 0 ? runtime.callSite(Number(level) - 1) : null;
        return src === null ? runtime.null : srcInfoList(runtime, src);
      },
    ),
  ],
};
