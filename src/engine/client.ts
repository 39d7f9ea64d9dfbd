import type { RunEvent, RunRequest } from "../../compiler-worker/api";

export interface EngineWorker {
  /** Resolves once the worker's code has loaded, and rejects if it cannot. */
  readonly ready: Promise<unknown>;
  /** Rejects if the worker breaks. */
  run(request: RunRequest, listener: (event: RunEvent) => void): Promise<unknown>;
  terminate(): void;
}

/** Why a run ended without an outcome of its own. */
export type Interruption =
  | { readonly kind: "stopped" }
  | { readonly kind: "overBudget"; readonly milliseconds: number }
  | { readonly kind: "crashed"; readonly message: string };

export type ClientEvent = RunEvent | { readonly type: "interrupted"; readonly reason: Interruption };

interface ActiveRun {
  readonly listener: (event: ClientEvent) => void;
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Runs one request at a time. The engine never yields, so the only way to end a run early is to terminate its worker;
 * a spare then takes over. A worker that finishes is kept, because it is warm.
 */
export class EngineClient {
  private readonly spawn: () => EngineWorker;
  private worker: EngineWorker | null;
  private spare: EngineWorker | null = null;
  private active: ActiveRun | null = null;

  constructor(spawn: () => EngineWorker) {
    this.spawn = spawn;
    this.worker = spawn();
  }

  /** Supersedes the run in progress, whose listener hears nothing more. `budget` is in milliseconds. */
  run(request: RunRequest, budget: number | null, listener: (event: ClientEvent) => void): void {
    this.abandon();
    const run: ActiveRun = { listener };
    this.active = run;
    this.execute(run, request, budget).catch((error: unknown) => {
      if (this.active !== run) return;
      // Whatever kept this worker from loading has probably hit the spare as well.
      this.spare?.terminate();
      this.spare = null;
      this.interrupt({ kind: "crashed", message: error instanceof Error ? error.message : String(error) });
    });
  }

  stop(): void {
    this.interrupt({ kind: "stopped" });
  }

  private async execute(run: ActiveRun, request: RunRequest, budget: number | null): Promise<void> {
    this.worker ??= this.spawn();
    const worker = this.worker;
    // A slow download is not the program's fault, so the budget starts after it.
    await worker.ready;
    if (this.active !== run) return;
    this.spare ??= this.spawn();
    if (budget !== null) {
      run.timer = setTimeout(() => this.interrupt({ kind: "overBudget", milliseconds: budget }), budget);
    }
    await worker.run(request, (event) => {
      if (this.active !== run) return;
      if (event.type === "finished") {
        clearTimeout(run.timer);
        this.active = null;
      }
      run.listener(event);
    });
  }

  private interrupt(reason: Interruption): void {
    const run = this.active;
    this.abandon();
    run?.listener({ type: "interrupted", reason });
  }

  private abandon(): void {
    if (!this.active) return;
    clearTimeout(this.active.timer);
    this.active = null;
    this.worker?.terminate();
    this.worker = this.spare;
    this.spare = null;
  }
}
