import type { SrcInfo } from "../../source/src-info";
import { exception, typeError } from "../runtime/errors";
import type { Runtime } from "../runtime/runtime";
import { List, type Value } from "../runtime/values";

const NOT_A_SRC_INFO =
  "A src info must be a List [mod_id, offset, length] of a String and two Ints that are not negative.";

/** The reverse of `srcInfoList`. */
export function readSrcInfos(runtime: Runtime, value: Value): SrcInfo[] {
  if (!(value instanceof List)) throw typeError(runtime, "List", value, "src_infos");
  return value.items.map((info) => {
    if (info instanceof List && info.items.length === 3) {
      const [moduleId, offset, length] = info.items;
      if (typeof moduleId === "string" && isCount(offset) && isCount(length)) return { moduleId, offset, length };
    }
    throw exception(runtime, "Type_Exception", NOT_A_SRC_INFO, () =>
      typeof info === "string" ? ["Src infos are a List of such Lists, even if there is only one."] : [],
    );
  });
}

function isCount(value: Value): value is number {
  return typeof value === "number" && value >= 0;
}
