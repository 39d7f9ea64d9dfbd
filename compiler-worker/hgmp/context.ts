import type { Recursion } from "../source/trampoline";
import type { Recorder, Relation } from "./recorder";
import type { Term } from "./terms";

export interface Settings {
  /** Staged typing (§6). */
  readonly typed?: boolean;
  /** Takes the text of a `print`, with its line end. */
  readonly write: (text: string) => void;
  /** Called now and then. It may throw to abandon the work. */
  readonly poll?: (() => unknown) | null;
  readonly recorder?: Recorder | null;
}

const TICKS_BETWEEN_POLLS = 50_000;
const GENSYM_LIKE = /\bg_\d+/g;

/** What the relations share while one program is compiled and run. */
export class Context {
  readonly typed: boolean;
  readonly write: (text: string) => void;
  readonly recorder: Recorder | null;
  /** For messages. */
  phase: "compile time" | "run time" = "compile time";
  private readonly poll: Settings["poll"];
  private readonly writtenNames: ReadonlySet<string>;
  private untilPoll = TICKS_BETWEEN_POLLS;
  private gensyms = 0;

  /** `gensym` avoids every name in `text`, the program's source. */
  constructor(text: string, { typed = false, write, poll, recorder = null }: Settings) {
    this.typed = typed;
    this.write = write;
    this.poll = poll;
    this.recorder = recorder;
    this.writtenNames = new Set(text.match(GENSYM_LIKE));
  }

  readonly tick = (): void => {
    if (--this.untilPoll > 0) return;
    this.untilPoll = TICKS_BETWEEN_POLLS;
    this.poll?.();
  };

  /** The recorder, if it wants the next judgement. */
  get listener(): Recorder | null {
    return this.recorder?.listening ? this.recorder : null;
  }

  gensym(): string {
    for (;;) {
      const name = `g_${++this.gensyms}`;
      if (!this.writtenNames.has(name)) return name;
    }
  }
}

/** The proof of one judgement, told to the recorder if there is one. */
export function judge(
  context: Context,
  relation: Relation,
  ruleFor: (input: Term) => string | null,
  input: Term,
  proof: Recursion<Term>,
): Recursion<Term> {
  const { listener } = context;
  if (!listener) return proof;
  listener.begin(relation, ruleFor(input), input);
  return concluded(proof, listener);
}

function* concluded(proof: Recursion<Term>, recorder: Recorder): Recursion<Term> {
  const output = yield proof;
  recorder.end(output);
  return output;
}
