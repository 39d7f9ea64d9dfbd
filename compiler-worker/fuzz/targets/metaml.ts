import { readdirSync, readFileSync } from "node:fs";
import type { Failure, Project } from "../../api";
import { BASIS_SCOPE } from "../../metaml/basis/environment";
import { BASIS } from "../../metaml/basis/index";
import { open } from "../../metaml/language";
import { SERVICES } from "../../metaml/services";
import { parseType } from "../../metaml/syntax/parse";
import type { TypeExpression } from "../../metaml/syntax/tree";
import { PREAMBLE, randomProgram } from "../../metaml/testing/random-program/program";
import type { Host } from "../../source/host";
import type { Dice } from "../../testing/dice";
import { projectsIn } from "../corpus";
import { mutate } from "../mutate";
import { checkPipeline } from "../pipeline";
import { scattered, several, type Target, Violation } from "../target";
import type { Language } from "./programs";

const QUIET_POLLS = 4;

// biome-ignore format: a table
const EDGE_VALUES: Readonly<Record<string, readonly string[]>> = {
  int: ["0", "1", "2", "~1", "255", "256", "65536", "9007199254740992", "4611686018427387903", "~4611686018427387904"],
  real: ["0.0", "~0.0", "0.5", "~2.5", "1E308", "5E~324", "4.7E18", "(1.0 / 0.0)", "(~1.0 / 0.0)", "(0.0 / 0.0)"],
  string: [
    '""', '"a"', '" ~12x"', '"-"', '"1e999"', '"99999999999999999999"', '"0x1F"', '"true"', '"\\n\\000\\255"', '"😀é"', '"__proto__"',
  ],
  char: ['#"a"', '#"Z"', '#"0"', '#" "', '#"\\000"', '#"\\255"', '(String.sub ("😀", 0))'],
  bool: ["true", "false"],
  unit: ["()"],
  order: ["LESS", "EQUAL", "GREATER"],
  exn: ["Div", '(Fail "")', "(let exception Mine of int -> int in Mine abs end)"],
};

// biome-ignore format: tables
export const METAML: Language = {
  check: (project) => checkMetaml(project).ending,
  services: SERVICES,
  fragments: [
    "<", ">", "~", "~(", "run ", "lift ", "%", "(", ")", "[", "]", "{", "}", ",", ";", "|", "=>", "->", "<-", "=", ":", "_", "...",
    "fn ", "fun ", "val ", "val rec ", " and ", "let ", "local ", " in ", " end", "case ", " of ", " as ", "op ", "infix 5 ", "nonfix ",
    "datatype ", "type ", "exception ", " handle _ => ", "raise ", "Do ", "Return ", "['a].", "'a ", ": * -> *", "(*", "*)", '"', "\n-| ",
    "feature 1;", "feature 3;", "feature 4;",
  ],
  operands: [
    ...Object.values(EDGE_VALUES).flat(), "x", "it", "[]", "nil", "NONE", "SOME", "ref", "(ref [])", "Mon", "#1", "op +", "op ::", "constructor",
    "__proto__", "<1>", "<<1>>", "<x>", "~x", "~_", "~(f <x>)", "<fn x => x>", "<fn x => ~(run <x>)>", "(run <1>)", "(lift [])", "(raise Div)",
  ],
};

/** The examples, and the transcripts in the tutorial's tests, replies and all, as a reader might paste them. */
export function tutorialPrograms(): Project[] {
  const folder = "compiler-worker/metaml/tutorial";
  const tests = readdirSync(folder)
    .sort()
    .map((name) => readFileSync(`${folder}/${name}`, "utf8"));
  const transcripts = tests.flatMap((text) => text.match(/(?<=`\s*)-\| [^`]*/g) ?? []);
  const examples = ["src/examples", "src/tour/programs"].flatMap((each) => projectsIn(each, ".mml"));
  return [...examples, ...transcripts.map((text) => projectOf(text.replace(/^ {4,5}/gm, "")))];
}

/** Programs from the generator of the seeded properties, damaged. They go further into staging than any example. */
export const RANDOM_METAML: Target<null> = {
  generate(dice) {
    const whole = randomProgram(dice, 200);
    return { text: PREAMBLE + mutate(dice, whole, { ...METAML, donors: [PREAMBLE, whole] }), setting: null };
  },
  check: ({ text }) => METAML.check(projectOf(text)),
};

/** Each value of the basis in turn, applied to edge values of its types: at once, or in code that is printed and run. */
export const METAML_BASIS: Target<null> = {
  generate(dice, index) {
    const { name, type } = BASIS[scattered(index, BASIS.length)];
    const chosen = { "'num": dice.pick(["int", "real"]), "'ord": dice.pick(["int", "real", "string", "char"]) };
    const instances = { ...chosen, other: dice.pick(["int", "string", "char", "bool"]) };
    let call = `(op ${name} )`;
    for (let rest = parseType(type, BASIS_SCOPE); rest.kind === "functionType"; rest = rest.to) {
      call += ` ${edgeValue(dice, rest.from, instances)}`;
    }
    return { text: dice.oneIn(3) ? `val code = < ${call} >;\nrun code;` : `${call};`, setting: null };
  },
  check({ text }) {
    const { ending, failures } = checkMetaml(projectOf(text));
    const [first] = failures;
    if (first?.kind === "error") throw new Violation(`A well-typed call is refused.\n${first.diagnostic.message}`);
    return ending;
  },
};

/** A session goes on after a failure, so the first one names the ending. */
function checkMetaml(project: Project): { ending: string; failures: Failure[] } {
  const { compile, replay } = open();
  const failures: Failure[] = [];
  const watched = (host: Host): Host => {
    // A session also polls after each reply, which is no sign of a loop.
    let polls = 0;
    return {
      ...host,
      write(stream, text) {
        polls = 0;
        host.write(stream, text);
      },
      fail(failure) {
        polls = 0;
        failures.push(failure);
        host.fail(failure);
      },
      poll: () => ++polls > QUIET_POLLS && (host.poll?.() ?? false),
    };
  };
  const ending = checkPipeline(project, {
    compile: (request) => compile({ ...request, host: watched(request.host) }),
    replay,
  });
  return { ending: ending === "exit" ? (failures[0]?.kind ?? ending) : ending, failures };
}

function edgeValue(dice: Dice, type: TypeExpression, instances: Readonly<Record<string, string>>): string {
  const of = (part: TypeExpression): string => edgeValue(dice, part, instances);
  switch (type.kind) {
    case "typeName":
      return dice.pick(EDGE_VALUES[type.name.name]);
    case "typeVariable":
      return dice.pick(EDGE_VALUES[instances[type.name] ?? instances.other]);
    case "tupleType":
      return `(${type.items.map(of).join(", ")})`;
    case "functionType":
      return `(fn _ => ${dice.oneIn(8) ? "raise Div" : of(type.to)})`;
    case "typeApply": {
      const [item] = type.arguments;
      const head = type.head.kind === "typeName" ? type.head.name.name : "";
      if (head === "list") return `[${several(dice, 3, () => of(item)).join(", ")}]`;
      if (head === "option") return dice.oneIn(3) ? "NONE" : `(SOME ${of(item)})`;
      if (head === "ref") return `(ref ${of(item)})`;
    }
  }
  throw new Error(`There are no edge values for a ${type.kind}.`);
}

function projectOf(text: string): Project {
  return { main: "main.mml", files: [{ path: "main.mml", text }] };
}
