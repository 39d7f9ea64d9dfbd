import { CharacterChoice } from "../choices";
import { exception } from "../errors";
import { checkListLength, checkStringLength, MAX_LIST_LENGTH, MAX_STRING_LENGTH } from "../limits";
import { fn, gen, type NativeSpec } from "../native";
import { checkBound } from "../positions";
import type { Runtime } from "../runtime";
import { characterAt, concatenate, hashText, indexOfOffset, offsetOfIndex, sliceText, textLength } from "../text";
import type { Choice, Int, Result } from "../values";
import { splitsCharacter } from "../wide-text";

export const STRING_GET = fn("get(self: String, i: Int)", "The character at index i: s[i].", characterAt);

export const STRING_METHODS: readonly NativeSpec[] = [
  fn("+(self: String, s: String)", "This text followed by s.", concatenate),
  fn("*(self: String, n: Int)", "The text n times over.", (runtime, self, n) => {
    if (n <= 0 || self === "") return "";
    checkStringLength(runtime, self.length * Number(n));
    return self.repeat(Number(n));
  }),
  fn("==(self: String, o)", "Succeeds if o is the same text.", (runtime, self, other) => runtime.test(self === other)),
  fn("!=(self: String, o)", "Succeeds unless o is the same text.", (runtime, self, other) =>
    runtime.test(self !== other),
  ),
  fn("len(self: String)", "The number of characters.", textLength),
  STRING_GET,
  fn(
    "get_slice(self: String, [lo: Int?], [hi: Int?])",
    "The text from lo up to but excluding hi: s[lo : hi].",
    sliceText,
  ),
  gen(
    "iter(self: String, [lo: Int?], [hi: Int?])",
    "Generates the characters, or those from lo up to but excluding hi.",
    (runtime, self, low, high) => new CharacterChoice(sliceText(runtime, self, low, high)),
  ),
  gen(
    "find(self: String, s: String)",
    "Generates s, once for each occurrence.",
    (runtime, self, sought) => new OccurrenceChoice(runtime, self, sought, false),
  ),
  gen(
    "find_index(self: String, s: String)",
    "Generates the start of each occurrence of s, from the left. They may overlap.",
    (runtime, self, sought) => new OccurrenceChoice(runtime, self, sought, true),
  ),
  gen(
    "rfind_index(self: String, s: String)",
    "Generates the start of each occurrence of s, from the right. They may overlap.",
    function* (runtime, self, sought) {
      for (let at = self.lastIndexOf(sought); at >= 0; at = at > 0 ? self.lastIndexOf(sought, at - 1) : -1) {
        if (isWhole(runtime, self, sought, at)) yield offsetOfIndex(runtime, self, at);
      }
    },
  ),
  fn(
    "prefixed_by(self: String, s: String, [i: Int])",
    "Succeeds if the text, or the text from i on, starts with s.",
    (runtime, self, prefix, position) =>
      runtime.test(self.startsWith(prefix, position === undefined ? 0 : boundIndex(runtime, self, position))),
  ),
  fn(
    "suffixed_by(self: String, s: String, [i: Int])",
    "Succeeds if the text, or the text before i, ends with s.",
    (runtime, self, suffix, position) =>
      runtime.test(self.endsWith(suffix, position === undefined ? self.length : boundIndex(runtime, self, position))),
  ),
  fn(
    "split(self: String, sep: String)",
    "A List of the pieces between separators, empty ones too.",
    (runtime, self, sep) => runtime.list(splitText(runtime, self, expectNonEmpty(runtime, sep))),
  ),
  fn("replaced(self: String, old: String, new: String)", "The text with every old replaced by new.", replaceText),
  fn("stripped(self: String)", "The text without white space at either end.", (_runtime, self) => {
    let end = self.length;
    while (end > 0 && isSpace(self.charCodeAt(end - 1))) end--;
    return stripLeft(self.slice(0, end));
  }),
  fn("lstripped(self: String)", "The text without white space at its start.", (_runtime, self) => stripLeft(self)),
  fn("lower_cased(self: String)", "The text in lower case.", (runtime, self) => checked(runtime, self.toLowerCase())),
  fn("upper_cased(self: String)", "The text in upper case.", (runtime, self) => checked(runtime, self.toUpperCase())),
  fn("int_val(self: String, [i: Int])", "The code of the first character, or of that at i.", (runtime, self, i = 0) =>
    characterAt(runtime, self, i).codePointAt(0),
  ),
  fn("hash(self: String)", "An Int that is equal for equal texts.", (_runtime, self) => hashText(self)),
  fn("to_str(self: String)", "The text in double quotes, with nothing escaped.", (runtime, self) =>
    checked(runtime, `"${self}"`),
  ),
];

export function splitText(runtime: Runtime, text: string, separator: string): string[] {
  const pieces = text.split(separator, MAX_LIST_LENGTH + 1);
  checkListLength(runtime, pieces.length);
  return pieces;
}

/** Each occurrence from the left, as its offset or as the text that was sought. */
class OccurrenceChoice implements Choice {
  private from = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly text: string,
    private readonly sought: string,
    private readonly givesOffsets: boolean,
  ) {}

  resume(): Result {
    const { runtime, text, sought } = this;
    while (this.from <= text.length) {
      const at = text.indexOf(sought, this.from);
      if (at < 0) break;
      this.from = at + 1;
      if (isWhole(runtime, text, sought, at)) return this.givesOffsets ? offsetOfIndex(runtime, text, at) : sought;
    }
    return undefined;
  }
}

/** Whether a match starts and ends between characters. */
function isWhole(runtime: Runtime, text: string, sought: string, at: number): boolean {
  return !runtime.hasWideText || !(splitsCharacter(text, at) || splitsCharacter(text, at + sought.length));
}

function boundIndex(runtime: Runtime, text: string, position: Int): number {
  return indexOfOffset(runtime, text, checkBound(runtime, position, textLength(runtime, text)));
}

function replaceText(runtime: Runtime, text: string, old: string, replacement: string): string {
  expectNonEmpty(runtime, old);
  const growth = replacement.length - old.length;
  if (text.length + text.length * growth > MAX_STRING_LENGTH) {
    let length = text.length;
    for (let at = text.indexOf(old); at >= 0; at = text.indexOf(old, at + old.length)) length += growth;
    checkStringLength(runtime, length);
  }
  // JavaScript gives `$` a meaning in a replacement, unless a function returns it.
  return replacement.includes("$") ? text.replaceAll(old, () => replacement) : text.replaceAll(old, replacement);
}

function expectNonEmpty(runtime: Runtime, sought: string): string {
  if (sought === "") throw exception(runtime, "Parameters_Exception", "Empty search string.");
  return sought;
}

function checked(runtime: Runtime, text: string): string {
  checkStringLength(runtime, text.length);
  return text;
}

function stripLeft(text: string): string {
  let start = 0;
  while (start < text.length && isSpace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

/** Space, tab, line feed or carriage return. */
function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0a || code === 0x0d;
}
