import { FileError } from "../../source/host";
import { exception, keyError } from "../runtime/errors";
import { fn } from "../runtime/native";
import { type NativeModuleSpec, value } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import { definitionsOf } from "./shared-definitions";

const ENV: NativeModuleSpec = {
  summary: "Environment variables. In the playground, each run starts with none.",
  definitions: [
    fn("find_var(name: String)", "The variable's value. Fails if it is not set.", findVariable),
    fn("get_var(name: String)", "The variable's value. Raises Key_Exception if it is not set.", (runtime, name) => {
      const found = findVariable(runtime, name);
      if (found === undefined) throw keyError(runtime, name);
      return found;
    }),
    fn("set_var(name: String, value: String)", "Sets the variable.", (runtime, name, text) => {
      runtime.host.platform.setVariable(name, text);
      return runtime.null;
    }),
  ],
};

const EXEC: NativeModuleSpec = {
  summary: "Starting other programs, which the playground cannot do.",
  definitions: [
    fn("sh_cmd(command: String)", "Runs the command in a shell, and gives its exit status.", (runtime, command) => {
      const { runCommand } = runtime.host.platform;
      if (!runCommand) {
        throw exception(runtime, "Exception", "Programs can not be started here.", () => [
          "A browser has no shell. Run the program with the 'converge' command instead.",
        ]);
      }
      try {
        return runCommand(command);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        throw exception(runtime, "Exception", `The command could not be started: ${error.message}.`);
      }
    }),
  ],
};

const HOST: NativeModuleSpec = {
  summary: "The machine that the program runs on.",
  definitions: [
    fn("get_hostname()", "The machine's name.", (runtime) => runtime.admitText(runtime.host.platform.hostName())),
  ],
};

const PROPERTIES: NativeModuleSpec = {
  summary: "Facts about the system.",
  definitions: [
    value("word_bits", "The bits in a machine word: 64.", () => 64),
    value("endianness", "The order of a word's bytes: LITTLE_ENDIAN.", () => "LITTLE_ENDIAN"),
    value("LITTLE_ENDIAN", "The endianness in which the lowest byte comes first.", () => "LITTLE_ENDIAN"),
    value("BIG_ENDIAN", "The endianness in which the highest byte comes first.", () => "BIG_ENDIAN"),
    value("case_sensitive_filenames", "1 if case matters in file names, and otherwise 0.", (runtime) =>
      Number(runtime.host.platform.caseSensitiveNames),
    ),
    value("osname", "The system's name, such as Linux or Browser.", (runtime) => runtime.host.platform.systemName()),
  ],
};

/** Each module of the package, and the built-in module that it is made from, by id. */
export const PLATFORM_MODULES: readonly (readonly [string, NativeModuleSpec])[] = Object.entries({
  Env: ENV,
  Exec: EXEC,
  Host: HOST,
  Properties: PROPERTIES,
}).flatMap(([name, spec]) => {
  const builtIn = `C_Platform_${name}`;
  return [
    [builtIn, { ...spec, summary: `What Platform::${name} is built on.` }],
    [`Stdlib::Platform::${name}`, { ...spec, definitions: definitionsOf(builtIn, spec) }],
  ] as const;
});

function findVariable(runtime: Runtime, name: string): string | undefined {
  const found = runtime.host.platform.findVariable(name);
  return found && runtime.admitText(found);
}
