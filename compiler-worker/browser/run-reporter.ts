import type { Diagnostic, Failure, Journal, Outcome, Phase, RunEvent, WrittenFile } from "../api";
import { errorAt } from "../source/failure";
import type { OutputStream } from "../source/host";
import type { Views } from "../source/language";
import { PacedOutput, type StreamText } from "../source/paced-output";
import { BoundedOutput } from "./bounded-output";

/** A macro can warn in an endless loop, and each warning is a message to the page. */
export const MAX_WARNINGS = 200;
export const MAX_FAILURES = 200;
/** A run is stopped from outside, with no last word, so the end of long output is sent this often while it changes. */
const END_INTERVAL_MS = 100;
const CHARACTERS_BETWEEN_POLLS = 65_536;

/** Turns what happens during one run into events, in order, and few enough for a page to keep up with. */
export class RunReporter {
  private phase: Phase = "compile";
  private phaseStart: number;
  private warnings = 0;
  private failures = 0;
  private endSentAt = Number.NEGATIVE_INFINITY;
  private unpolledCharacters = 0;
  private readonly paced: PacedOutput;
  private bounded: BoundedOutput;

  constructor(
    private readonly listener: (event: RunEvent) => void,
    private readonly now: () => number,
    /** Set while a resumed run repeats what the page has already heard, and once a run has stopped to wait. */
    private silent: boolean = false,
  ) {
    this.phaseStart = now();
    this.paced = new PacedOutput((batch) => this.sendOutput("output", batch), now);
    this.bounded = this.boundedOutput();
  }

  write(stream: OutputStream, text: string): void {
    if (this.silent) return;
    this.bounded.write(stream, text);
    // Polls come by the instruction, and a few instructions can write a great deal.
    this.unpolledCharacters += text.length;
    if (this.unpolledCharacters >= CHARACTERS_BETWEEN_POLLS) this.poll();
  }

  poll(): boolean {
    this.unpolledCharacters = 0;
    if (this.bounded.hasNewEnd && this.now() - this.endSentAt >= END_INTERVAL_MS) {
      this.paced.flush();
      this.sendOutput("outputEnd", this.bounded.takeEnd());
      this.endSentAt = this.now();
    }
    return this.paced.poll() || this.bounded.hasNewEnd;
  }

  warn(diagnostic: Diagnostic): void {
    if (++this.warnings > MAX_WARNINGS + 1 || this.silent) return;
    this.paced.flush();
    const message = `Only the first ${MAX_WARNINGS} warnings are shown.`;
    const last: Diagnostic = { severity: "warning", message, locations: [], hints: [] };
    this.listener({ type: "warning", diagnostic: this.warnings > MAX_WARNINGS ? last : diagnostic });
  }

  fail(failure: Failure): void {
    if (++this.failures > MAX_FAILURES + 1 || this.silent) return;
    this.paced.flush();
    const last = errorAt(`Only the first ${MAX_FAILURES} errors are shown.`);
    this.listener({ type: "failed", failure: this.failures > MAX_FAILURES ? last : failure });
  }

  /** Takes the views as a function so that making them counts as neither compiling nor running. */
  viewed(view: () => Views): void {
    if (this.silent) return;
    this.paced.flush();
    const start = this.now();
    const { modules, expansion } = view();
    if (expansion) this.listener({ type: "expanded", expansion });
    if (modules.length > 0) this.listener({ type: "viewed", modules });
    this.phaseStart += this.now() - start;
  }

  compiled(view: () => Views): void {
    const milliseconds = this.endPhase();
    if (!this.silent) {
      const { modules, expansion } = view();
      if (expansion) this.listener({ type: "expanded", expansion });
      this.listener({ type: "compiled", modules, milliseconds });
    }
    this.phase = "run";
    this.phaseStart = this.now();
  }

  caughtUp(): void {
    this.silent = false;
  }

  fallSilent(): void {
    this.silent = true;
  }

  written(files: readonly WrittenFile[]): void {
    this.paced.flush();
    this.listener({ type: "written", files });
  }

  waiting(journal: Journal): void {
    this.endPhase();
    this.listener({ type: "waiting", journal });
  }

  finished(outcome: Outcome): void {
    const milliseconds = this.endPhase();
    this.listener({ type: "finished", phase: this.phase, outcome, milliseconds });
  }

  private endPhase(): number {
    const milliseconds = this.now() - this.phaseStart;
    for (const { stream, text } of this.bounded.takeEnd()) this.paced.write(stream, text);
    this.paced.flush();
    // Each phase has its own allowance, so that a talkative splice can not hide the program's output.
    this.bounded = this.boundedOutput();
    return milliseconds;
  }

  private sendOutput(type: "output" | "outputEnd", pieces: readonly StreamText[]): void {
    this.listener({ type, chunks: pieces.map(({ stream, text }) => ({ stream, phase: this.phase, text })) });
  }

  private boundedOutput(): BoundedOutput {
    return new BoundedOutput((stream, text) => this.paced.write(stream, text));
  }
}
