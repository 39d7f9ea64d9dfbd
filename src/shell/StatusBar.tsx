import { ArrowRight } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { profileOf } from "../languages";
import { describeVariable } from "../panes/listing/variables";
import { pointedChain } from "../selection/chain";
import { lineAt, sameSpan } from "../selection/spans";
import { textOf } from "../state/files";
import { usePointer } from "../state/pointer";
import { useProject } from "../state/project";
import { useRun } from "../state/run";
import { followTrail, useSelection } from "../state/selection";
import { TourInvitation } from "../tour/TourEntry";
import { KeysDialog } from "./KeysDialog";
import { showPane } from "./reveal-pane";
import { useScreen } from "./screen";
import { formatDuration, statusOf } from "./status";

export function StatusBar(): ReactElement {
  const report = useRun((state) => state.active ?? state.report);
  const { tone, text } = statusOf(report);
  const { compile, run } = report?.milliseconds ?? {};
  return (
    <footer className="status-bar">
      <TourInvitation />
      <Trail />
      {compile !== undefined && <span className="timing">compile {formatDuration(compile)}</span>}
      {run !== undefined && <span className="timing">run {formatDuration(run)}</span>}
      <span className="status" role="status">
        <span className={`dot ${tone}`} />
        {text}
      </span>
      <KeysDialog />
    </footer>
  );
}

/** The places that the selected code passed through, which may be in files that are not on show. */
function Trail(): ReactElement {
  const { span, trail: selected } = useSelection((state) => state.highlights);
  const pointed = usePointer((state) => state.pointed);
  const touch = useScreen((screen) => screen.touch);
  const trail = pointedChain(pointed) ?? selected;
  const note = pointed && describeVariable(pointed.listing, pointed.token);
  if (trail.length === 0) {
    return (
      <p className="trail-note">
        {note ??
          (touch
            ? "Tap code to see where it came from."
            : "Click code in any pane to see where it came from and what it became.")}
      </p>
    );
  }
  const { project } = useProject.getState();
  const places = trail.filter(
    (place, index) => trail.findIndex((other) => other.role === place.role && sameSpan(other, place)) === index,
  );
  return (
    <nav className="trail" aria-label="Where the selected code came from">
      {note && <strong>{note}</strong>}
      {places[0].role ? "Made by" : "Written at"}
      {places.map((place, index) => (
        <Fragment key={`${place.file}:${place.start}:${place.end}:${place.role}`}>
          {index > 0 && <ArrowRight size={12} aria-label="then passed through" />}
          <button
            type="button"
            className="link"
            aria-current={span !== null && sameSpan(place, span)}
            onClick={() => {
              followTrail(place);
              showPane("source");
            }}
          >
            {place.role && <span className="role">{profileOf(project).roles?.[place.role] ?? place.role} </span>}
            {place.file}:{lineAt(textOf(project, place.file) ?? "", place.start)}
          </button>
        </Fragment>
      ))}
    </nav>
  );
}
