import { Footprints } from "lucide-react";
import type { ReactElement } from "react";
import type { Report } from "../../state/run";
import { goToFailedStep } from "../../stepper/stepping";

const TEMPORARY_MODULE = /temporary module/i;
/** A staging error and a forward reference have the message of any unknown variable: only their hints tell them apart. */
const STAGING_HINT = /exists only at run time|comes later in the file|is not finished until later/;

/** Leads from an error in a splice to its step. It cannot count on a record, since Splices may be closed. */
export function StepOffer({ report: { ending, phase, expansion } }: { readonly report: Report }): ReactElement | null {
  if (phase !== "compile") return null;
  const staging = ending?.kind === "error" && ending.diagnostic.hints.some((hint) => STAGING_HINT.test(hint));
  const inSplice = expansion ? expansion.steps.some(({ failed }) => failed) : staging || ending?.kind === "exception";
  if (!inSplice) return null;
  return (
    <button
      type="button"
      className="button step-offer"
      onClick={() => goToFailedStep((part) => (staging ? TEMPORARY_MODULE.test(part.title) : part.kind === "error"))}
    >
      <Footprints size={14} />
      {staging ? "Open the temporary module" : "Show the step that failed"}
    </button>
  );
}
