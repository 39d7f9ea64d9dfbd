import type { ReactElement } from "react";
import type { Location, Project } from "../../../compiler-worker/api";
import { carrySpan, contains } from "../../selection/spans";
import { textOf } from "../../state/files";
import { useProject } from "../../state/project";
import { select, useSelection } from "../../state/selection";
import { excerptOf } from "./frames";

interface Props {
  readonly locations: readonly Location[];
  /** The project into which the locations are offsets. */
  readonly project: Project;
}

/** The locations of one frame or diagnostic. Those in the project's files are links. */
export function Locations({ locations, project }: Props): ReactElement {
  const selected = useSelection((state) => state.highlights.span);
  const isLit = (location: Location): boolean => {
    const span = selected && carrySpan(location, project, useProject.getState().project);
    return selected !== null && span !== null && contains(selected, span);
  };
  return (
    <>
      {locations.map((location, index) => {
        const { file, line, column } = location;
        const [before, span, after] = excerptOf(location);
        const key = `${index}:${file}`;
        const content = (
          <>
            <span className="place">
              {index > 0 && (
                <span
                  className="via"
                  title="The code above is generated: it came from this text, or passed through it."
                >
                  by way of{" "}
                </span>
              )}
              <span className="position">
                {file}:{line}:{column}
              </span>
            </span>
            <code>
              {before}
              <mark>{span}</mark>
              {after}
            </code>
          </>
        );
        return textOf(project, file) === undefined ? (
          <div key={key} className="location">
            {content}
          </div>
        ) : (
          <a
            key={key}
            className="location"
            href={window.location.hash || "#"}
            aria-current={isLit(location)}
            onClick={(event) => {
              event.preventDefault();
              select({ kind: "location", span: location, chain: locations, project });
            }}
          >
            {content}
          </a>
        );
      })}
    </>
  );
}
