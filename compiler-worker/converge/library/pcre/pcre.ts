import type { Class } from "../../runtime/class";
import { exception } from "../../runtime/errors";
import { instanceOf, nativesWith } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass } from "../../runtime/native-module";
import { checkIndex, rangeStart } from "../../runtime/positions";
import type { Runtime } from "../../runtime/runtime";
import { indexOfOffset, offsetOfIndex, textLength } from "../../runtime/text";
import { type Int, NativeObject, type Raised, type Result } from "../../runtime/values";
import { splitsCharacter } from "../../runtime/wide-text";
import { PatternError, type Translation, translate } from "./translate";

class Pattern extends NativeObject {
  readonly anchored: RegExp;
  readonly searching: RegExp;
  readonly groupCount: number;

  constructor(cls: Class, { source, ignoreCase, groupCount }: Translation) {
    super(cls);
    const flags = ignoreCase ? "dui" : "du";
    this.anchored = new RegExp(source, `${flags}y`);
    this.searching = new RegExp(source, `${flags}g`);
    this.groupCount = groupCount;
  }
}

class Match extends NativeObject {
  constructor(
    cls: Class,
    readonly found: RegExpExecArray,
    private readonly groupCount: number,
  ) {
    super(cls);
  }

  /** In UTF-16 units. */
  rangeOf(runtime: Runtime, group: Int): readonly [number, number] | undefined {
    const number = checkIndex(runtime, group, this.groupCount + 1);
    return number === 0 ? this.found.indices?.[0] : this.found.indices?.groups?.[`g${number}`];
  }
}

const { fn } = nativesWith({ Pattern: instanceOf(Pattern), Match: instanceOf(Match) });

const PATTERN_METHODS = [
  fn(
    "match(self: Pattern, s: String, [start: Int])",
    "A Match that begins exactly at start, by default 0, or fails. It need not reach the end of s.",
    (runtime, self, text, start) => run(runtime, self, self.anchored, text, start),
  ),
  fn(
    "search(self: Pattern, s: String, [start: Int])",
    "The first Match from start onwards, or fails. For the next one, search again from its end.",
    (runtime, self, text, start) => run(runtime, self, self.searching, text, start),
  ),
];

const MATCH_METHODS = [
  fn(
    "get(self: Match, n: Int)",
    'The text of group n, or "" if it was not used: m[n]. Group 0 is all that matched.',
    (runtime, self, group) => {
      const range = self.rangeOf(runtime, group);
      return range ? runtime.admitText(self.found.input.slice(...range)) : "";
    },
  ),
  fn(
    "get_indexes(self: Match, n: Int)",
    "[start, end] of group n, as for a slice, or [-1, -1] if it was not used.",
    (runtime, self, group) =>
      runtime.list(
        self.rangeOf(runtime, group)?.map((index) => offsetOfIndex(runtime, self.found.input, index)) ?? [-1, -1],
      ),
  ),
];

export const PCRE: NativeModuleSpec = {
  summary: "Regular expressions in Perl's syntax.",
  definitions: [
    nativeClass("PCRE_Exception", "A pattern is malformed, or uses what is not supported.", {
      parent: (runtime) => runtime.exceptions.User_Exception,
    }),
    fn(
      "compile(pattern: String)",
      "A Pattern. A dot matches line ends too, and ^ and $ match on every line. Start with (?i) to ignore case. " +
        "Conditionals, recursion, \\G, \\K and \\p are refused.",
      (runtime, pattern) => {
        try {
          return new Pattern(libraryClass(runtime, "PCRE", "Pattern"), translate(pattern));
        } catch (thrown) {
          throw asPatternFault(runtime, thrown);
        }
      },
    ),
    nativeClass("Pattern", "What compile gives.", { methods: PATTERN_METHODS }),
    nativeClass("Match", "Where a Pattern and its groups matched.", { methods: MATCH_METHODS }),
  ],
};

function run(runtime: Runtime, pattern: Pattern, regExp: RegExp, text: string, start: Int | undefined): Result {
  regExp.lastIndex = indexOfOffset(runtime, text, rangeStart(runtime, start, textLength(runtime, text)));
  try {
    let found = regExp.exec(text);
    // V8 can find an empty match between the two halves of a character.
    while (found && splitsCharacter(text, found.index)) {
      regExp.lastIndex = found.index + 1;
      found = regExp.exec(text);
    }
    return found ? new Match(libraryClass(runtime, "PCRE", "Match"), found, pattern.groupCount) : undefined;
  } catch (thrown) {
    throw asPatternFault(runtime, thrown);
  }
}

/** JavaScript compiles a pattern when it is first run, so it can refuse one then too. */
function asPatternFault(runtime: Runtime, thrown: unknown): unknown {
  if (thrown instanceof PatternError) return patternError(runtime, thrown.message);
  if (!(thrown instanceof SyntaxError)) return thrown;
  const isReference = /named (capture )?ref/i.test(thrown.message);
  return patternError(runtime, isReference ? "A back reference names no group." : "The pattern is too large.");
}

function patternError(runtime: Runtime, message: string): Raised {
  return exception(runtime, libraryClass(runtime, "PCRE", "PCRE_Exception"), message);
}
