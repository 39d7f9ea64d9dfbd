import type { LanguageOptions, VmMode } from "../api";
import { LANGUAGES, type LanguageChoice, languageOfFile } from "../languages";
import { usageError } from "./command-error";
import { chooseLanguage, parseLanguageOption } from "./language-options";

type FileCommand =
  | { readonly name: "run"; readonly file: string; readonly args: readonly string[]; readonly vm?: VmMode }
  | { readonly name: "expand" | "steps" | "bytecode"; readonly file: string };

export type Command =
  | (FileCommand & LanguageChoice)
  | ({ readonly name: "link"; readonly files: readonly string[]; readonly base: string } & LanguageChoice)
  /** Without a port, the usual one or else any that is free. */
  | { readonly name: "serve"; readonly port: number | null }
  | { readonly name: "help" | "version" };

export const HELP = `Usage:
  converge run FILE [ARGS]     Compile FILE and run it, with ARGS in Sys::argv
  converge [-f] FILE [ARGS]    The same, as Converge 2.1 spells it
  converge expand FILE         Print FILE after its splices have run
  converge bytecode FILE       Print the bytecode of FILE and its own modules
  converge link FILE...        Print a permalink; the first FILE is the main one
  converge serve [--port N]    Serve the playground on 127.0.0.1

A FILE that ends in .hgmp is a term of the HGMP calculus, and one that ends in
.mml is MetaML. Any other is Converge. MetaML generates code as it runs, so
expand runs the program, and prints the code that its declarations gave.

Options, which go before FILE:
  --dialect 2005   For Converge: the language of the 2005 paper
  --typed          For HGMP: check the types of each stage before it runs
  -f               Accepted for Converge 2.1's sake; nothing is ever cached
  --vm MODE        With run: 'interpret' translates no code to JavaScript, and
                   'translate' all of it; by default only hot code is translated
  --steps          With expand: print what each splice does, step by step
  --base URL       With link: where the playground is, if not where serve puts it
  -h, --help       Print this help
  -v, --version    Print the version
  --               End the options, for a FILE that starts with a dash
`;

const SUBCOMMANDS = ["run", "expand", "bytecode", "serve"] as const;
/** Browsers keep settings by origin, so the same port every time finds them again. */
export const USUAL_PORT = 8421;
const MAX_PORT = 65_535;

/** Not `parseArgs`, because everything after FILE belongs to the program, options included. */
export function parseCommand(words: readonly string[]): Command {
  const rest = [...words];
  let subcommand: (typeof SUBCOMMANDS)[number] | undefined;
  let port: number | null = null;
  let steps = false;
  let vm: VmMode | undefined;
  let options: LanguageOptions = {};
  const fileCommand = (operands: readonly string[]): Command => {
    const command = commandOn(subcommand === undefined || subcommand === "serve" ? "run" : subcommand, operands, steps);
    return withMode(withLanguage(command, options), vm);
  };

  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "-h" || word === "--help") return { name: "help" };
    if (word === "-v" || word === "--version") return { name: "version" };
    if (word === "link" && !subcommand && !steps) return withMode(parseLinkCommand(rest, options), vm);
    const option = subcommand === "serve" ? null : parseLanguageOption(word, rest);
    if (subcommand === "serve") {
      if (word === "--port") port = parsePort(rest.shift());
      else if (word.startsWith("--port=")) port = parsePort(word.slice("--port=".length));
      else throw usageError(`serve does not take '${word}'`);
    } else if (option) {
      options = { ...options, ...option };
    } else if (word === "--") {
      return fileCommand(rest);
    } else if (word === "--steps") {
      steps = true;
    } else if (word === "--vm") {
      vm = parseMode(rest.shift());
    } else if (word.startsWith("--vm=")) {
      vm = parseMode(word.slice("--vm=".length));
    } else if (word.startsWith("-")) {
      if (word !== "-f") throw usageError(`unknown option '${word}'`);
    } else {
      const named = subcommand ? undefined : SUBCOMMANDS.find((name) => name === word);
      if (!named) return fileCommand([word, ...rest]);
      subcommand = named;
    }
  }
  if (subcommand !== "serve") return fileCommand([]);
  for (const name in options) throw usageError(`serve does not take '--${name}'`);
  return withMode({ name: "serve", port }, vm);
}

function commandOn(
  name: "run" | "expand" | "bytecode",
  [file, ...args]: readonly string[],
  steps: boolean,
): FileCommand {
  if (steps && name !== "expand") throw usageError("--steps goes with expand");
  if (!file) throw usageError("no file given");
  if (name === "run") return { name, file, args };
  if (name === "expand" && args[0] === "--steps") return commandOn(name, [file, ...args.slice(1)], true);
  if (args.length > 0) throw usageError(`${name} takes one file, but '${args[0]}' follows '${file}'`);
  return { name: steps ? "steps" : name, file };
}

function withLanguage(command: FileCommand, options: LanguageOptions): Command {
  const { title, hasBytecode } = LANGUAGES[languageOfFile(command.file)];
  if (command.name === "bytecode" && !hasBytecode) {
    throw usageError(
      `'${command.file}' is ${title}, which has no bytecode; 'expand' prints the code that it generates`,
    );
  }
  return { ...command, ...chooseLanguage(command.file, options) };
}

function withMode(command: Command, vm: VmMode | undefined): Command {
  if (vm === undefined) return command;
  if (command.name !== "run") throw usageError("--vm goes with run");
  return { ...command, vm };
}

function parseMode(text: string | undefined): VmMode {
  if (text === "interpret" || text === "translate") return text;
  throw usageError(`--vm needs 'interpret' or 'translate'${text ? `, not '${text}'` : ""}`);
}

function parseLinkCommand(words: readonly string[], earlier: LanguageOptions): Command {
  let options = earlier;
  const rest = [...words];
  const files: string[] = [];
  let base = `http://127.0.0.1:${USUAL_PORT}/`;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "-h" || word === "--help") return { name: "help" };
    const option = parseLanguageOption(word, rest);
    if (option) options = { ...options, ...option };
    else if (word === "--") files.push(...rest.splice(0));
    else if (word === "--base") base = parseBase(rest.shift());
    else if (word.startsWith("--base=")) base = parseBase(word.slice("--base=".length));
    else if (word.startsWith("-")) throw usageError(`link does not take '${word}'`);
    else files.push(word);
  }
  if (files.length === 0) throw usageError("no file given");
  return { name: "link", files, base, ...chooseLanguage(files[0], options) };
}

function parseBase(text = ""): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).href.split("#")[0];
  throw usageError(`--base needs an address that starts with http:// or https://${text ? `, not '${text}'` : ""}`);
}

function parsePort(text: string | undefined): number {
  if (text !== undefined && /^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw usageError(`--port needs a number from 0 to ${MAX_PORT}${text ? `, not '${text}'` : ""}`);
}
