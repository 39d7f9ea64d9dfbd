import { setNotice } from "../../state/notice";
import { openAsNewDraft } from "../drafts/drafts";
import type { Offered } from "./read-upload";

/** Opens files, a folder or a zip as a new draft. If that fails, the work on the page stays. */
export async function openUpload(offered: readonly Offered[]): Promise<void> {
  if (offered.length === 0) return;
  try {
    const [{ readUpload }, { assembleProject, describeSkipped }] = await Promise.all([
      import("./read-upload"),
      import("./assemble"),
    ]);
    const { project, folder, skipped } = assembleProject(await readUpload(offered));
    const name = folder ?? (offered.length === 1 ? offered[0].name : project.main);
    openAsNewDraft(project, name);
    const files =
      project.files.length === 1 ? "" : `: ${project.files.length} files, with ${project.main} as the main file`;
    setNotice({ message: `Opened ${name} as a new draft${files}. ${describeSkipped(skipped)}`.trim() });
  } catch (error) {
    setNotice({ message: `Nothing was opened. ${error instanceof Error ? error.message : error}` });
  }
}
