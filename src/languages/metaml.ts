import type { Profile } from "./profile";

const STARTER = `(* <…> builds code, ~ splices
   code in, and run runs it. *)
fun twice x = <~x + ~x>;
val sum = twice <3 * 7>;
run sum;
`;

export const METAML: Profile = {
  name: "metaml",
  extension: ".mml",
  dialects: [
    {
      title: "MetaML",
      shortTitle: "MetaML",
      summary: "Standard ML with typed brackets, escape and run",
      options: {},
      starter: STARTER,
    },
  ],
  switches: [],
  hasSeveralFiles: false,
  readsInput: false,
  hasRawNames: false,
  services: ["complete", "hover", "definition"],
  views: ["itree", "splices", "marks"],
  titles: { itree: "Generated", splices: "Staging" },
  emptyStates: {
    itree: "Each declaration whose value is code, such as `<1 + 2>`, appears here, with links to its brackets.",
    output: "The reply to each declaration appears here, with what it prints.",
    traceback: "Each syntax error, type error or uncaught exception appears here, with links to the code behind it.",
    splices: "Each escape `~`, `run` and safe reduction appears here as a step that you can replay.",
  },
  failures: {
    error: { compile: "Error", run: "Error" },
    exception: { compile: "Run-time error", run: "Run-time error" },
  },
  step: {
    noun: "staging step",
    sign: "~",
    when: "with the program",
    recurs: true,
    invitation: "Replay them to see what each escape spliced in, what each run gave, and each safe reduction.",
  },
  roles: { quote: "bracket", insertion: "escape", splice: "escape" },
  levels: { above: "bracketed", below: "escaped" },
  symbols: [
    ["<", ">"],
    ["~"],
    [";"],
    ["="],
    ["=>"],
    ["(", ")"],
    ["|"],
    ["[", "]"],
    ['"', '"'],
    ["::"],
    ["_"],
    ["'"],
    ["+"],
    ["*"],
    ["{", "}"],
  ],
  grammar: async () => (await import("../editor/grammars/metaml")).grammar,
};
