import { constructorKind, type Kind, resolveKind, STAR } from "./kinds";
import { Walk } from "./limits";

export type Type = TypeVariable | NamedType | Application | FunctionType | CodeType | RecordType | Polymorphic;

/** What may be asked of every value of a type. `=` needs equality, and `lift` needs data with no function in it. */
export type Ability = "equality" | "liftable";

/**
 * Whether a reference or an exception may be made at a type variable. If so, only a value can be polymorphic in it.
 * These are Tofte's imperative type variables, which admit all that the value restriction does, and `run <fn x => x>` too.
 */
export const RISK = {
  none: 0,
  /** It is given to a polymorphic component, such as a monad's `bind`, and nothing shows what that does. */
  unknown: 1,
  imperative: 2,
} as const;

export type Risk = (typeof RISK)[keyof typeof RISK];

export interface TypeVariable {
  readonly form: "variable";
  readonly serial: number;
  readonly kind: Kind;
  /** Set for a variable that stands for every type, and so equals only itself. */
  readonly rigid: Rigidity | null;
  solution: Type | null;
  /** How many declarations enclose the outermost thing whose type mentions it. */
  rank: number;
  equality: boolean;
  liftable: boolean;
  risk: Risk;
  /** For an overloaded operator, the types that it may become. The first is the default. */
  choices: readonly NamedType[] | null;
  /** For a record that is known only in part, the fields that it must have. */
  fields: ReadonlyMap<string, Type> | null;
}

export interface Rigidity {
  readonly name: string;
  /** The constructor whose argument must be polymorphic in it. Without one, the user wrote it in an annotation. */
  readonly demandedBy?: string;
}

/** A primitive type or a datatype, without its arguments. Two that share a name are still two. */
export interface NamedType {
  readonly form: "named";
  readonly name: string;
  readonly kind: Kind;
  /** Whether it has the ability when its arguments do. References are equal by identity, whatever they hold. */
  equality: boolean | "always";
  liftable: boolean;
}

/** `argument operator`, as in `int list`. Several arguments are applied one at a time, the last first. */
export interface Application {
  readonly form: "application";
  readonly operator: Type;
  readonly argument: Type;
}

export interface FunctionType {
  readonly form: "function";
  readonly from: Type;
  readonly to: Type;
}

export interface CodeType {
  readonly form: "code";
  readonly of: Type;
}

/** A tuple is a record with the labels 1 to n, and `unit` is one with none. The fields are in order of label. */
export interface RecordType {
  readonly form: "record";
  readonly fields: ReadonlyMap<string, Type>;
}

/** `['a]. 'a -> 'a`. It stands only in a constructor's argument, and is opened before it meets another type. */
export interface Polymorphic extends Scheme {
  readonly form: "polymorphic";
}

export interface Scheme {
  readonly variables: readonly TypeVariable[];
  readonly body: Type;
}

function primitive(name: string, equality = true): NamedType {
  return { form: "named", name, kind: STAR, equality, liftable: true };
}

export const INT = primitive("int");
export const REAL = primitive("real", false);
export const STRING = primitive("string");
export const CHAR = primitive("char");
export const BOOL = primitive("bool");
export const EXN = primitive("exn", false);
export const UNIT = tupleType([]);

const UNARY = constructorKind(STAR, STAR);
export const LIST: NamedType = { ...primitive("list"), kind: UNARY };
export const REF: NamedType = { ...primitive("ref"), kind: UNARY, equality: "always" };

export function functionType(from: Type, to: Type): FunctionType {
  return { form: "function", from, to };
}

export function codeType(of: Type): CodeType {
  return { form: "code", of };
}

export function applied(operator: Type, argument: Type): Type {
  return { form: "application", operator, argument };
}

/** The operands are in the order in which they are written. */
export function appliedToAll(operator: Type, operands: readonly Type[]): Type {
  return operands.reduceRight(applied, operator);
}

export function tupleType(components: readonly Type[]): RecordType {
  return { form: "record", fields: new Map(components.map((type, index) => [String(index + 1), type])) };
}

export function recordType(fields: Iterable<readonly [string, Type]>): RecordType {
  return { form: "record", fields: new Map([...fields].sort(([a], [b]) => compareLabels(a, b))) };
}

function compareLabels(a: string, b: string): number {
  const bothNumbers = /^\d/.test(a) && /^\d/.test(b);
  return (bothNumbers ? a.length - b.length : 0) || (a < b ? -1 : 1);
}

export function isTuple({ fields }: RecordType): boolean {
  return fields.size !== 1 && [...fields.keys()].every((label, index) => label === String(index + 1));
}

export function monomorphic(body: Type): Scheme {
  return { variables: [], body };
}

/** What a type stands for now: never a solved variable. */
export function resolve(type: Type): Type {
  let found = type;
  while (found.form === "variable" && found.solution) found = found.solution;
  return found;
}

/** An application's constructor, and its arguments as they are written. */
export function spineOf(type: Type): { head: Type; operands: Type[] } {
  const operands: Type[] = [];
  let head = resolve(type);
  for (; head.form === "application"; head = resolve(head.operator)) operands.push(head.argument);
  return { head, operands };
}

export function kindOf(type: Type): Kind {
  const { head, operands } = spineOf(type);
  if (head.form !== "variable" && head.form !== "named") return STAR;
  return operands.reduce((kind) => {
    const known = resolveKind(kind);
    return known.form === "constructor" ? known.to : STAR;
  }, head.kind);
}

/** In the order in which they are printed. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.form) {
    case "variable":
      return type.fields ? [...type.fields.values()] : [];
    case "named":
      return [];
    case "application":
      return [type.argument, type.operator];
    case "function":
      return [type.from, type.to];
    case "code":
      return [type.of];
    case "record":
      return [...type.fields.values()];
    case "polymorphic":
      return [type.body];
  }
}

/** Visits a type and its parts from the right. Where `visit` gives false, that type's parts are passed over. */
export function walkType(type: Type, visit: (part: Type) => boolean): void {
  const walk = new Walk();
  const waiting = [type];
  const depths = [0];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const depth = depths.pop() ?? 0;
    walk.visit(depth);
    const found = resolve(next);
    if (!visit(found)) continue;
    for (const part of partsOf(found)) {
      waiting.push(part);
      depths.push(depth + 1);
    }
  }
}

/** From the right, which is the order in which the tutorial names them. */
export function variablesOf(type: Type): Set<TypeVariable> {
  const variables = new Set<TypeVariable>();
  walkType(type, (part) => {
    if (part.form === "variable") variables.add(part);
    return true;
  });
  return variables;
}

/** Gives a polymorphic component's variable the type that it is to have once the component is opened. */
export type Opener = (variable: TypeVariable) => Type;

/** A copy with variables replaced. With `open`, the copy has no quantifiers left. */
export function substitute(
  type: Type,
  replacements: ReadonlyMap<TypeVariable, Type>,
  open?: Opener,
  walk = new Walk(),
): Type {
  const replaced = new Map(replacements);
  const copy = (part: Type, depth: number): Type => {
    walk.visit(depth);
    const found = resolve(part);
    switch (found.form) {
      case "variable":
        return replaced.get(found) ?? found;
      case "named":
        return found;
      case "application":
        return applied(copy(found.operator, depth + 1), copy(found.argument, depth + 1));
      case "function":
        return functionType(copy(found.from, depth + 1), copy(found.to, depth + 1));
      case "code":
        return codeType(copy(found.of, depth + 1));
      case "record": {
        const fields = new Map<string, Type>();
        for (const [label, field] of found.fields) fields.set(label, copy(field, depth + 1));
        return { form: "record", fields };
      }
      case "polymorphic":
        if (!open) return { ...found, body: copy(found.body, depth + 1) };
        for (const variable of found.variables) replaced.set(variable, open(variable));
        return copy(found.body, depth + 1);
    }
  };
  return copy(type, 0);
}
