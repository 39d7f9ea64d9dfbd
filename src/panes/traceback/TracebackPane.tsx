import { CircleCheck, Layers } from "lucide-react";
import type { ReactElement } from "react";
import { useProfile } from "../../languages/current";
import { failuresOf, hasFailed, type Report, useRun } from "../../state/run";
import { Paged } from "../Paged";
import { EmptyState, Pane, Sentence } from "../Pane";
import { DiagnosticView, Headline, OutcomeView } from "./OutcomeView";
import { StepOffer } from "./StepOffer";

export function TracebackPane(): ReactElement {
  const report = useRun((state) => state.report);
  const { emptyStates } = useProfile();
  const finished = report?.ending?.kind === "exit";
  return (
    <Pane name="traceback">
      {report && (hasFailed(report) || report.warnings.length > 0) ? (
        <Problems report={report} />
      ) : (
        <EmptyState icon={finished ? CircleCheck : Layers}>
          {finished ? "No errors. " : ""}
          <Sentence text={emptyStates.traceback} />
        </EmptyState>
      )}
    </Pane>
  );
}

function Problems({ report }: { readonly report: Report }): ReactElement {
  const { ending, warnings, project } = report;
  return (
    <div className="problems">
      <StepOffer report={report} />
      <Paged items={failuresOf(report)} what="errors">
        {({ failure, phase }, index) => <OutcomeView key={index} outcome={failure} phase={phase} project={project} />}
      </Paged>
      {ending?.kind === "crashed" && (
        <Headline
          severity="error"
          title="The compiler failed"
          message={ending.message}
          hints={["Your program is untouched. Press Run to try again."]}
        />
      )}
      <Paged items={warnings} what="warnings">
        {(warning, index) => <DiagnosticView key={index} title="Warning" diagnostic={warning} project={project} />}
      </Paged>
    </div>
  );
}
