import type { Diagnostic, Expansion, Journal, ModuleView, Outcome, Phase, RunEvent, WrittenFile } from "../api";
import type { OutputStream } from "../source/host";
import { PacedOutput } from "../source/paced-output";
import { BoundedOutput } from "./bounded-output";

/** A macro can warn in an endless loop, and each warning is a message to the page. */
const MAX_WARNINGS = 200;

/** Turns what happens during one run into events, in order, and few enough for a page to keep up with. */
export class RunReporter {
  private phase: Phase = "compile";
  private phaseStart: number;
  private warnings = 0;
  private readonly paced: PacedOutput;
  private bounded: BoundedOutput;

  constructor(
    private readonly listener: (event: RunEvent) => void,
    private readonly now: () => number,
    /** Set while a resumed run repeats what the page has already heard, and once a run has stopped to wait. */
    private silent: boolean = false,
  ) {
    this.phaseStart = now();
    this.paced = new PacedOutput((batch) => {
      listener({ type: "output", chunks: batch.map(({ stream, text }) => ({ stream, phase: this.phase, text })) });
    }, now);
    this.bounded = this.boundedOutput();
  }

  write(stream: OutputStream, text: string): void {
    if (!this.silent) this.bounded.write(stream, text);
  }

  poll(): boolean {
    return this.paced.poll();
  }

  warn(diagnostic: Diagnostic): void {
    if (++this.warnings > MAX_WARNINGS + 1 || this.silent) return;
    this.paced.flush();
    const message = `Only the first ${MAX_WARNINGS} warnings are shown.`;
    const last: Diagnostic = { severity: "warning", message, locations: [], hints: [] };
    this.listener({ type: "warning", diagnostic: this.warnings > MAX_WARNINGS ? last : diagnostic });
  }

  expanded(expansion: Expansion): void {
    if (this.silent) return;
    this.paced.flush();
    this.listener({ type: "expanded", expansion });
  }

  /** Takes the views as a function so that making them counts as neither compiling nor running. */
  compiled(view: () => readonly ModuleView[]): void {
    const milliseconds = this.endPhase();
    if (!this.silent) this.listener({ type: "compiled", modules: view(), milliseconds });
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
    this.bounded.finish();
    this.paced.flush();
    // Each phase has its own allowance, so that a talkative splice can not hide the program's output.
    this.bounded = this.boundedOutput();
    return milliseconds;
  }

  private boundedOutput(): BoundedOutput {
    return new BoundedOutput((stream, text) => this.paced.write(stream, text));
  }
}
