import { Wrench } from "lucide-react";
import type { ReactElement } from "react";
import type { Fix, Project } from "../../../compiler-worker/api";
import { applyFix, isCurrent } from "../../editor/fixes";
import { useProject } from "../../state/project";

interface Props {
  readonly fixes: readonly Fix[];
  /** The project that was compiled. */
  readonly project: Project;
}

export function FixOffers({ fixes, project }: Props): ReactElement {
  const current = useProject((state) => state.project);
  return (
    <div className="fix-offers">
      {fixes.map((fix) => (
        <button
          key={fix.title}
          type="button"
          className="button"
          disabled={!isCurrent(fix, project, current)}
          onClick={() => applyFix(fix, project)}
        >
          <Wrench size={14} />
          {fix.title}
        </button>
      ))}
    </div>
  );
}
