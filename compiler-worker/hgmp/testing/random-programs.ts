// Programs that are built to a type, so that most pass every check and reach every stage. A few have a fault put in.

import type { Dice } from "../../testing/dice";
import { TAGS } from "../constructs";
import { printAnnotation } from "../syntax/print";
import type { Annotation } from "../terms";

export interface Recipe {
  /** About one term in so many is of a wrong type or form. 0 for none. */
  readonly faultEvery: number;
  /** It will be put in an upML, so it has no letdownML outside its holes, and no `gensym`. */
  readonly quotable?: boolean;
}

interface Place {
  readonly depth: number;
  readonly level: number;
  /** ⇓ul will handle this place, not ⇓ct. */
  readonly quoted: boolean;
  /** Innermost first. A letdownML's variable has no level, as it can be used at any. */
  readonly scope: readonly { readonly name: string; readonly type: Annotation; readonly level: number | null }[];
}

/** Few, so that they often shadow and capture one another. */
const NAMES = ["x", "y", "z", "x'"];
const DATA = ["Int", "Int", "String", "Bool"];
const TYPES: readonly Annotation[] = [...DATA, "Code", { from: "Int", to: "Int" }, { from: "Code", to: "Code" }];

export function randomProgram(dice: Dice, { faultEvery, quotable = false }: Recipe): string {
  const isFault = (): boolean => faultEvery > 0 && dice.oneIn(faultEvery);

  function term(wanted: Annotation, outer: Place): string {
    const type = isFault() ? dice.pick(TYPES) : wanted;
    const place = { ...outer, depth: outer.depth - 1 };
    const visible = place.scope.filter(
      (entry) =>
        place.scope.find(({ name }) => name === entry.name) === entry &&
        printAnnotation(entry.type) === printAnnotation(type) &&
        (entry.level ?? place.level) === place.level,
    );
    if (isFault()) return dice.pick([...NAMES, `tag_${dice.pick(TAGS)}`]);
    if (visible.length > 0 && (place.depth <= 0 || dice.oneIn(3))) return dice.pick(visible).name;
    return `(${place.depth <= 0 || dice.oneIn(3) ? introduction(type, place) : general(type, place)})`;
  }

  function binding(place: Place, name: string, type: Annotation, level: number | null = place.level): Place {
    return { ...place, scope: [{ name, type, level }, ...place.scope] };
  }

  /** A form that can have any type. */
  function general(type: Annotation, place: Place): string {
    const [name, other] = [dice.pick(NAMES), dice.pick(TYPES)];
    const down = (): string => `down{${code(type, { ...place, level: place.level - 1, quoted: false })}}`;
    const body = (): string => term(type, binding(place, name, other));
    const letdown = (): string => {
      const bound = term(other, { ...place, scope: [] });
      return `letdown ${name} = ${bound} in ${term(type, binding(place, name, other, null))}`;
    };
    const recursion = (): string => {
      const step = `let ${name} = f (n - 1) in ${term(type, binding(place, name, type))}`;
      return `(rec f. \\n. if n < 1 then ${term(type, place)} else ${step}) ${dice.below(3)}`;
    };
    const closed = { ...place, scope: place.scope.map((each) => ({ ...each, level: Number.NaN })) };
    return dice.pick([
      down,
      down,
      place.quoted ? down : letdown,
      recursion,
      () => `eval[${printAnnotation(type)}](${code(type, closed)})`,
      () => `let ${name} = ${term(other, place)} in ${body()}`,
      () => `${term({ from: other, to: type }, place)} ${term(other, place)}`,
      () => `if ${term("Bool", place)} then ${term(type, place)} else ${term(type, place)}`,
      () => `print(${term(dice.pick(DATA), place)}); ${term(type, place)}`,
    ])();
  }

  /** A form that has just this type. */
  function introduction(type: Annotation, place: Place): string {
    if (typeof type !== "string") {
      const name = dice.pick(NAMES);
      return `\\${name}. ${term(type.to, binding(place, name, type.from))}`;
    }
    if (type === "Code") return code(dice.pick(TYPES.slice(0, place.depth > 0 ? undefined : DATA.length)), place);
    if (type === "String") return dice.pick(['"x"', '"y"', '"a \\"b\\""', quotable ? '""' : "gensym()"]);
    if (place.depth <= 0) return type === "Int" ? String(dice.below(9) - 2) : dice.pick(["true", "false"]);
    const operator = dice.pick(type === "Int" ? ["+", "-", "*"] : ["=", "<"]);
    const operands = operator === "=" ? dice.pick(DATA) : "Int";
    return `${term(operands, place)} ${operator} ${term(operands, place)}`;
  }

  /** A term of type Code, whose AST stands for a term of this type. */
  function code(type: Annotation, outer: Place): string {
    const place = { ...outer, depth: outer.depth - 1 };
    if (isFault()) {
      const part = (): string => (dice.oneIn(2) ? `tag_${dice.pick([...TAGS, "promote"])}` : term("Code", place));
      const tag = dice.oneIn(2) ? "promote" : dice.pick(TAGS);
      const first = tag === "promote" ? [`tag_${dice.oneIn(2) ? "promote" : dice.pick(TAGS)}`] : [];
      return `ast_${tag}(${[...first, ...Array.from({ length: dice.below(3) }, part)].join(", ")})`;
    }
    if (place.depth < 0 || dice.oneIn(2))
      return `up{${term(type, { ...outer, level: place.level + 1, quoted: true })}}`;
    if (typeof type !== "string") {
      const name = dice.pick(NAMES);
      return `ast_lam(ast_string("${name}"), ${code(type.to, binding(place, name, type.from, place.level + 1))})`;
    }
    if (type === "Code") return `ast_promote(tag_int, ${code("Int", place)})`;
    return dice.pick([
      () => `lift(${term(type, place)})`,
      () => `ast_${type.toLowerCase()}(${term(type, place)})`,
      () => `ast_app(${code({ from: "Int", to: type }, place)}, ${code("Int", place)})`,
      () => `ast_if(${code("Bool", place)}, ${code(type, place)}, ${code(type, place)})`,
    ])();
  }

  return term(dice.pick(TYPES), { depth: 3 + dice.below(4), level: 0, quoted: quotable, scope: [] });
}
