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
  };
}
