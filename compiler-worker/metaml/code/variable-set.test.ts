import { expect, test } from "vitest";
import { Dice } from "../../testing/dice";
import { has, membersOf, overlap, singleton, union, without } from "./variable-set";

test("a set of variables behaves as JavaScript's Set does", () => {
  const dice = new Dice(1);
  const variables = Array.from({ length: 70 }, (_, name) => ({ name }));
  const sets = [[null, new Set()], ...variables.map((variable) => [singleton(variable), new Set([variable])])];
  const names = (members) => [...members].map(({ name }) => name).sort();
  for (let round = 0; round < 1000; round++) {
    const [[one, model], [other, otherModel]] = [dice.pick(sets), dice.pick(sets)];
    const variable = dice.pick([...model, dice.pick(variables)]);
    expect(has(one, variable)).toBe(model.has(variable));
    expect(overlap(one, other)).toBe([...model].some((member) => otherModel.has(member)));
    const made = dice.oneIn(4)
      ? [without(one, variable), new Set([...model].filter((member) => member !== variable))]
      : [union(one, other), new Set([...model, ...otherModel])];
    expect(names(membersOf(made[0]))).toEqual(names(made[1]));
    sets.push(made);
  }
});
