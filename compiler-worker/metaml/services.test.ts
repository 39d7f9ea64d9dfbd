import { expect, test } from "vitest";
import { SERVICES } from "./services";

/** `§` stands for the cursor. */
function ask(service, marked) {
  const project = { main: "a.mml", files: [{ path: "a.mml", text: marked.replace("§", "") }] };
  return SERVICES[service](project, "a.mml", marked.indexOf("§"));
}

test.each([
  ["fun §id x = x;", "id : ['b].'b -> 'b"],
  ["fun f (§x, y) = x + 1;", "x : int"],
  ['fun f (x :: §_) = x ^ "";', "_ : string list"],
  ["§<fn x => x + 1>;", "<fn x => x + 1> : <int -> int>"],
  ["val c = <1>; <2 + §~c>;", "~c : int"],
  ["val = ; 1 + true; fun loop () = loop (); loop (); §SOME 1;", "SOME : int -> int option"],
  ["§length 1;", "length : 'a list -> int"],
])("hovering in %s gives a type", (text, signature) => {
  expect(ask("hover", text).signature).toBe(signature);
});

test("a hover describes a built-in, and says what persists", () => {
  expect(ask("hover", "§length [];").summary).toMatch(/\w+ \w+/);
  expect(ask("hover", "val n = 1; <§n>;").summary).toContain("bound at level 0 and used at level 1");
  expect(ask("hover", "1 +§ 2;")).toBeNull();
});

test("a name leads to the binder that is in scope, and a built-in leads nowhere", () => {
  expect(ask("definition", "val x = 1; fn x => x§;")).toMatchObject({ start: 14, end: 15 });
  expect(ask("definition", "datatype t = A | B; §B;")).toMatchObject({ start: 17 });
  expect(ask("definition", "§length;")).toBeNull();
  expect(ask("definition", "§NONE;")).toBeNull();
});

test("completion offers the nearest names first, in a declaration that does not parse", () => {
  const namesAt = (text) => ask("complete", text).map(({ name }) => name);
  const names = namesAt("datatype t = Leaf; val old = 1; fun f arg = let val y = (* no *) a§\n; val late = 2;");
  expect(names.slice(0, 5)).toEqual(["y", "arg", "f", "old", "Leaf"]);
  expect(names).toEqual(expect.arrayContaining(["map", "SOME", "end"]));
  expect(names).not.toContain("late");
  expect(namesAt("List.§")).toContain("nth");
  expect(["val ne§", "1 ::§", "1.§"].flatMap(namesAt)).toEqual([]);
});
