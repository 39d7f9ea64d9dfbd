import type { Project } from "../../../compiler-worker/api";
import { setNotice } from "../../state/notice";
import { useProject } from "../../state/project";
import { currentDraft } from "../drafts/drafts";
import { saveFile } from "./save-file";

/** Downloads a project as a zip that `converge run` runs once unpacked. A failure is reported as a notice. */
export async function downloadZip(project: Project = useProject.getState().project): Promise<void> {
  const name = currentDraft()?.draft.name ?? useProject.getState().example ?? "converge-project";
  try {
    const [{ zipProject }, { commandFor }] = await Promise.all([import("./zip-project"), import("./command")]);
    saveFile(`${name.replace(/\.\w+$/, "")}.zip`, zipProject(project), "application/zip");
    // Without its flags, the command would read the same files differently.
    if (Object.keys(project.options ?? {}).length > 0)
      setNotice({ message: `Unpack the zip, and run it with: ${commandFor(project)}` });
  } catch (error) {
    setNotice({ message: `The zip could not be made. ${error instanceof Error ? error.message : error}` });
  }
}
