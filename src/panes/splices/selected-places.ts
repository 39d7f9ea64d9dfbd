import { useMemo } from "react";
import type { Project } from "../../../compiler-worker/api";
import type { Chain } from "../../selection/spans";
import { selectedPlaces } from "../../selection/syntax";
import { useProject } from "../../state/project";
import { useSelection } from "../../state/selection";

/** Where the shared selection is, as offsets into `project`. */
export function useSelectedPlaces(project: Project): Chain {
  const { selection, highlights } = useSelection();
  return useMemo(
    () => selectedPlaces(selection, highlights, useProject.getState().project, project),
    [selection, highlights, project],
  );
}
