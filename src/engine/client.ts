import type { Answer, Journal, RunEvent, RunRequest } from "../../compiler-worker/api";

export interface EngineWorker {
  /** Resolves once the worker's code has loaded, and rejects if it cannot, or has died since. */
  ready(): Promise<unknown>;
  /** Downloads the further code that a request seems to need. */
  prepare?(request: RunRequest): Promise<unknown>;
  /** Rejects if the worker breaks. */
  run(request: RunRequest, listener: (event: RunEvent) => void): Promise<unknown>;
  terminate(): void;
}

/** Why a run ended without an outcome of its own. */
export type Interruption =
  | { readonly kind: "stopped" }
  | { readonly kind: "overBudget"; readonly milliseconds: number }
  /** It was never started, because the program's last run may have brought the tab down. */
  | { readonly kind: "withheld" }
  | { readonly kind: "crashed"; readonly message: string };

export type ClientEvent =
  | RunEvent
  | { readonly type: "answered"; readonly text: string }
  | { readonly type: "interrupted"; readonly reason: Interruption };

interface ActiveRun {
  readonly request: RunRequest;
  readonly budget: number | null;
  /** Typed before the program asked. */
  readonly answers: Answer[];
  /** Set while it waits for input. Its worker is then idle. */
  journal: Journal | null;
  readonly listener: (event: ClientEvent) => void;
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Runs one request at a time. The engine never yields, so the only way to end a run early is to terminate its worker;
 * a spare then takes over. A worker that finishes is kept, because it is warm.
 */
export class EngineClient {
  private worker: EngineWorker | null;
  private spare: EngineWorker | null = null;
  private active: ActiveRun | null = null;

  /** `onRestart` hears of a worker that was found broken before a run, which then went ahead on another. */
  constructor(
    private readonly spawn: () => EngineWorker,
    private readonly onRestart: () => void,
  ) {
    this.worker = spawn();
  }

  /** Supersedes the run in progress, whose listener hears nothing more. `budget` is in milliseconds. */
  run(request: RunRequest, budget: number | null, listener: (event: ClientEvent) => void): void {
    this.abandon();
    this.active = { request, budget, listener, answers: [], journal: null };
    this.start(this.active, request);
  }

  /** Gives input to the run in progress, now or when it next asks. */
  answer(answer: Answer): void {
    if (!this.active) return;
    this.active.answers.push(answer);
    this.resume(this.active);
  }

  stop(): void {
    this.interrupt({ kind: "stopped" });
  }

  /** A resumed run repeats all its work, so giving it the whole budget again counts everything but the waiting. */
  private resume(run: ActiveRun): void {
    const { journal } = run;
    const answer = journal && run.answers.shift();
    if (!journal || !answer) return;
    run.journal = null;
    run.listener({ type: "answered", text: answer.text });
    this.start(run, { ...run.request, resume: { journal, answer } });
  }

  private start(run: ActiveRun, request: RunRequest): void {
    this.execute(run, request, run.budget).catch((error: unknown) => {
      if (this.active !== run) return;
      // The spare would fail as this one did if, say, a download is at fault.
      this.dropSpare();
      this.interrupt({ kind: "crashed", message: error instanceof Error ? error.message : String(error) });
      this.worker ??= this.spawn();
    });
  }

  private async execute(run: ActiveRun, request: RunRequest, budget: number | null): Promise<void> {
    this.prepareEarly(this.worker, request);
    // A slow download is not the program's fault, so the budget starts after it.
    const worker = await this.loadedWorker(run);
    if (worker.prepare && this.active === run) await worker.prepare(request);
    if (this.active !== run) return;
    this.spare ??= this.spawn();
    this.prepareEarly(this.spare, request);
    if (budget !== null) {
      run.timer = setTimeout(() => this.interrupt({ kind: "overBudget", milliseconds: budget }), budget);
    }
    await worker.run(request, (event) => {
      if (this.active !== run) return;
      if (event.type === "finished" || event.type === "waiting") clearTimeout(run.timer);
      if (event.type === "finished") this.active = null;
      if (event.type === "waiting") run.journal = event.journal;
      run.listener(event);
      if (this.active === run) this.resume(run);
    });
  }

  /** A worker loads a language only when it is told which. A failure will show again when a run needs that worker. */
  private prepareEarly(worker: EngineWorker | null, request: RunRequest): void {
    worker?.prepare?.(request).catch(() => {});
  }

  private async loadedWorker(run: ActiveRun): Promise<EngineWorker> {
    this.worker ??= this.spawn();
    const first = this.worker;
    try {
      await first.ready();
      return first;
    } catch (error) {
      if (this.active !== run) throw error;
      // The program has not begun, so it is safe to try once more. What broke this worker has probably hit the spare.
      first.terminate();
      this.dropSpare();
      const second = this.spawn();
      this.worker = second;
      await second.ready();
      this.onRestart();
      return second;
    }
  }

  private dropSpare(): void {
    this.spare?.terminate();
    this.spare = null;
  }

  private interrupt(reason: Interruption): void {
    const run = this.active;
    this.abandon();
    run?.listener({ type: "interrupted", reason });
  }

  /** Ends the run in progress, whose listener hears nothing more. */
  abandon(): void {
    if (!this.active) return;
    clearTimeout(this.active.timer);
    const idle = this.active.journal !== null;
    this.active = null;
    if (idle) return;
    this.worker?.terminate();
    this.worker = this.spare;
    this.spare = null;
  }
}
