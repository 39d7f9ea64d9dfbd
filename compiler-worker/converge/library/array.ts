import { intFromBigInt, intFromFloat } from "../runtime/arithmetic";
import { forEachValue } from "../runtime/builtins/iteration";
import type { Class, Layout } from "../runtime/class";
import { exception, tooFewArgumentsError, tooManyArgumentsError, typeError } from "../runtime/errors";
import { limitError, MAX_STRING_LENGTH } from "../runtime/limits";
import { instanceOf, nativesWith } from "../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass } from "../runtime/native-module";
import { checkIndex, rangeEnd, rangeStart } from "../runtime/positions";
import type { Runtime } from "../runtime/runtime";
import { Float, type Int, isNumber, NativeObject, type Raised, type Value } from "../runtime/values";

/** So that every Array can be serialized. */
export const MAX_BYTES = MAX_STRING_LENGTH;
/** How many bytes are passed to one call of `String.fromCharCode`. */
const CHUNK_BYTES = 4096;

interface ElementType {
  readonly size: number;
  read(view: DataView, at: number): Value;
  write(runtime: Runtime, view: DataView, at: number, number: Int | Float): void;
}

const ELEMENT_TYPES = new Map<string, ElementType>([
  ["i", int64(true)],
  ["i64", int64(true)],
  ["i64le", int64(true)],
  ["i64be", int64(false)],
  ["i32", int32(true)],
  ["i32le", int32(true)],
  ["i32be", int32(false)],
  [
    "f",
    {
      size: 8,
      read: (view, at) => new Float(view.getFloat64(at, true)),
      write: (_runtime, view, at, number) =>
        view.setFloat64(at, number instanceof Float ? number.value : Number(number), true),
    },
  ],
]);

class NumberArray extends NativeObject {
  length = 0;
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);

  constructor(
    cls: Class,
    readonly type: ElementType,
  ) {
    super(cls);
  }

  get(index: number): Value {
    return this.type.read(this.view, index * this.type.size);
  }

  set(runtime: Runtime, index: number, value: Value): void {
    if (!isNumber(value)) throw typeError(runtime, "Number", value);
    this.type.write(runtime, this.view, index * this.type.size, value);
  }

  append(runtime: Runtime, value: Value): void {
    this.reserve(runtime, (this.length + 1) * this.type.size);
    this.set(runtime, this.length, value);
    this.length++;
  }

  appendBytes(runtime: Runtime, bytes: Uint8Array): void {
    const used = this.length * this.type.size;
    this.reserve(runtime, used + bytes.length);
    this.bytes.set(bytes, used);
    this.length += bytes.length / this.type.size;
  }

  bytesOf(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start * this.type.size, end * this.type.size);
  }

  private reserve(runtime: Runtime, needed: number): void {
    if (needed <= this.bytes.length) return;
    if (needed > MAX_BYTES) throw limitError(runtime, "Array", MAX_BYTES, "bytes");
    const grown = new Uint8Array(Math.min(MAX_BYTES, Math.max(needed, 2 * this.bytes.length, 64)));
    grown.set(this.bytes);
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }
}

const { fn, gen } = nativesWith({ Array: instanceOf(NumberArray) });

/** `new(type, [data])`. */
const ARRAY_LAYOUT: Layout = {
  create(runtime, cls, args) {
    if (args.length < 1) throw tooFewArgumentsError(runtime, 1, 2, false);
    if (args.length > 2) throw tooManyArgumentsError(runtime, args.length + 1, 3);
    const [name, data = runtime.null] = args;
    const type = ELEMENT_TYPES.get(runtime.expectString(name));
    if (!type) throw arrayError(runtime, `Unknown array type '${name}'.`);
    const array = new NumberArray(cls, type);
    if (typeof data === "string") extendFromString(runtime, array, data);
    else if (data !== runtime.null) {
      // Converge 2.1 asks for the length first, and so names that slot when the data is no collection.
      runtime.callSlot(data, "len");
      extend(runtime, array, data);
    }
    return array;
  },
  initArgs: (args, runtime) => [args[0], args[1] ?? runtime.null],
};

const ARRAY_METHODS = [
  fn("len(self: Array)", "The number of elements.", (_runtime, self) => self.length),
  fn("len_bytes(self: Array)", "The size of all the elements.", (_runtime, self) => self.length * self.type.size),
  fn("get(self: Array, i: Int)", "The element at index i: a[i].", (runtime, self, i) =>
    self.get(checkIndex(runtime, i, self.length)),
  ),
  fn("set(self: Array, i: Int, x)", "Replaces the element at index i: a[i] := x.", (runtime, self, i, number) => {
    self.set(runtime, checkIndex(runtime, i, self.length), number);
    return runtime.null;
  }),
  fn(
    "get_slice(self: Array, [lo: Int?], [hi: Int?])",
    "A new Array of the same type, from lo up to but excluding hi: a[lo : hi].",
    (runtime, self, low, high) => {
      const start = rangeStart(runtime, low, self.length);
      const slice = new NumberArray(libraryClass(runtime, "Array", "Array"), self.type);
      slice.appendBytes(runtime, self.bytesOf(start, rangeEnd(runtime, high, self.length, start)));
      return slice;
    },
  ),
  gen(
    "iter(self: Array, [lo: Int?], [hi: Int?])",
    "Generates the elements, or those from lo up to but excluding hi.",
    (runtime, self, low, high) => {
      let index = rangeStart(runtime, low, self.length);
      const end = rangeEnd(runtime, high, self.length, index);
      return { resume: () => (index < end ? self.get(index++) : undefined) };
    },
  ),
  fn("append(self: Array, x)", "Adds a number at the end.", (runtime, self, number) => {
    self.append(runtime, number);
    return runtime.null;
  }),
  fn("extend(self: Array, items)", "Appends each number of an iterable.", extend),
  fn("extend_from_string(self: Array, s: String)", "Appends the elements in a byte string.", extendFromString),
  fn("serialize(self: Array)", "The elements as a byte string: one character, 0 to 255, for each byte.", serialize),
  fn("to_str(self: Array)", "The same as serialize.", serialize),
];

export const ARRAY: NativeModuleSpec = {
  summary: "Packed sequences of machine numbers, and their bytes.",
  definitions: [
    nativeClass("Array_Exception", "An Array's type is unknown, or a byte string does not fit it.", {
      parent: (runtime) => runtime.exceptions.User_Exception,
    }),
    nativeClass(
      "Array",
      'new(type, [data]) starts from an iterable or a byte string. The type is "f" for doubles, "i" or "i64" for ' +
        '64-bit Ints, or "i32"; "le" (the default) or "be" after "i64" or "i32" gives the order of the bytes. ' +
        "A number is truncated and wrapped to fit an Int type.",
      { layout: ARRAY_LAYOUT, methods: ARRAY_METHODS },
    ),
  ],
};

function extend(runtime: Runtime, array: NumberArray, items: Value): Value {
  forEachValue(runtime, items, (item) => array.append(runtime, item));
  return runtime.null;
}

function extendFromString(runtime: Runtime, array: NumberArray, text: string): Value {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    if (code > 255) throw arrayError(runtime, `Character ${index} has the code ${code}, which is not a byte.`);
    bytes[index] = code;
  }
  const { size } = array.type;
  if (bytes.length % size !== 0) {
    throw arrayError(runtime, `Data of len ${bytes.length} not aligned to a multiple of ${size}.`);
  }
  array.appendBytes(runtime, bytes);
  return runtime.null;
}

function serialize(_runtime: Runtime, array: NumberArray): string {
  const bytes = array.bytesOf(0, array.length);
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES));
  }
  return text;
}

function int64(littleEndian: boolean): ElementType {
  return {
    size: 8,
    read: (view, at) => intFromBigInt(view.getBigInt64(at, littleEndian)),
    write: (runtime, view, at, number) => view.setBigInt64(at, BigInt(truncated(runtime, number)), littleEndian),
  };
}

function int32(littleEndian: boolean): ElementType {
  return {
    size: 4,
    read: (view, at) => view.getInt32(at, littleEndian),
    write(runtime, view, at, number) {
      const int = truncated(runtime, number);
      view.setInt32(at, typeof int === "number" ? int : Number(BigInt.asIntN(32, int)), littleEndian);
    },
  };
}

function truncated(runtime: Runtime, number: Int | Float): Int {
  return number instanceof Float ? intFromFloat(runtime, number) : number;
}

function arrayError(runtime: Runtime, message: string): Raised {
  return exception(runtime, libraryClass(runtime, "Array", "Array_Exception"), message);
}
