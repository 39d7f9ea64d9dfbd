import { splitText } from "../../runtime/builtins/string-methods";
import { fn } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec } from "../../runtime/native-module";
import { concatenate } from "../../runtime/text";
import { definitionsOf } from "../shared-definitions";
import { POSIX_FILE } from "./posix-file";

export const FILE: NativeModuleSpec = {
  summary: "Reading and writing files, the file system, and path names.",
  definitions: [
    ...definitionsOf("POSIX_File", POSIX_FILE),
    fn(
      "open(path, mode: String)",
      "Opens a path or a descriptor as a File. The mode is r, w or a, with + for both directions and b for bytes.",
      (runtime, path, mode) => runtime.callSlot(libraryClass(runtime, "POSIX_File", "File"), "new", [path, mode]),
    ),
    fn("split_leaf(path: String)", "A List of what comes before the last / and what comes after.", (runtime, path) => {
      const at = path.lastIndexOf("/");
      return runtime.list([path.slice(0, Math.max(at, 0)), path.slice(at + 1)]);
    }),
    fn("split_ext(path: String)", "A List of the path without its extension, and the extension.", (runtime, path) => {
      const at = path.lastIndexOf(".");
      return runtime.list(at > path.lastIndexOf("/") ? [path.slice(0, at), path.slice(at + 1)] : [path, ""]);
    }),
    fn("split_names(path: String)", "A List of the names in the path.", (runtime, path) => {
      const names = splitText(runtime, path, "/");
      return runtime.list(names.at(-1) === "" ? names.slice(0, -1) : names);
    }),
    fn("join_names(*names)", "The names as one path, with a single / between each two.", (runtime, names) =>
      names.reduce<string>((path, name, index) => {
        const text = withoutFinalSlashes(runtime.expectString(name));
        return index === 0 ? text : concatenate(runtime, path, `/${withoutFirstSlashes(text)}`);
      }, ""),
    ),
    fn("join_ext(path: String, ext: String)", "The path, a dot and the extension.", (runtime, path, extension) =>
      concatenate(runtime, path, `.${extension}`),
    ),
    fn(
      "is_entry_in_dir(dir: String, path: String)",
      "Succeeds if the path names something directly inside the directory, going by the text alone.",
      (_runtime, folder, path) => {
        if (!path.startsWith(folder)) return undefined;
        const rest = path.slice(folder.length);
        const name = withoutFirstSlashes(rest);
        const separated = folder.endsWith("/") || name !== rest;
        return separated && name !== "" && !name.includes("/") ? 1 : undefined;
      },
    ),
  ],
};

function withoutFirstSlashes(text: string): string {
  return text.replace(/^\/+/, "");
}

function withoutFinalSlashes(text: string): string {
  let end = text.length;
  while (text[end - 1] === "/") end--;
  return text.slice(0, end);
}
