import { ChevronDown, Download, FilePlus, FileUp, FolderOpen, History } from "lucide-react";
import { type ReactElement, useState } from "react";
import { starterOf } from "../languages";
import { downloadZip } from "../share/archive/download";
import { openUpload } from "../share/archive/open-upload";
import { openBlank } from "../share/drafts/drafts";
import type { RecentWork } from "../share/drafts/RecentWork";
import { setNotice } from "../state/notice";
import { useProject } from "../state/project";
import { Menu } from "./lazy-radix";
import "../styles/drafts.css";

export function FileMenu(): ReactElement {
  const [dialog, setDialog] = useState<{ readonly RecentWork: typeof RecentWork } | null>(null);

  function listRecentWork(): void {
    import("../share/drafts/RecentWork").then(setDialog, () =>
      setNotice({ message: "Recent work could not be loaded. Check your connection and reload." }),
    );
  }

  return (
    <>
      <Menu.Root modal={false}>
        <Menu.Trigger asChild>
          <button type="button" id="file-menu" className="button">
            File
            <ChevronDown size={14} />
          </button>
        </Menu.Trigger>
        <Menu.Portal>
          <Menu.Content className="menu" aria-labelledby="file-menu" align="start" sideOffset={6} collisionPadding={12}>
            <Menu.Item className="menu-item" onSelect={startAfresh}>
              <FilePlus size={14} /> New
            </Menu.Item>
            <Menu.Item className="menu-item" onSelect={listRecentWork}>
              <History size={14} /> Recent work…
            </Menu.Item>
            <Menu.Separator className="menu-separator" />
            <Menu.Item className="menu-item" onSelect={() => choose({ multiple: true })}>
              <FileUp size={14} /> Open files or a zip…
            </Menu.Item>
            <Menu.Item className="menu-item" onSelect={() => choose({ webkitdirectory: true })}>
              <FolderOpen size={14} /> Open folder…
            </Menu.Item>
            <Menu.Item className="menu-item" onSelect={() => void downloadZip()}>
              <Download size={14} /> Download zip
            </Menu.Item>
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      {dialog && <dialog.RecentWork onClose={() => setDialog(null)} />}
    </>
  );
}

function startAfresh(): void {
  setNotice(null);
  openBlank(starterOf(useProject.getState().project));
}

/** Any file may be chosen, since a program's data files have any extension. */
function choose(kind: Partial<Pick<HTMLInputElement, "multiple" | "webkitdirectory">>): void {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true }, kind);
  input.addEventListener("cancel", () => input.remove());
  input.addEventListener("change", () => {
    void openUpload([...(input.files ?? [])]);
    input.remove();
  });
  // Safari sends no change event to an input that is outside the document.
  document.body.append(input);
  input.click();
}
