import { SnapshotChoice } from "../choices";
import { boundsError } from "../errors";
import { fn, gen, type NativeSpec } from "../native";
import { currentName, qualifiedName } from "./paths";

export const MODULE_METHODS: readonly NativeSpec[] = [
  fn("get_defn(self: Module, name: String)", "The value of the definition, as :: gives it.", (runtime, self, name) =>
    runtime.getDefinition(self, name),
  ),
  fn(
    "has_defn(self: Module, name: String)",
    "Succeeds if the definition exists, assigned or not.",
    (runtime, self, name) => runtime.test(self.findDefinition(name) !== undefined),
  ),
  fn("set_defn(self: Module, name: String, v)", "Assigns an existing definition.", (runtime, self, name, value) => {
    runtime.setDefinition(self, name, value);
    return runtime.null;
  }),
  gen("defn_names(self: Module)", "Generates the name of each definition.", function* (runtime, self) {
    for (const name of self.definitionNames()) yield runtime.admitText(name);
  }),
  gen("iter_defns(self: Module)", "Generates [name, value] for each definition.", function* (runtime, self) {
    for (const name of self.definitionNames()) {
      yield runtime.list([runtime.admitText(name), runtime.getDefinition(self, name)]);
    }
  }),
  fn("path(self: Module, [stop_at])", "The module's name.", (runtime, self, stopAt) =>
    self === stopAt ? "" : qualifiedName(runtime, self, currentName(runtime, self), stopAt),
  ),
  gen(
    "iter_newlines(self: Module)",
    "Generates the offset at which each line starts, and lastly the source's length plus 1.",
    (_runtime, { identity: { file } }) =>
      new SnapshotChoice(file ? [...file.lineStarts.map((index) => file.offsetOf(index)), file.length + 1] : []),
  ),
  fn(
    "src_offset_to_line_column(self: Module, offset: Int)",
    "[line, column] of a source offset. Lines count from 1 and columns from 0.",
    (runtime, { identity: { file } }, offset) => {
      if (!file || offset < 0 || offset > file.length) throw boundsError(runtime, offset, file?.length ?? 0);
      const { line, column } = file.locate(Number(offset), 0);
      return runtime.list([line, column]);
    },
  ),
];
