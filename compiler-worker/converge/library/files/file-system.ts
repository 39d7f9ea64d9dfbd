import { fn, gen, type NativeSpec } from "../../runtime/native";
import { libraryClass } from "../../runtime/native-module";
import { instantAt } from "../time";
import { OpenFile, onFile } from "./open-file";

const PERMISSION_BITS = 12;

export const FILE_SYSTEM_FUNCTIONS: readonly NativeSpec[] = [
  fn("exists(path: String)", "Succeeds if there is anything at that path.", (runtime, path) =>
    runtime.test(runtime.host.files.kind(path) !== null),
  ),
  fn("is_file(path: String)", "Succeeds if the path leads to an ordinary file.", (runtime, path) =>
    runtime.test(runtime.host.files.kind(path) === "file"),
  ),
  fn("is_dir(path: String)", "Succeeds if the path leads to a directory.", (runtime, path) =>
    runtime.test(runtime.host.files.kind(path) === "folder"),
  ),
  gen("iter_dir_entries(path: String)", "Generates the names in a directory.", function* (runtime, path) {
    for (const name of onFile(runtime, path, () => runtime.host.files.list(path))) yield runtime.admitText(name);
  }),
  fn("canon_path(path: String)", "The absolute path of an existing file, with links resolved.", (runtime, path) =>
    runtime.admitText(onFile(runtime, path, () => runtime.host.files.canonical(path))),
  ),
  fn("mtime(path: String)", "When the file last changed, as a Time::Instant.", (runtime, path) => {
    const milliseconds = onFile(runtime, path, () => runtime.host.files.modified(path));
    return instantAt(runtime, milliseconds);
  }),
  fn("chmod(path: String, mode: Int)", "Sets the file's permission bits.", (runtime, path, mode) => {
    const bits = Number(BigInt.asUintN(PERMISSION_BITS, BigInt(mode)));
    onFile(runtime, path, () => runtime.host.files.setPermissions(path, bits));
    return runtime.null;
  }),
  fn("rm(path: String)", "Deletes a file, or a directory and all that it holds.", (runtime, path) => {
    onFile(runtime, path, () => runtime.host.files.remove(path));
    return runtime.null;
  }),
  fn("temp_file()", "A new, empty File, open for reading and writing. Closing does not delete it.", (runtime) => {
    const path = runtime.admitText(onFile(runtime, "(temporary)", () => runtime.host.files.createTemporary()));
    return new OpenFile(runtime, libraryClass(runtime, "POSIX_File", "File"), path, "w+");
  }),
];
