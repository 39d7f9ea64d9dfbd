import { EXCEPTION_LAYOUT } from "../class";
import { classNameOf } from "../errors";
import { type NativeSpec, nativesWith } from "../native";
import { srcInfoList } from "../src-info-list";
import { concatenate } from "../text";
import { callsOf, Instance, type Value } from "../values";

export const exceptionNatives = nativesWith({
  Exception: (value: Value): value is Instance => value instanceof Instance && value.cls.layout === EXCEPTION_LAYOUT,
});
const { fn, gen } = exceptionNatives;

export const EXCEPTION_METHODS: readonly NativeSpec[] = [
  fn("init(self: Exception, [msg])", "Sets the slot msg, by default to an empty String.", (runtime, self, msg) => {
    self.$msg = msg ?? "";
    return runtime.null;
  }),
  fn("to_str(self: Exception)", "The name of the class, a colon and the message.", (runtime, self) =>
    concatenate(runtime, `${classNameOf(runtime, self)}: `, runtime.getSlot(self, "msg")),
  ),
  gen(
    "iter_call_chain(self: Exception)",
    "Generates [func, src_infos] for each call in progress when it was first raised, innermost first.",
    function* (runtime, self) {
      for (const { func, src } of callsOf(self)) {
        yield runtime.list([func, src === null ? runtime.null : srcInfoList(runtime, src)]);
      }
    },
  ),
];
