import type { Layout } from "../class";
import { tooFewArgumentsError, tooManyArgumentsError, typeError } from "../errors";
import { fn, gen, type NativeSpec } from "../native";
import { Func, List, PartialApplication } from "../values";
import { qualifiedName } from "./paths";

const APPLY_SUMMARY = "Calls it with the elements of args, and generates what the call does.";

export const FUNC_APPLY = gen("apply(self: Func, args: List)", APPLY_SUMMARY, (runtime, self, args) =>
  runtime.start(self, args.items.slice()),
);

export const PARTIAL_APPLY = gen("apply(self: Partial_Application, args: List)", APPLY_SUMMARY, (runtime, self, args) =>
  runtime.start(self, args.items.slice()),
);

export const FUNC_METHODS: readonly NativeSpec[] = [
  FUNC_APPLY,
  fn("path(self: Func, stop_at)", "The qualified name. Pass null for the whole of it.", (runtime, self, stopAt) =>
    self === stopAt ? "" : qualifiedName(runtime, self, self.name, stopAt),
  ),
];

export const PARTIAL_APPLICATION_METHODS: readonly NativeSpec[] = [PARTIAL_APPLY];

/** `new(f, args)`. */
export const PARTIAL_APPLICATION_LAYOUT: Layout = {
  create(runtime, _cls, args) {
    if (args.length < 2) throw tooFewArgumentsError(runtime, args.length + 1, 3, false);
    if (args.length > 2) throw tooManyArgumentsError(runtime, args.length + 1, 3);
    const [func, leading] = args;
    if (!(func instanceof Func)) throw typeError(runtime, "Func", func);
    if (!(leading instanceof List)) throw typeError(runtime, "List", leading);
    return new PartialApplication(runtime.classes.Partial_Application, func, leading.items.slice());
  },
  initArgs: () => null,
};
