import { CircleCheck, Layers } from "lucide-react";
import type { ReactElement } from "react";
import { isFailure, type Report, useRun } from "../../state/run";
import { Paged } from "../Paged";
import { EmptyState, Pane } from "../Pane";
import { DiagnosticView, Headline, OutcomeView } from "./OutcomeView";
import { StepOffer } from "./StepOffer";

export function TracebackPane(): ReactElement {
  const report = useRun((state) => state.report);
  const finished = report?.ending?.kind === "exit";
  return (
    <Pane name="traceback">
      {report && (isFailure(report.ending) || report.warnings.length > 0) ? (
        <Problems report={report} />
      ) : (
        <EmptyState icon={finished ? CircleCheck : Layers}>
          {finished ? "No errors. " : ""}A compile error or an uncaught exception appears here, with links to the code
          behind it.
        </EmptyState>
      )}
    </Pane>
  );
}

function Problems({ report }: { readonly report: Report }): ReactElement {
  const { ending, warnings, project, phase } = report;
  return (
    <div className="problems">
      <StepOffer report={report} />
      {(ending?.kind === "error" || ending?.kind === "exception") && (
        <OutcomeView outcome={ending} phase={phase} project={project} />
      )}
      {ending?.kind === "crashed" && (
        <Headline
          severity="error"
          title="The compiler failed"
          message={ending.message}
          hints={["Your program is untouched. Press Run to try again."]}
        />
      )}
      <Paged items={warnings} what="warnings">
        {(warning, index) => <DiagnosticView key={index} diagnostic={warning} project={project} />}
      </Paged>
    </div>
  );
}
