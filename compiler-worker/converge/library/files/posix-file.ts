import { NULL_DEVICE } from "../../../source/host";
import type { Layout } from "../../runtime/class";
import { tooFewArgumentsError, tooManyArgumentsError, typeError } from "../../runtime/errors";
import { instanceOf, nativesWith } from "../../runtime/native";
import { type NativeModuleSpec, nativeClass, value } from "../../runtime/native-module";
import { isInt } from "../../runtime/values";
import { FILE_SYSTEM_FUNCTIONS } from "./file-system";
import { OpenFile } from "./open-file";

const { fn, gen } = nativesWith({ File: instanceOf(OpenFile) });

/** `new(path, mode)`. */
const FILE_LAYOUT: Layout = {
  create(runtime, cls, args) {
    if (args.length < 2) throw tooFewArgumentsError(runtime, args.length + 1, 3, false);
    if (args.length > 2) throw tooManyArgumentsError(runtime, args.length + 1, 3);
    const [path] = args;
    const mode = runtime.expectString(args[1]);
    if (typeof path !== "string" && !isInt(path)) throw typeError(runtime, "[String, Int]", path);
    return new OpenFile(runtime, cls, path, mode);
  },
  initArgs: (args) => args,
};

export const FILE_WRITE = fn("write(self: File, s: String)", "Writes s.", (runtime, self, text) => {
  self.write(text);
  return runtime.null;
});

const FILE_METHODS = [
  fn("read(self: File, [n: Int?])", "The rest of the file, or at most n characters of it.", (_runtime, self, count) =>
    self.read(count === undefined ? Infinity : Number(count)),
  ),
  gen("readln(self: File)", "Generates the remaining lines, each with its line end.", (_runtime, self) => ({
    resume: () => self.readLine(),
  })),
  FILE_WRITE,
  fn("writeln(self: File, s: String)", "Writes s and a line end.", (runtime, self, text) => {
    self.write(`${text}\n`);
    return runtime.null;
  }),
  fn("seek(self: File, offset: Int)", "Moves to that byte. A standard stream cannot.", (runtime, self, offset) => {
    self.seek(offset);
    return runtime.null;
  }),
  fn("flush(self: File)", "Makes what was written visible.", (runtime, self) => {
    self.expectOpen();
    runtime.host.poll?.();
    return runtime.null;
  }),
  fn("close(self: File)", "Closes the file.", (runtime, self) => {
    self.close();
    return runtime.null;
  }),
  fn("fileno(self: File)", "The file descriptor.", (_runtime, self) => self.expectOpen().handle.descriptor),
];

export const POSIX_FILE: NativeModuleSpec = {
  summary: "What File is built on.",
  definitions: [
    nativeClass("File", "An open file. new(path, mode) opens one, as File::open does.", {
      layout: FILE_LAYOUT,
      methods: FILE_METHODS,
    }),
    value("DIR_SEP", "What separates the folders of a path.", () => "/"),
    value("EXT_SEP", "What comes before a file's extension.", () => "."),
    value("NULL_DEV", "The path of a file that is always empty, whatever is written to it.", () => NULL_DEVICE),
    ...FILE_SYSTEM_FUNCTIONS,
  ],
};
