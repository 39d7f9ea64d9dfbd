// docs/testing.md says how to try more programs.

import { describe, expect, test } from "vitest";
import { Dice } from "../testing/dice";
import { printTerm } from "./syntax/print";
import { randomProgram } from "./testing/random-programs";
import { expansionOf, outputOf, parseText, runHgmp } from "./testing/run-hgmp";

const COUNT = Number(process.env.HGMP_PROGRAMS ?? 250);
const SEED = Number(process.env.HGMP_SEED ?? 0);
const TIME_LIMIT = 60_000 + COUNT * 20;

const programs = (recipe) => Array.from({ length: COUNT }, (_, n) => randomProgram(new Dice(SEED + n), recipe));
const kindsIn = (term) => [term.kind, ...term.parts.flatMap(kindsIn)];
const shapeOf = ({ kind, value, tag, binders, annotation, parts }) =>
  `(${kind} ${value} ${JSON.stringify([tag, binders, annotation])} ${parts.map(shapeOf)})`;

describe("random programs", { timeout: TIME_LIMIT }, () => {
  test("down{up{M}} compiles to what M does", () => {
    let withMeta = 0;
    for (const text of programs({ faultEvery: 60, quotable: true })) {
      const { compiled } = runHgmp(text);
      if (!compiled) continue;
      expect(expansionOf(`down{up{${text}}}`), text).toBe(printTerm(compiled));
      if (text.includes("down{") && text.includes("up{")) withMeta++;
    }
    expect(withMeta).toBeGreaterThan(COUNT / 5);
  });

  test("a compiled term holds no upML, downML or letdownML", () => {
    const had = { up: 0, down: 0, letdown: 0 };
    for (const text of programs({ faultEvery: 60 })) {
      const { compiled } = runHgmp(text);
      if (!compiled) continue;
      expect(
        kindsIn(compiled).filter((kind) => kind in had),
        text,
      ).toEqual([]);
      for (const kind of new Set(kindsIn(parseText(text)))) if (kind in had) had[kind]++;
    }
    expect(Math.min(...Object.values(had))).toBeGreaterThan(COUNT / 20);
  });

  test("a term that passes a stage's check does not get stuck in that stage", () => {
    const tally = { passed: 0, wouldStick: 0, "a downML": 0, "a letdownML": 0, "compiled program": 0, "to eval": 0 };
    for (const text of [...programs({ faultEvery: 15 }), ...programs({ faultEvery: 80 })]) {
      const [typed, untyped] = [runHgmp(text, { typed: true }), runHgmp(text)];
      expect(typed.error?.kind ?? "type", `${text}\n${typed.error?.message}`).toBe("type");
      if (typed.error) tally[/a downML|a letdownML|compiled program|to eval/.exec(typed.error.message)[0]]++;
      else {
        expect(typed.lines, text).toEqual(untyped.lines);
        tally.passed++;
      }
      if (untyped.error) tally.wouldStick++;
    }
    expect(Math.min(tally.passed, tally.wouldStick)).toBeGreaterThan(COUNT / 4);
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(COUNT / 100);
  });

  test("a printed term parses back to itself", () => {
    for (const text of programs({ faultEvery: 20 })) {
      for (const term of [parseText(text), runHgmp(text).compiled].filter(Boolean)) {
        for (const options of [{}, { lines: true, symbols: true }]) {
          expect(shapeOf(parseText(printTerm(term, options))), text).toBe(shapeOf(term));
        }
      }
    }
  });

  test("putting substitutions off changes no result, wherever the recorder stops listening", () => {
    // A function that is never called may keep a binder that substitution has renamed.
    const unprimed = (output) => output.replace(/\b([xyz])'+/g, "$1");
    for (const [index, text] of programs({ faultEvery: 40 }).entries()) {
      let [room, open] = [index % 2 === 0 ? Number.POSITIVE_INFINITY : index % 200, 0];
      const recorder = {
        get listening() {
          return room > 0;
        },
        begin: () => [room--, open++],
        end: () => open--,
      };
      const { lines, error } = runHgmp(text);
      const recorded = runHgmp(text, { recorder });
      expect(recorded.lines.map(unprimed), text).toEqual(lines.map(unprimed));
      expect(recorded.error?.kind, text).toBe(error?.kind);
      if (!error) expect(open, text).toBe(0);
    }
  });
});

describe("counterexamples that are the paper's own", () => {
  test("a letdownML has no rule of ⇓ul, so it cannot go up and down, and typing does not prevent that", () => {
    expect(expansionOf("letdown x = 1 in x")).toBe("1");
    expect(outputOf("down{up{letdown x = 1 in x}}", { typed: true })).toBe(
      "Stuck at compile time: no rule of ⇓ul applies to 'letdown x = 1 in x', because a letdownML has no AST.",
    );
  });

  test("an ast_promote whose tag is computed cannot go up and down", () => {
    const text = "\\t. ast_promote(t, ast_int(1))";
    expect(expansionOf(text)).toBe(text);
    expect(expansionOf(`down{up{${text}}}`)).toContain("rule [Promote dl 2] of ⇓dl cannot apply");
  });

  test("a quoted tag is no Code, so it goes up and down only without types", () => {
    expect(outputOf("down{up{tag_int}}")).toBe("tag_int");
    expect(outputOf("down{up{tag_int}}", { typed: true })).toContain("'tag_int' has type Tag_int, but Code is needed");
  });

  test.each([
    "down{ast_promote(tag_promote, ast_int(1))}",
    "down{ast_add(ast_int(1))}",
    "down{ast_var(ast_int(1))}",
    "letdown x = 1 + true in 2",
  ])("%s passes the paper's checks and sticks, so ours refuse it", (text) => {
    expect(runHgmp(text).error.kind).toBe("stuck");
    expect(runHgmp(text, { typed: true }).error.kind).toBe("type");
  });
});
