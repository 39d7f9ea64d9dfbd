import { expect, test } from "vitest";
import { runMain, transcript } from "../testing/run-source";

const DEFINITIONS = `import Parse_Args as P
SPECS := [P::Opt_Spec.new("all", "a"), P::Opt_Spec.new("out", "o", P::MANDATORY), \\
    P::Opt_Spec.new("level", "l", P::OPTIONAL, P::TYPE_ANY, P::FREQUENCY_ZERO_OR_MORE)]`;

function parse(args, specs = "SPECS") {
  const statements = `Sys::argv.extend(${JSON.stringify(args)})\nSys::print(P::parse(Sys::println, ${specs}))`;
  return transcript(runMain(statements, DEFINITIONS)).replace(/<Object@\w+>/g, "null");
}

test.each([
  [["--out", "-a", "--", "-l"], '[Dict{"out" : "-a"}, ["-l"]]'],
  [["-l", "1", "-l", "-al", "x", "-a"], '[Dict{"level" : ["1", null, null], "all" : null}, ["x", "-a"]]'],
  [["", "-a"], '[Dict{}, ["", "-a"]]'],
  [["-", "--a", "-a"], "Unknown option '-'.\nUnknown option '--a'.\n[Dict{\"all\" : null}, []]"],
  [["-zo", "--out"], "Unknown option '-z'.\n'-o' requires a value.\n'-o' requires a value.\n[Dict{}, []]"],
  [["-o", "1", "--out", "2"], '\'o\' option may be specified a maximum of once.\n[Dict{"out" : "1"}, []]'],
])("%j", (args, printed) => {
  expect(parse(args)).toBe(printed);
});

test("a required option must appear, and names must differ", () => {
  const required = '[P::Opt_Spec.new("in", "i", P::NONE, P::TYPE_ANY, P::FREQUENCY_ONE)]';
  expect(parse([], required)).toBe("'i' option must be specified.\n[Dict{}, []]");
  expect(parse([], "SPECS + SPECS")).toBe("User_Exception: Option 'all' has already been specified.");
});
