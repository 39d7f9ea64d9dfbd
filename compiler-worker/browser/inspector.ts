import type { Inspector } from "../api";
import { Replay } from "../converge/views/steps/replay";

export function createInspector(): Inspector {
  let replay: Replay | null = null;
  const loaded = (): Replay => {
    if (!replay) throw new Error("no record has been loaded");
    return replay;
  };
  return {
    loadRecord(record) {
      replay = new Replay(record);
    },
    viewStep: (step) => loaded().viewStep(step),
    viewInnerStep: (step, inner) => loaded().viewInnerStep(step, inner),
    async consult(service, question) {
      const { CONVERGE_SERVICES } = await import("../converge/services/services");
      return Reflect.apply(CONVERGE_SERVICES[service], undefined, question);
    },
  };
}
