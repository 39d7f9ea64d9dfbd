import { useProject } from "../state/project";
import { mayStore, tabStorage } from "../state/storage";
import { EDITED_LESSON_KEY } from "./state";

/** An edit takes the lesson out of the address, so a reload opens the bare draft. This puts the lesson back beside it. */
export function resumeEditedLesson(): void {
  if (!mayStore()) return;
  const name = tabStorage.read(EDITED_LESSON_KEY);
  tabStorage.write(EDITED_LESSON_KEY, null);
  const { pristine, opened } = useProject.getState();
  if (name === null || location.hash !== "" || opened === 0) return;
  import("./load").then(
    ({ resumeLesson }) => resumeLesson(name, pristine),
    () => {
      // The draft is on show, and the Tour button reports the fault if it is pressed.
    },
  );
}
