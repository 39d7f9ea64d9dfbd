// What the worker downloads only when a run asks for it. Reach it through `onDemand`, never by importing this file.

export { ARRAY } from "../library/array";
export { BACKTRACE } from "../library/backtrace";
export { IMOD_GEN } from "../library/compiler/imod-gen";
export { COMPILER_PARSER } from "../library/compiler/parser";
export { TOKENIZER } from "../library/compiler/tokenizer";
export { DSL, dslParse } from "../library/cpk/dsl";
export { GRAMMAR } from "../library/cpk/grammar-module";
export { EARLEY_PARSER } from "../library/cpk/parser-module";
export { default as TRAVERSER } from "../library/cpk/Traverser.cv?raw";
export { TOKEN, TOKENS } from "../library/cpk/token";
export { TREE } from "../library/cpk/tree";
export { CURSES } from "../library/curses";
export { default as FUNCTIONAL } from "../library/Functional.cv?raw";
export { FILE } from "../library/files/file";
export { default as PARSE_ARGS } from "../library/Parse_Args.cv?raw";
export { PCRE } from "../library/pcre/pcre";
export { C_TIME, TIME } from "../library/time";
export { default as XML_NODES } from "../library/xml/Nodes.cv?raw";
export { LIB_XML2, XDM, XHTML } from "../library/xml/xml";
export { plainSource } from "../views/plain/plain-source";
