import { instanceOf, nativesWith } from "../native";
import { DictObject, SetObject } from "../tables";

/** For signatures that name `Dict` or `Set`. */
export const { fn, gen } = nativesWith({ Dict: instanceOf(DictObject), Set: instanceOf(SetObject) });
