import { Footprints } from "lucide-react";
import type { ReactElement } from "react";
import { showPane } from "../../shell/reveal-pane";
import type { Report } from "../../state/run";
import { goToFailedStep } from "../../stepper/stepping";

/** Leads from an error in a splice to its step. It cannot count on a record, since Splices may be closed. */
export function StepOffer({ report: { ending, phase, expansion } }: { readonly report: Report }): ReactElement | null {
  const staging = ending?.kind === "error" && ending.diagnostic.staging === true;
  const inSplice = expansion
    ? expansion.steps.some(({ failed }) => failed)
    : staging || (phase === "compile" && ending?.kind === "exception");
  if (!inSplice) return null;
  return (
    <button
      type="button"
      className="button step-offer"
      onClick={() => {
        goToFailedStep((part) => (staging ? "isTemporaryModule" in part : part.kind === "error"));
        showPane("splices");
      }}
    >
      <Footprints size={14} />
      {staging ? "Open the temporary module" : "Show the step that failed"}
    </button>
  );
}
