import { BUILTINS_MODULE } from "../runtime/builtins/builtins-module";
import { EXCEPTIONS_MODULE } from "../runtime/builtins/exceptions-module";
import type { NativeModuleSpec } from "../runtime/native-module";
import { ARRAY } from "./array";
import { BACKTRACE } from "./backtrace";
import { CEI } from "./cei/cei";
import { IMOD_GEN } from "./compiler/imod-gen";
import { ITREE } from "./compiler/itree";
import { COMPILER_PARSER } from "./compiler/parser";
import { TOKENIZER } from "./compiler/tokenizer";
import { DSL } from "./cpk/dsl";
import { GRAMMAR } from "./cpk/grammar-module";
import { EARLEY_PARSER } from "./cpk/parser-module";
import TRAVERSER from "./cpk/Traverser.cv?raw";
import { TOKEN, TOKENS } from "./cpk/token";
import { TREE } from "./cpk/tree";
import { CURSES } from "./curses";
import FUNCTIONAL from "./Functional.cv?raw";
import { FILE } from "./files/file";
import { POSIX_FILE } from "./files/posix-file";
import { MATHS } from "./maths";
import { NUMBERS } from "./numbers";
import PARSE_ARGS from "./Parse_Args.cv?raw";
import { PCRE } from "./pcre/pcre";
import { PLATFORM_MODULES } from "./platform";
import { RANDOM } from "./random";
import { SORT } from "./sort";
import { C_STRINGS, STRINGS } from "./strings";
import { SYS } from "./sys";
import { THREAD } from "./thread";
import { C_TIME, TIME } from "./time";
import { VM } from "./vm-module";
import XML_NODES from "./xml/Nodes.cv?raw";
import { LIB_XML2, XDM, XHTML } from "./xml/xml";

/** A module written in TypeScript, or the source of one written in Converge. */
export type LibraryModule = NativeModuleSpec | string;

/**
 * Every library module, by its id, which is its full import path. A name with no `::` is a built-in
 * module. Packages are implied: `Stdlib::XML::Nodes` makes `Stdlib` and `Stdlib::XML`.
 */
export const LIBRARY: ReadonlyMap<string, LibraryModule> = new Map<string, LibraryModule>([
  ["Array", ARRAY],
  ["Builtins", BUILTINS_MODULE],
  ["C_Strings", C_STRINGS],
  ["C_Time", C_TIME],
  ["Curses", CURSES],
  ["Exceptions", EXCEPTIONS_MODULE],
  ["libXML2", LIB_XML2],
  ["PCRE", PCRE],
  ["POSIX_File", POSIX_FILE],
  ["Random", RANDOM],
  ["Sys", SYS],
  ["Thread", THREAD],
  ["VM", VM],
  ["Compiler::IMod_Gen", IMOD_GEN],
  ["Compiler::ITree", ITREE],
  ["Compiler::Parser", COMPILER_PARSER],
  ["Compiler::Tokenizer", TOKENIZER],
  ["Stdlib::Backtrace", BACKTRACE],
  ["Stdlib::CEI", CEI],
  ["Stdlib::CPK::Earley::DSL", DSL],
  ["Stdlib::CPK::Earley::Grammar", GRAMMAR],
  ["Stdlib::CPK::Earley::Parser", EARLEY_PARSER],
  ["Stdlib::CPK::Token", TOKEN],
  ["Stdlib::CPK::Tokens", TOKENS],
  ["Stdlib::CPK::Traverser", TRAVERSER],
  ["Stdlib::CPK::Tree", TREE],
  ["Stdlib::File", FILE],
  ["Stdlib::Functional", FUNCTIONAL],
  ["Stdlib::Maths", MATHS],
  ["Stdlib::Numbers", NUMBERS],
  ["Stdlib::Parse_Args", PARSE_ARGS],
  ["Stdlib::Sort", SORT],
  ["Stdlib::Strings", STRINGS],
  ["Stdlib::Time", TIME],
  ...PLATFORM_MODULES,
  ["Stdlib::XML::Nodes", XML_NODES],
  ["Stdlib::XML::XDM", XDM],
  ["Stdlib::XML::XHTML", XHTML],
]);
