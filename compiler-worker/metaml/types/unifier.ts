import { STAR, unifyKinds } from "./kinds";
import { Walk, withCopy } from "./limits";
import {
  type Ability,
  kindOf,
  type NamedType,
  type Opener,
  RISK,
  type Risk,
  resolve,
  type Scheme,
  spineOf,
  substitute,
  type Type,
  type TypeVariable,
  variablesOf,
  walkType,
} from "./types";

/** Why two types cannot be made equal. Each names the innermost parts at fault. */
export type Clash =
  | { readonly reason: "different"; readonly found: Type; readonly wanted: Type }
  | { readonly reason: "circular" }
  | { readonly reason: "field"; readonly label: string; readonly record: Type }
  | { readonly reason: Ability; readonly lacking: Type }
  | { readonly reason: "escapes"; readonly variable: TypeVariable };

export type Traits = Partial<Omit<TypeVariable, "form" | "serial" | "solution">>;

/** Makes type variables and solves them. The solutions of a declaration that fails are taken back. */
export class Unifier {
  /** How many declarations enclose the place being checked. A variable of a higher rank can be generalised. */
  rank = 0;
  private made = 0;
  private madeBefore = 0;
  private copied = 0;
  private copiedBefore = 0;
  private readonly originals = new Map<TypeVariable, TypeVariable>();
  private overloaded: TypeVariable[] = [];

  begin(): void {
    this.rank = 0;
    this.madeBefore = this.made;
    this.copiedBefore = this.copied;
    this.originals.clear();
    this.overloaded = [];
  }

  /** Restores the variables that earlier declarations left open. */
  rollBack(): void {
    this.copied = this.copiedBefore;
    for (const [variable, original] of this.originals) Object.assign(variable, original);
  }

  fresh(traits?: Traits): TypeVariable {
    const variable: TypeVariable = {
      form: "variable",
      serial: this.made++,
      kind: STAR,
      rigid: null,
      solution: null,
      rank: this.rank,
      equality: false,
      liftable: false,
      risk: RISK.none,
      choices: null,
      fields: null,
      ...traits,
    };
    if (variable.choices) this.overloaded.push(variable);
    return variable;
  }

  freshLike({ kind, equality, liftable, risk, choices }: TypeVariable, traits?: Traits): TypeVariable {
    return this.fresh({ kind, equality, liftable, risk, choices, ...traits });
  }

  instantiate({ variables, body }: Scheme): Type {
    if (variables.length === 0) return body;
    return this.copy(body, new Map(variables.map((variable) => [variable, this.freshLike(variable)])));
  }

  copy(type: Type, replacements: ReadonlyMap<TypeVariable, Type>, open?: Opener): Type {
    const walk = new Walk();
    const copy = substitute(type, replacements, open, walk);
    this.copied = withCopy(this.copied, walk);
    return copy;
  }

  /**
   * Call it back at the rank outside the declaration, before `generalise`, for all that it binds. Overloading and
   * partly known records are never polymorphic, and nor is a variable of more than the `tolerated` risk.
   */
  holdBack({ variables: quantified, body }: Scheme, tolerated: Risk): void {
    for (const variable of variablesOf(body)) {
      if (variable.rank <= this.rank) continue;
      const stateful = variable.risk > tolerated && !quantified.includes(variable);
      if (!(variable.choices || variable.fields || stateful)) continue;
      for (const held of variablesOf(variable)) if (held.rank > this.rank) this.change(held).rank = this.rank;
    }
  }

  generalise(body: Type): Scheme {
    return { variables: [...variablesOf(body)].filter((variable) => variable.rank > this.rank), body };
  }

  raiseRisk(type: Type, risk: Risk): void {
    for (const variable of variablesOf(type)) if (variable.risk < risk) this.change(variable).risk = risk;
  }

  /** Gives each operator whose type is still open its default. */
  settleOverloading(): void {
    for (const type of this.overloaded) {
      const variable = resolve(type);
      if (variable.form === "variable" && variable.choices) this.change(variable).solution = variable.choices[0];
    }
  }

  unify(found: Type, wanted: Type): Clash | null {
    const walk = new Walk();
    const waiting: Pair[] = [[found, wanted, 0]];
    for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
      const [first, second, depth] = pair;
      walk.visit(depth);
      const parts: Parts = [];
      const clash = this.unifyOutermost(resolve(first), resolve(second), parts);
      if (clash) return clash;
      for (const [a, b] of parts.reverse()) waiting.push([a, b, depth + 1]);
    }
    return null;
  }

  /** Adds to `parts` what remains to be unified. */
  private unifyOutermost(found: Type, wanted: Type, parts: Parts): Clash | null {
    if (found === wanted) return null;
    const different: Clash = { reason: "different", found, wanted };
    // The younger of two variables points to the older, which keeps chains short.
    if (isFlexible(found) && !(isFlexible(wanted) && wanted.serial > found.serial)) {
      return this.solve(found, wanted, different, (own, other) => parts.push([own, other]));
    }
    if (isFlexible(wanted)) return this.solve(wanted, found, different, (own, other) => parts.push([other, own]));
    if (found.form === "function" && wanted.form === "function") {
      parts.push([found.from, wanted.from], [found.to, wanted.to]);
    } else if (found.form === "code" && wanted.form === "code") parts.push([found.of, wanted.of]);
    else if (found.form === "application" && wanted.form === "application") {
      const [a, b] = [spineOf(found).head, spineOf(wanted).head];
      if (a !== b && !isFlexible(a) && !isFlexible(b)) return different;
      parts.push([found.operator, wanted.operator], [found.argument, wanted.argument]);
    } else if (found.form === "record" && wanted.form === "record" && found.fields.size === wanted.fields.size) {
      for (const [label, field] of found.fields) {
        const other = wanted.fields.get(label);
        if (!other) return different;
        parts.push([field, other]);
      }
    } else return different;
    return null;
  }

  private solve(variable: TypeVariable, type: Type, different: Clash, later: Later): Clash | null {
    if (!unifyKinds(variable.kind, kindOf(type))) return different;
    if (variable.choices && !this.narrow(type, variable.choices)) return different;
    const clash =
      this.absorb(variable, type) ??
      this.passOn("equality", variable, type) ??
      this.passOn("liftable", variable, type) ??
      (variable.fields ? this.demandFields(variable.fields, type, different, later) : null);
    if (!clash) this.change(variable).solution = type;
    return clash;
  }

  private narrow(type: Type, choices: readonly NamedType[]): boolean {
    if (!isFlexible(type)) return type.form === "named" && choices.includes(type);
    if (type.fields) return false;
    const common = choices.filter((choice) => type.choices?.includes(choice) ?? true);
    if (common.length > 0) this.change(type).choices = common;
    return common.length > 0;
  }

  /** Checks that `type` can stand for `variable`, and hands on the variable's rank. */
  private absorb(variable: TypeVariable, type: Type): Clash | null {
    if (type.form === "named") return null;
    for (const inner of variablesOf(type)) {
      if (inner === variable) return { reason: "circular" };
      if (inner.rank > variable.rank) {
        if (inner.rigid) return { reason: "escapes", variable: inner };
        this.change(inner).rank = variable.rank;
      }
      if (inner.risk < variable.risk) this.change(inner).risk = variable.risk;
    }
    return null;
  }

  private demandFields(fields: ReadonlyMap<string, Type>, type: Type, different: Clash, later: Later): Clash | null {
    if (type.form === "record") {
      for (const [label, field] of fields) {
        const other = type.fields.get(label);
        if (!other) return { reason: "field", label, record: type };
        later(field, other);
      }
      return null;
    }
    if (!isFlexible(type) || type.choices) return different;
    const merged = new Map(type.fields);
    for (const [label, field] of fields) {
      const clash = this.absorb(type, field);
      if (clash) return clash;
      const other = merged.get(label);
      if (other) later(field, other);
      else merged.set(label, field);
    }
    this.change(type).fields = merged;
    return null;
  }

  private passOn(ability: Ability, variable: TypeVariable, type: Type): Clash | null {
    const lacking = variable[ability] ? this.demand(ability, type) : null;
    return lacking && { reason: ability, lacking };
  }

  /** Gives the part of the type that cannot have the ability, if there is one. */
  demand(ability: Ability, type: Type): Type | null {
    return partLacking(ability, type, (variable) => {
      // There is no way to write that a variable must be liftable, so an annotation's may become so.
      const open = !variable.rigid || (ability === "liftable" && !variable.rigid.demandedBy);
      if (open) this.change(variable)[ability] = true;
      return variable[ability];
    });
  }

  private change(variable: TypeVariable): TypeVariable {
    if (variable.serial < this.madeBefore && !this.originals.has(variable)) {
      this.originals.set(variable, { ...variable });
    }
    return variable;
  }
}

type Pair = readonly [found: Type, wanted: Type, depth: number];
type Parts = (readonly [found: Type, wanted: Type])[];
type Later = (own: Type, other: Type) => void;

export function isFlexible(type: Type): type is TypeVariable & { readonly rigid: null } {
  return type.form === "variable" && !type.rigid;
}

/** A part of `type` that keeps it from having the ability, if there is one. */
export function partLacking(ability: Ability, type: Type, has: (variable: TypeVariable) => boolean): Type | null {
  let lacking: Type | null = null;
  walkType(type, (part) => {
    if (part.form === "application") {
      const { head } = spineOf(part);
      if (head.form !== "named" || head[ability] === true) return true;
      if (!head[ability]) lacking = part;
      return false;
    }
    if (part.form === "code" && ability === "liftable") return false;
    const able =
      part.form === "variable" ? has(part) : part.form === "named" ? part[ability] : part.form !== "function";
    if (!able || part.form === "code") lacking = part;
    return lacking === null;
  });
  return lacking;
}
