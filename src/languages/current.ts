import { useProject } from "../state/project";
import { profileOf } from "./index";
import type { Profile } from "./profile";

/** The language of the project on show. */
export function currentProfile(): Profile {
  return profileOf(useProject.getState().project);
}

export function useProfile(): Profile {
  return useProject((state) => profileOf(state.project));
}
