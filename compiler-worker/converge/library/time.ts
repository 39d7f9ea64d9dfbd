import { compare } from "../runtime/comparison";
import { exception } from "../runtime/errors";
import { fn, type NativeSpec } from "../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import type { Result, Value } from "../runtime/values";

const TIME_ID = "Stdlib::Time";
const NANOSECONDS = 1_000_000_000;

const INSTANT_METHODS: readonly NativeSpec[] = [
  fn("init(self, sec, nsec)", "Keeps sec and nsec, which must be from 0 to 999999999.", (runtime, self, sec, nsec) => {
    if (compare(runtime, "<", nsec, 0) || compare(runtime, ">=", nsec, NANOSECONDS)) {
      throw exception(runtime, libraryClass(runtime, TIME_ID, "Time_Exception"), "Invalid nsec value");
    }
    runtime.setSlot(self, "sec", sec);
    runtime.setSlot(self, "nsec", nsec);
    return runtime.null;
  }),
  comparison("==", "the same time as"),
  comparison("!=", "another time than"),
  comparison("<", "earlier than"),
  comparison(">", "later than"),
  fn("-(self, o)", "The time from o to this, as an Instant.", (runtime, self, other) => {
    const [sec, nsec] = ["sec", "nsec"].map((slot) =>
      operate(runtime, runtime.getSlot(self, slot), "-", runtime.getSlot(other, slot)),
    );
    if (!compare(runtime, "<", nsec, 0)) return instant(runtime, sec, nsec);
    return instant(runtime, operate(runtime, sec, "-", 1), operate(runtime, nsec, "+", NANOSECONDS));
  }),
  fn("as_float(self)", "The time in seconds: an Int if nsec is 0, and otherwise a Float.", (runtime, self) => {
    const fraction = operate(runtime, runtime.getSlot(self, "nsec"), "/", NANOSECONDS);
    return operate(runtime, runtime.getSlot(self, "sec"), "+", fraction);
  }),
  fn("to_str(self)", "The seconds and nanoseconds as text.", (runtime, self) => {
    const [sec, nsec] = ["sec", "nsec"].map((slot) => runtime.toStr(runtime.getSlot(self, slot)));
    return `<Instance ${sec}s ${nsec}ns>`;
  }),
];

export const TIME: NativeModuleSpec = {
  summary: "Clocks and instants.",
  definitions: [
    nativeClass("Time_Exception", "An Instant's nsec was out of range.", {
      parent: (runtime) => runtime.exceptions.User_Exception,
    }),
    nativeClass("Instant", "A time or a duration, in the slots sec and nsec.", { methods: INSTANT_METHODS }),
    fn("current()", "The time since 1970, as an Instant.", (runtime) => instantAt(runtime, runtime.host.clocks.wall())),
    fn("current_mono()", "An Instant from a clock that never goes back, for measuring durations.", (runtime) =>
      instantAt(runtime, runtime.host.clocks.monotonic()),
    ),
    fn("mk_timespec(sec, nsec)", "The same as Instant.new(sec, nsec).", instant),
  ],
};

export const C_TIME: NativeModuleSpec = {
  summary: "What Time is built on.",
  definitions: [
    fn("current()", "The time since 1970, as [sec, nsec].", (runtime) =>
      runtime.list(secondsAndRest(runtime.host.clocks.wall())),
    ),
    fn("current_mono()", "A clock that never goes back, as [sec, nsec].", (runtime) =>
      runtime.list(secondsAndRest(runtime.host.clocks.monotonic())),
    ),
  ],
};

export function instantAt(runtime: Runtime, milliseconds: number): Value {
  return instant(runtime, ...secondsAndRest(milliseconds));
}

function instant(runtime: Runtime, sec: Value, nsec: Value): Value {
  return runtime.callSlotForValue(libraryClass(runtime, TIME_ID, "Instant"), "new", [sec, nsec]);
}

function secondsAndRest(milliseconds: number): [sec: number, nsec: number] {
  const sec = Math.floor(milliseconds / 1000);
  return [sec, Math.min(Math.round((milliseconds - sec * 1000) * 1e6), NANOSECONDS - 1)];
}

function comparison(operator: "==" | "!=" | "<" | ">", meaning: string): NativeSpec {
  const signature = `${operator}(self, o)` as const;
  return fn(signature, `Succeeds if this is ${meaning} o.`, (runtime: Runtime, self: Value, other: Value): Result => {
    const slot = compare(runtime, "==", runtime.getSlot(self, "sec"), runtime.getSlot(other, "sec")) ? "nsec" : "sec";
    return compare(runtime, operator, runtime.getSlot(self, slot), runtime.getSlot(other, slot)) ? 1 : undefined;
  });
}

function operate(runtime: Runtime, left: Value, operator: "+" | "-" | "/", right: Value): Value {
  return runtime.callSlotForValue(left, operator, [right]);
}
