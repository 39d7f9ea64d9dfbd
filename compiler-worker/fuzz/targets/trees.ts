// Random ITrees, made from the node table and handed to everything that takes one.

import { ruleFor } from "../../converge/itree/field-rules";
import { FIELDS, type Field, isInternal, KINDS, type Kind } from "../../converge/itree/nodes";
import { projectOf } from "../../converge/testing/compile-source";
import type { Dice } from "../../testing/dice";
import { checkPipeline } from "../pipeline";
import { several, type Target } from "../target";

const NAMES = ["x", "x", "y", "f", "Sys", "println", "self", "main", "null"];
const ODD_NAMES = ["", "a b", "if", "$$1$$x$$", "$$", "&x", "__proto__", "😀", "A::B", "::", "/main.cv", "/", "a\\nb"];
const MISFITS = ["null", "0", "-1", "99", "1.5", '"x"', "[]", "[[]]", "[null]", "Sys", "Dict{}", "[[| x |], [| y |]]"];
const LEAVES = ["[| x |]", "[| &x |]", "[| &y |]", "[| 1 |]", "[| f |]", "[| Sys::println |]", "[| [1, 2].iter() |]"];
// biome-ignore format: a table
const ODD_SRC_INFOS = [
  "null", "[[]]", '[["", 0, 0]]', '[["Sys", 1, 1]]', '[["/main.cv", 99999, 5]]', '[["/main.cv", -4, -9]]', '[["/main.cv", 3, 99999]]',
  '[["/main.cv", 9007199254740993, 1]]', '[["Stdlib::File", 5, 5], ["/", 0, 1]]',
];

const USES = [
  "func main():\n  x := y := [1]\n  Sys::println($<tree()>)",
  "func main():\n  x := y := 2\n  $c<tree()>",
  "func main():\n  x := y := 2\n  for Sys::println($c<tree()>)",
  "$c<tree()>\nfunc main():\n  pass",
  "$<[tree(), tree()]>\nfunc main():\n  pass",
  "class C:\n  $c<tree()>\nfunc main():\n  C.new()",
  "func main():\n  x := y := 2\n  $c<[| f(${tree()}, $c{tree()}) |]>",
  "func wrap():\n  return [|\n    func (&x, &y):\n      $c{tree()}\n  |]\nfunc main():\n  $<wrap()>(1, 2)",
  "func main():\n  Sys::println(CEI::pp_itree(tree()), CEI::elided_pp_itree(tree()))",
  "func main():\n  Sys::println(CEI::eval_itree(tree()))",
  "func main():\n  $<CEI::lift(CEI::eval_itree(tree()))>",
  "func main():\n  Sys::println(CEI::pp_itree(CEI::rename_itree(tree())), CEI::embeddable_itree(tree()))",
];

export const TREES: Target<null> = {
  generate(dice) {
    const tree = new TreeWriter(dice, dice.pick([8, 30, 1000, 1000])).node(dice.pick(KINDS), 1 + dice.below(3));
    const head = "import CEI, Sys, Compiler::ITree\nx := y := 1\nfunc f(*args):\n  return args";
    return { text: `${head}\nfunc tree():\n  return ${tree}\n${dice.pick(USES)}\n`, setting: null };
  },
  check: ({ text }) => checkPipeline(projectOf(text)),
};

/** Writes the Converge expression that makes a tree. One choice in `faultRate` breaks the rules. */
class TreeWriter {
  constructor(
    private readonly dice: Dice,
    private readonly faultRate: number,
  ) {}

  node(kind: Kind, depth: number): string {
    if (kind === "ISplice") return this.dice.pick(LEAVES);
    const fields = FIELDS[kind].map((field) => this.field(field, depth - 1));
    const src = this.dice.oneIn(this.faultRate) || this.dice.oneIn(40) ? this.dice.pick(ODD_SRC_INFOS) : "[]";
    // A factory checks what it is given, and a class does not.
    if (isInternal(kind) || this.dice.oneIn(2)) return `ITree::${kind}.new(${[...fields, src].join(", ")})`;
    return `CEI::${kind.toLowerCase()}(${fields.join(", ")})`;
  }

  private field(field: Field, depth: number): string {
    const { dice } = this;
    if (dice.oneIn(this.faultRate)) return dice.pick(MISFITS);
    if (field.optional && dice.oneIn(2)) return "null";
    if (!field.many) return this.held(field, 0, depth);
    const fewest = field.fewest ?? (field.holds === "statement" ? 1 : 0);
    const most = fewest + (depth < 0 || field.name === "nonlocals" || field.name === "renames" ? dice.below(2) : 2);
    let index = 0;
    return `[${several(dice, most, () => this.held(field, index++, depth), fewest).join(", ")}]`;
  }

  private held(field: Field, index: number, depth: number): string {
    const { dice } = this;
    if (field.codes) return String(dice.below(field.codes.length));
    if (field.holds === "Int") return dice.pick(["0", "1", "-1", "9007199254740993"]);
    if (field.holds === "Float") return dice.pick(["0.0", "-2.5", "10.pow(308) * 10.0"]);
    const { kinds, exact } = ruleFor(field, index);
    if (kinds === null || (field.holds === "slotName" && !dice.oneIn(8))) {
      return `"${dice.pick(dice.oneIn(6) ? ODD_NAMES : NAMES)}"`;
    }
    if (depth >= 0 && dice.oneIn(this.faultRate)) return this.node(dice.pick(KINDS), depth);
    if (depth <= 0 && kinds.has("IInt")) return dice.oneIn(4) ? this.node("IVar", 0) : dice.pick(LEAVES);
    const whole = [...kinds].filter((kind) => kind !== "IInsert" && kind !== "ISplice" && kind !== "IDynamic_Var");
    return this.node(dice.pick(whole.length === 0 || (!exact && dice.oneIn(15)) ? [...kinds] : whole), depth);
  }
}
