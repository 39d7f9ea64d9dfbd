import { CircleAlert, CircleCheck, Layers, Lightbulb, TriangleAlert } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import type { Diagnostic, Project, Traceback } from "../../../compiler-worker/api";
import { isFailure, type Report, useRun } from "../../state/run";
import { EmptyState, Pane } from "../Pane";
import { groupFrames } from "./frames";
import { Locations } from "./Locations";

/** Of a very long list, this many are shown at first, and this many more at each request. */
const PAGE = 40;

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
  const [shown, setShown] = useState(PAGE);
  return (
    <div className="problems">
      {ending?.kind === "error" && <DiagnosticView diagnostic={ending.diagnostic} project={project} />}
      {ending?.kind === "exception" && (
        <article>
          <Headline
            severity="error"
            title={phase === "compile" ? "Exception at compile time" : "Uncaught exception"}
            {...ending.traceback}
          />
          <Frames traceback={ending.traceback} project={project} />
        </article>
      )}
      {ending?.kind === "crashed" && (
        <Headline
          severity="error"
          title="The compiler failed"
          message={ending.message}
          hints={["Your program is untouched. Press Run to try again."]}
        />
      )}
      {warnings.slice(0, shown).map((warning, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: warnings may be identical, and never move
        <DiagnosticView key={index} diagnostic={warning} project={project} />
      ))}
      <More hidden={warnings.length - shown} what="warnings" onClick={() => setShown(shown + PAGE)} />
    </div>
  );
}

function DiagnosticView({
  diagnostic,
  project,
}: {
  readonly diagnostic: Diagnostic;
  readonly project: Project;
}): ReactElement {
  return (
    <article>
      <Headline title={diagnostic.severity === "error" ? "Compile error" : "Warning"} {...diagnostic} />
      <Locations locations={diagnostic.locations} project={project} />
    </article>
  );
}

function Headline({
  severity,
  title,
  message,
  hints,
}: Omit<Diagnostic, "locations"> & { readonly title: string }): ReactElement {
  const Icon = severity === "error" ? CircleAlert : TriangleAlert;
  return (
    <div className={`headline ${severity}`}>
      <h3>
        <Icon size={14} />
        {title}
      </h3>
      <p className="message">{message}</p>
      {hints.map((hint) => (
        <p key={hint} className="hint">
          <Lightbulb size={14} aria-label="Hint" />
          {hint}
        </p>
      ))}
    </div>
  );
}

function Frames({ traceback, project }: { readonly traceback: Traceback; readonly project: Project }): ReactElement {
  const groups = useMemo(() => groupFrames(traceback.frames), [traceback]);
  const [shown, setShown] = useState(PAGE);
  if (groups.length === 0) return <div />;
  return (
    <>
      <p className="frames-caption">Most recent call last</p>
      <More hidden={groups.length - shown} what="earlier frames" onClick={() => setShown(shown + PAGE)} />
      <ol className="frames">
        {groups.slice(-shown).map(({ frame, number, repeats }) => (
          <li key={number}>
            <p className="frame-name">
              <span className="frame-number">{number}</span>
              <code>{frame.name}</code>
              {frame.locations.length === 0 && <span className="muted">built in</span>}
              {repeats > 0 && <span className="muted">× {(repeats + 1).toLocaleString("en")}</span>}
            </p>
            <Locations locations={frame.locations} project={project} />
          </li>
        ))}
      </ol>
    </>
  );
}

function More({
  hidden,
  what,
  onClick,
}: {
  readonly hidden: number;
  readonly what: string;
  readonly onClick: () => void;
}): ReactElement | null {
  if (hidden <= 0) return null;
  return (
    <button type="button" className="link" onClick={onClick}>
      Show more {what} ({hidden.toLocaleString("en")} hidden)
    </button>
  );
}
