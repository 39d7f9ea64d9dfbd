import type { StepPart, StepView } from "../../compiler-worker/api";
import { type InspectorWorker, spawnInspectorWorker } from "./spawn";

/** Reads records in a worker of its own, which a running, looping or stopped program cannot hold up. */
export class InspectorClient {
  private worker: InspectorWorker | null = null;
  private loaded: string | null = null;

  viewStep(record: string, step: number): Promise<StepView> {
    return this.ask(record, ({ inspector }) => inspector.viewStep(step));
  }

  viewInnerStep(record: string, step: number, inner: number): Promise<readonly StepPart[]> {
    return this.ask(record, ({ inspector }) => inspector.viewInnerStep(step, inner));
  }

  private async ask<Answer>(record: string, question: (worker: InspectorWorker) => Promise<Answer>): Promise<Answer> {
    this.worker ??= spawnInspectorWorker();
    const worker = this.worker;
    try {
      if (record !== this.loaded) await Promise.race([worker.inspector.loadRecord(record), worker.broken]);
      this.loaded = record;
      return await Promise.race([question(worker), worker.broken]);
    } catch (error) {
      // The next question starts afresh.
      worker.terminate();
      this.worker = null;
      this.loaded = null;
      throw error;
    }
  }
}
