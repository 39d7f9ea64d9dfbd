import { proxy } from "comlink";
import type {
  Expansion,
  Hollow,
  Instalment,
  LanguageServices,
  Service,
  StepPart,
  StepView,
} from "../../compiler-worker/api";
import { Assembly } from "./assembly";
import { type InspectorWorker, spawnInspectorWorker } from "./spawn";

/** Reads records and answers the editor in a worker of its own, which a running, looping or stopped program cannot hold up. */
class InspectorClient {
  private worker: InspectorWorker | null = null;
  private loaded: Expansion["record"] | null = null;

  viewStep(record: Expansion["record"], step: number): Promise<StepView> {
    return this.ask(record, ({ inspector }) => assembled((take) => inspector.viewStep(step, take)));
  }

  async viewInnerStep(record: Expansion["record"], step: number, inner: number): Promise<readonly StepPart[]> {
    const { parts } = await this.ask(record, ({ inspector }) =>
      assembled<Pick<StepView, "parts">>((take) => inspector.viewInnerStep(step, inner, take)),
    );
    return parts;
  }

  /** Null if the worker fails, since the editor goes on without an answer. */
  consult<S extends Service>(
    service: S,
    ...question: Parameters<LanguageServices[S]>
  ): Promise<ReturnType<LanguageServices[S]> | null> {
    const answer = this.ask<unknown>(null, ({ inspector }) => inspector.consult(service, question));
    // Comlink's types lose the tie between a service and its answer.
    return answer.catch(() => null) as Promise<ReturnType<LanguageServices[S]> | null>;
  }

  private async ask<Answer>(
    record: Expansion["record"] | null,
    question: (worker: InspectorWorker) => Promise<Answer>,
  ): Promise<Answer> {
    this.worker ??= spawnInspectorWorker();
    const worker = this.worker;
    try {
      if (record !== null && record !== this.loaded) {
        await worker.unlessBroken(worker.inspector.loadRecord(record));
        this.loaded = record;
      }
      return await worker.unlessBroken(question(worker));
    } catch (error) {
      // The next question starts afresh, and those that still wait for this worker fail.
      worker.terminate();
      if (this.worker === worker) this.worker = null;
      this.loaded = null;
      throw error;
    }
  }
}

async function assembled<View>(ask: (take: (instalment: Instalment) => void) => Promise<Hollow<View>>): Promise<View> {
  const assembly = new Assembly();
  return assembly.complete(await ask(proxy((instalment: Instalment) => assembly.take(instalment))));
}

export const inspector = new InspectorClient();
