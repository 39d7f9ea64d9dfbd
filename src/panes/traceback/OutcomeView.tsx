import { CircleAlert, Lightbulb, TriangleAlert } from "lucide-react";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import type { Diagnostic, Outcome, Phase, Project, Traceback } from "../../../compiler-worker/api";
import { profileOf } from "../../languages";
import { More, PAGE } from "../Paged";
import { FixOffers } from "./FixOffers";
import { groupFrames } from "./frames";
import { Locations } from "./Locations";

interface Props {
  readonly outcome: Outcome;
  readonly phase: Phase;
  readonly project: Project;
}

export function OutcomeView({ outcome, phase, project }: Props): ReactElement {
  if (outcome.kind === "exit") return <p>It exited with status {outcome.status}.</p>;
  const title = profileOf(project).failures[outcome.kind][phase];
  if (outcome.kind === "error")
    return <DiagnosticView title={title} diagnostic={outcome.diagnostic} project={project} />;
  return (
    <article>
      <Headline severity="error" title={title} {...outcome.traceback}>
        {outcome.traceback.fixes && <FixOffers fixes={outcome.traceback.fixes} project={project} />}
      </Headline>
      <Frames traceback={outcome.traceback} project={project} />
    </article>
  );
}

export function DiagnosticView({
  title,
  diagnostic,
  project,
}: {
  readonly title: string;
  readonly diagnostic: Diagnostic;
  readonly project: Project;
}): ReactElement {
  return (
    <article>
      <Headline title={title} {...diagnostic}>
        {diagnostic.fixes && <FixOffers fixes={diagnostic.fixes} project={project} />}
      </Headline>
      <Locations locations={diagnostic.locations} project={project} />
    </article>
  );
}

export function Headline({
  severity,
  title,
  message,
  hints,
  children,
}: Omit<Diagnostic, "locations"> & { readonly title: string; readonly children?: ReactNode }): ReactElement {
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
      {children}
    </div>
  );
}

function Frames({ traceback, project }: { readonly traceback: Traceback; readonly project: Project }): ReactElement {
  const groups = useMemo(() => groupFrames(traceback.frames, traceback.folds), [traceback]);
  const [shown, setShown] = useState(PAGE);
  if (groups.length === 0) return <div />;
  return (
    <>
      <p className="frames-caption">Most recent call last</p>
      <More hidden={groups.length - shown} what="earlier frames" onClick={() => setShown(shown + PAGE)} />
      <ol className="frames">
        {groups.slice(-shown).map(({ frame, number, repeats, fold }) => (
          <li key={number}>
            <p className="frame-name">
              <span className="frame-number">{number}</span>
              <code>{frame.name}</code>
              {frame.locations.length === 0 && <span className="muted">built in</span>}
              {repeats > 0 && <span className="muted">× {(repeats + 1).toLocaleString("en")}</span>}
            </p>
            <Locations locations={frame.locations} project={project} />
            {fold && <p className="frames-caption">{fold.summary}.</p>}
          </li>
        ))}
      </ol>
    </>
  );
}
