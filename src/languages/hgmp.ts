import type { Profile } from "./profile";

const STARTER = String.raw`// up{…} quotes a term. down{…}
// runs one at compile time.
letdown twice = \m.
  up{down{m} + down{m}}
in down{twice up{3 * 7}}
`;

export const HGMP: Profile = {
  name: "hgmp",
  extension: ".hgmp",
  dialects: [
    {
      title: "HGMP calculus",
      shortTitle: "HGMP",
      summary: "A λ-calculus with upML and downML",
      options: {},
      starter: STARTER,
    },
  ],
  switches: [{ option: "typed", title: "Typed", summary: "Check each stage's types before it runs" }],
  hasSeveralFiles: false,
  readsInput: false,
  hasRawNames: false,
  services: [],
  views: ["itree", "derivation", "splices", "marks"],
  titles: { itree: "Term", splices: "downMLs" },
  emptyStates: {
    itree: "Once the term compiles, it appears here with no upML or downML left.",
    output: "Each `print(M)` appears here, and then the term's value.",
    traceback: "A syntax error, a type error or a stuck term appears here, with links to the code behind it.",
    splices: "Each downML `down{…}` appears here as a step that you can replay.",
  },
  failures: {
    error: { compile: "Compile error", run: "Run-time error" },
    exception: { compile: "Error at compile time", run: "Run-time error" },
  },
  step: {
    noun: "downML",
    sign: "↓",
    when: "at compile time",
    invitation:
      "Replay the compilation to see the AST that each downML evaluated to, and the term that took its place.",
  },
  roles: { quote: "upML", insertion: "downML", splice: "downML" },
  levels: { above: "quoted", below: "compile time" },
  symbols: [
    ["\\"],
    ["."],
    ["(", ")"],
    ["up{", "}"],
    ["down{", "}"],
    ['"', '"'],
    ["="],
    ["+"],
    ["-"],
    ["*"],
    ["<"],
    [";"],
    ["_"],
    ["[", "]"],
    ["->"],
  ],
  grammar: async () => (await import("../editor/grammars/hgmp")).grammar,
};
