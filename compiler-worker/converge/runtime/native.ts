// Functions written in TypeScript. A signature such as "iter(self: List, [lo: Int?], *rest)" is
// written once, and gives the argument checks, the TypeScript parameter types and the documentation.

import { Class } from "./class";
import { tooFewArgumentsError, tooManyArgumentsError, typeError } from "./errors";
import { Linkage } from "./linkage";
import { Module } from "./module";
import type { Runtime } from "./runtime";
import { type Choice, Float, Func, isInt, isNumber, List, PartialApplication, type Result, type Value } from "./values";

export interface NativeSpec {
  readonly name: string;
  readonly signature: string;
  readonly summary: string;
  readonly generates: boolean;
  readonly types: TypeTable;
  /** Gets one argument for each parameter; the surplus for `*rest` comes as one array. */
  readonly body: (runtime: Runtime, ...args: never[]) => Result | Values;
}

/** What a generator gives. A hand-written Choice is several times as fast as a JavaScript generator. */
type Values = Choice | Generator<Value, unknown>;

type TypeTest<T extends Value> = (value: Value) => value is T;
type TypeTable = Readonly<Record<string, TypeTest<Value>>>;

export function instanceOf<T extends Value>(type: abstract new (...args: never[]) => T): TypeTest<T> {
  return (value): value is T => value instanceof type;
}

const STANDARD_TYPES = {
  Int: isInt,
  Number: isNumber,
  Float: instanceOf(Float),
  String: (value: Value): value is string => typeof value === "string",
  List: instanceOf(List),
  Func: instanceOf(Func),
  Partial_Application: instanceOf(PartialApplication),
  Class: instanceOf(Class),
  Module: instanceOf(Module),
};

type Tested<Name, Types> = Types[Name & keyof Types] extends TypeTest<infer T> ? T : never;
type Argument<Text, Types> = Text extends `*${string}`
  ? Value[]
  : Text extends `[${infer Inner}]`
    ? Argument<Inner, Types> | undefined
    : Text extends `${string}: ${infer Name}?`
      ? Tested<Name, Types> | undefined
      : Text extends `${string}: ${infer Name}`
        ? Tested<Name, Types>
        : Value;
type ArgumentList<Text, Types> = Text extends ""
  ? []
  : Text extends `${infer First}, ${infer Rest}`
    ? [Argument<First, Types>, ...ArgumentList<Rest, Types>]
    : [Argument<Text, Types>];
type Arguments<Signature, Types> = Signature extends `${string}(${infer Text})` ? ArgumentList<Text, Types> : never;

type Definer<Types, Gives> = <Signature extends string>(
  signature: Signature,
  summary: string,
  body: (runtime: Runtime, ...args: Arguments<Signature, Types>) => Gives,
) => NativeSpec;

/** `fn` and `gen` for signatures that name further types: `nativesWith({ File: instanceOf(OpenFile) })`. */
export function nativesWith<Extra extends TypeTable>(
  extra: Extra,
): { fn: Definer<typeof STANDARD_TYPES & Extra, Result>; gen: Definer<typeof STANDARD_TYPES & Extra, Values> } {
  const types = { ...STANDARD_TYPES, ...extra };
  const definer =
    (generates: boolean) =>
    (signature: string, summary: string, body: unknown): NativeSpec => {
      const name = signature.slice(0, signature.indexOf("("));
      return { name, signature, summary, generates, types, body: body as NativeSpec["body"] };
    };
  return { fn: definer(false), gen: definer(true) };
}

/** An omitted `[optional]` argument, and `null` for a `Type?`, reach the body as `undefined`. */
export const { fn, gen } = nativesWith({});

interface Parameter {
  readonly typeName: string;
  readonly test: TypeTest<Value> | undefined;
  readonly nullable: boolean;
}

interface Shape {
  readonly parameters: readonly Parameter[];
  readonly required: number;
  readonly variadic: boolean;
}

/** What a built-in function has until translated code calls it. */
export const NO_LINKAGE = Object.freeze(new Linkage());

export class NativeFunc extends Func {
  private parsedShape: Shape | null = null;

  constructor(
    runtime: Runtime,
    readonly spec: NativeSpec,
    private readonly owner: Class | Module,
  ) {
    super(runtime.classes.Func, owner instanceof Class, NO_LINKAGE);
  }

  get name(): string {
    return this.spec.name;
  }

  get generates(): boolean {
    return this.spec.generates;
  }

  get container(): Value {
    return this.owner;
  }

  get paramCount(): number {
    return -1;
  }

  get shape(): Shape {
    this.parsedShape ??= parseShape(this.spec);
    return this.parsedShape;
  }

  refuse(runtime: Runtime, typeName: string, argument: Value): never {
    throw typeError(runtime, typeName, argument);
  }

  /** For the first value only. */
  call(runtime: Runtime, args: readonly Value[]): Result {
    return this.spec.generates ? this.start(runtime, args).resume() : (this.invoke(runtime, args) as Result);
  }

  /** Only for a generator. */
  start(runtime: Runtime, args: readonly Value[]): Choice {
    return asChoice(this.invoke(runtime, args) as Values);
  }

  private invoke(runtime: Runtime, args: readonly Value[]): Result | Values {
    const { parameters, required, variadic } = this.shape;
    if (args.length < required) throw tooFewArgumentsError(runtime, args.length, required, variadic);
    if (args.length > parameters.length && !variadic) {
      throw tooManyArgumentsError(runtime, args.length, parameters.length);
    }
    const checked: (Result | Value[])[] = [];
    for (let i = 0; i < parameters.length; i++) {
      const { test, nullable, typeName } = parameters[i];
      const value = i < args.length ? args[i] : undefined;
      if (value === undefined || test === undefined || test(value)) checked.push(value);
      else if (nullable && value === runtime.null) checked.push(undefined);
      else this.refuse(runtime, typeName, value);
    }
    if (variadic) checked.push(args.slice(parameters.length));
    return this.spec.body(runtime, ...(checked as never[]));
  }
}

/** Whether this slot of the target is still the built-in method, so that built-in code may skip the call. */
export function hasNativeMethod(runtime: Runtime, target: Value, method: NativeSpec): boolean {
  const found = runtime.findRawSlot(target, method.name);
  return found instanceof NativeFunc && found.spec === method;
}

export function asChoice(values: Values): Choice {
  return (values as Partial<Choice>).resume ? (values as Choice) : new GeneratorChoice(values as Generator<Value>);
}

class GeneratorChoice implements Choice {
  constructor(private readonly generator: Generator<Value, unknown>) {}

  resume(): Result {
    const step = this.generator.next();
    return step.done ? undefined : step.value;
  }
}

function parseShape({ signature, name, types }: NativeSpec): Shape {
  const texts = signature.slice(name.length + 1, -1).split(", ");
  const fixed = texts.filter((text) => text !== "" && !text.startsWith("*"));
  return {
    parameters: fixed.map((text) => {
      const [, typeName = "", mark] = /: (\w+)(\?)?/.exec(text) ?? [];
      return { typeName, test: types[typeName], nullable: mark !== undefined };
    }),
    required: fixed.filter((text) => !text.startsWith("[")).length,
    variadic: texts.some((text) => text.startsWith("*")),
  };
}
