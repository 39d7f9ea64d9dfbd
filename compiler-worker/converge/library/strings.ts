import { forEachValue, isOrdinaryList } from "../runtime/builtins/iteration";
import { splitText } from "../runtime/builtins/string-methods";
import type { Class } from "../runtime/class";
import { exception, pathOf, typeError } from "../runtime/errors";
import { checkListLength, checkStringLength } from "../runtime/limits";
import { appendElement } from "../runtime/lists";
import { fn } from "../runtime/native";
import type { NativeModuleSpec } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import { concatenate, textLength } from "../runtime/text";
import type { Value } from "../runtime/values";
import { splitsCharacter } from "../runtime/wide-text";

const JOIN = fn("join(items, separator: String)", "The Strings of an iterable, with the separator between.", join);

export const C_STRINGS: NativeModuleSpec = { summary: "What Strings is built on.", definitions: [JOIN] };

export const STRINGS: NativeModuleSpec = {
  summary: "Formatting, joining and splitting text.",
  definitions: [
    fn("format(template: String, *args)", "The template with each %s, %d and %f replaced by an argument.", format),
    JOIN,
    fn(
      "split(s: String, separator: String)",
      "A List of the pieces between separators. The last is dropped if it is empty.",
      (runtime, text, separator) => runtime.list(split(runtime, text, separator)),
    ),
    fn("lcp(strings)", "The longest common prefix of a List of Strings.", (runtime, strings) => {
      const texts = textsOf(runtime, strings).map((text) => runtime.expectString(text));
      return texts.length === 0 ? "" : texts.reduce(commonPrefix);
    }),
  ],
};

function format(runtime: Runtime, template: string, args: readonly Value[]): string {
  let text = "";
  let copied = 0;
  let used = 0;
  for (let at = template.indexOf("%"); at >= 0 && at + 1 < template.length; at = template.indexOf("%", copied)) {
    const directive = String.fromCodePoint(template.codePointAt(at + 1) as number);
    const inserted = directive === "%" ? "%" : formatArgument(runtime, directive, args, used++);
    text = concatenate(runtime, text + template.slice(copied, at), inserted);
    copied = at + 2;
  }
  if (used < args.length) throw exception(runtime, "Parameters_Exception", "Too many parameters passed.");
  return concatenate(runtime, text, template.slice(copied));
}

function formatArgument(runtime: Runtime, directive: string, args: readonly Value[], position: number): string {
  if (position >= args.length) {
    throw exception(runtime, "Parameters_Exception", "Too few parameters passed for format string.");
  }
  const argument = args[position];
  const wanted = directiveClass(runtime, directive);
  if (runtime.classOf(argument) !== wanted) {
    throw typeError(runtime, pathOf(runtime, wanted), argument, `parameter ${position + 2}`);
  }
  return typeof argument === "string" ? argument : runtime.toStr(argument);
}

function directiveClass(runtime: Runtime, directive: string): Class {
  if (directive === "s") return runtime.classes.String;
  if (directive === "d") return runtime.classes.Int;
  if (directive === "f") return runtime.classes.Float;
  throw exception(runtime, "Exception", `Unknown identifier '${directive}'`, () => [
    "The only directives are %s, %d, %f and %%. There are no widths or precisions.",
  ]);
}

function join(runtime: Runtime, items: Value, separator: string): string {
  const texts = textsOf(runtime, items);
  let length = separator.length * (texts.length - 1);
  for (let index = 0; index < texts.length; index++) length += runtime.expectString(texts[index]).length;
  checkStringLength(runtime, length);
  return texts.join(separator);
}

function textsOf(runtime: Runtime, items: Value): readonly Value[] {
  if (isOrdinaryList(runtime, items)) return items.items;
  const texts: string[] = [];
  forEachValue(runtime, items, (item) => appendElement(runtime, texts, runtime.expectString(item)));
  return texts;
}

function split(runtime: Runtime, text: string, separator: string): string[] {
  if (separator === "") {
    checkListLength(runtime, textLength(runtime, text) + 1);
    return ["", ...text];
  }
  const pieces = splitText(runtime, text, separator);
  if (pieces.at(-1) === "") pieces.pop();
  return pieces;
}

function commonPrefix(left: string, right: string): string {
  let end = 0;
  while (end < left.length && left[end] === right[end]) end++;
  return left.slice(0, splitsCharacter(left, end) ? end - 1 : end);
}
