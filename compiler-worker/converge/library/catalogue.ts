import { onDemand } from "../on-demand/access";
import { BUILTINS_MODULE } from "../runtime/builtins/builtins-module";
import { EXCEPTIONS_MODULE } from "../runtime/builtins/exceptions-module";
import type { NativeModuleSpec } from "../runtime/native-module";
import { CEI } from "./cei/cei";
import { ITREE } from "./compiler/itree";
import { POSIX_FILE } from "./files/posix-file";
import { MATHS } from "./maths";
import { NUMBERS } from "./numbers";
import { PLATFORM_MODULES } from "./platform";
import { RANDOM } from "./random";
import { SORT } from "./sort";
import { C_STRINGS, STRINGS } from "./strings";
import { SYS } from "./sys";
import { THREAD } from "./thread";
import { VM } from "./vm-module";

/** A module written in TypeScript, or the source of one written in Converge. */
export type LibraryModule = NativeModuleSpec | string;

/**
 * Every library module, by its id, which is its full import path. A name with no `::` is a built-in
 * module. Packages are implied: `Stdlib::XML::Nodes` makes `Stdlib` and `Stdlib::XML`.
 */
const ENTRIES = new Map<string, LibraryModule | (() => LibraryModule)>([
  ["Array", () => onDemand().ARRAY],
  ["Builtins", BUILTINS_MODULE],
  ["C_Strings", C_STRINGS],
  ["C_Time", () => onDemand().C_TIME],
  ["Curses", () => onDemand().CURSES],
  ["Exceptions", EXCEPTIONS_MODULE],
  ["libXML2", () => onDemand().LIB_XML2],
  ["PCRE", () => onDemand().PCRE],
  ["POSIX_File", POSIX_FILE],
  ["Random", RANDOM],
  ["Sys", SYS],
  ["Thread", THREAD],
  ["VM", VM],
  ["Compiler::IMod_Gen", () => onDemand().IMOD_GEN],
  ["Compiler::ITree", ITREE],
  ["Compiler::Parser", () => onDemand().COMPILER_PARSER],
  ["Compiler::Tokenizer", () => onDemand().TOKENIZER],
  ["Stdlib::Backtrace", () => onDemand().BACKTRACE],
  ["Stdlib::CEI", CEI],
  ["Stdlib::CPK::Earley::DSL", () => onDemand().DSL],
  ["Stdlib::CPK::Earley::Grammar", () => onDemand().GRAMMAR],
  ["Stdlib::CPK::Earley::Parser", () => onDemand().EARLEY_PARSER],
  ["Stdlib::CPK::Token", () => onDemand().TOKEN],
  ["Stdlib::CPK::Tokens", () => onDemand().TOKENS],
  ["Stdlib::CPK::Traverser", () => onDemand().TRAVERSER],
  ["Stdlib::CPK::Tree", () => onDemand().TREE],
  ["Stdlib::File", () => onDemand().FILE],
  ["Stdlib::Functional", () => onDemand().FUNCTIONAL],
  ["Stdlib::Maths", MATHS],
  ["Stdlib::Numbers", NUMBERS],
  ["Stdlib::Parse_Args", () => onDemand().PARSE_ARGS],
  ["Stdlib::Sort", SORT],
  ["Stdlib::Strings", STRINGS],
  ["Stdlib::Time", () => onDemand().TIME],
  ...PLATFORM_MODULES,
  ["Stdlib::XML::Nodes", () => onDemand().XML_NODES],
  ["Stdlib::XML::XDM", () => onDemand().XDM],
  ["Stdlib::XML::XHTML", () => onDemand().XHTML],
]);

/** Listing the ids costs nothing. Getting a module may need the parts that are loaded on demand. */
export const LIBRARY = {
  has: (id: string): boolean => ENTRIES.has(id),
  keys: (): IterableIterator<string> => ENTRIES.keys(),
  get(id: string): LibraryModule | undefined {
    const entry = ENTRIES.get(id);
    return typeof entry === "function" ? entry() : entry;
  },
  *[Symbol.iterator](): IterableIterator<[string, LibraryModule]> {
    for (const [id, entry] of ENTRIES) yield [id, typeof entry === "function" ? entry() : entry];
  },
};
