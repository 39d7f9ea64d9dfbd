import { Download, Trash2 } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { IconButton } from "../../shell/IconButton";
import { Dialog } from "../../shell/lazy-radix";
import { setNotice } from "../../state/notice";
import { saveFile } from "../archive/save-file";
import { currentDraft, deleteDraft, openDraft } from "./drafts";
import { listDrafts, type ShelvedDraft, useShelfRevision } from "./shelf";
import { contentsOf, timeOf, titleOf } from "./summary";

const UNREADABLE = {
  damaged: { title: "A damaged draft", advice: "It cannot be opened. Download it to rescue its text." },
  newer: { title: "A draft from a newer version", advice: "Reload to update the playground, then open it." },
} as const;

interface Deletion {
  readonly title: string;
  readonly undo: () => void;
}

export function RecentWork({ onClose }: { readonly onClose: () => void }): ReactElement {
  useShelfRevision();
  const drafts = listDrafts();
  const [deletions, setDeletions] = useState<readonly Deletion[]>([]);
  const content = useRef<HTMLDivElement>(null);
  const latest = deletions.at(-1);

  function open(entry: ShelvedDraft): void {
    if (entry.id !== currentDraft()?.id) {
      setNotice(null);
      openDraft(entry);
    }
    onClose();
  }

  function remove(entry: ShelvedDraft): void {
    setDeletions([...deletions, { title: labelOf(entry), undo: deleteDraft(entry) }]);
  }

  function undo(): void {
    latest?.undo();
    setDeletions(deletions.slice(0, -1));
    content.current?.focus();
  }

  function focusFileMenu(event: Event): void {
    event.preventDefault();
    document.getElementById("file-menu")?.focus();
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content ref={content} className="dialog recent-work" onCloseAutoFocus={focusFileMenu}>
          <Dialog.Title>Recent work</Dialog.Title>
          <Dialog.Description>
            {drafts.length === 0
              ? "Nothing yet. Whatever you edit is saved in this browser, and listed here."
              : "Drafts stay in this browser until you delete them or clear the site's data."}
          </Dialog.Description>
          <ul>
            {drafts.map((entry) => (
              <li key={entry.id}>
                <Entry entry={entry} onOpen={() => open(entry)} />
                <IconButton icon={Trash2} label={`Delete ${labelOf(entry)}`} onClick={() => remove(entry)} />
              </li>
            ))}
          </ul>
          <div className="dialog-actions">
            <p role="status">{latest && `Deleted “${latest.title}”.`}</p>
            {latest && (
              <button type="button" className="button" onClick={undo}>
                Undo
              </button>
            )}
            <Dialog.Close className="button">Close</Dialog.Close>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Entry({ entry, onOpen }: { readonly entry: ShelvedDraft; readonly onOpen: () => void }): ReactElement {
  const { id, text, draft, saved } = entry;
  if (typeof draft === "string") {
    const download = (): void => saveFile(`draft-${id}.json`, text, "application/json");
    return (
      <>
        <div className="draft">
          <strong>{UNREADABLE[draft].title}</strong>
          <small>{UNREADABLE[draft].advice}</small>
        </div>
        <IconButton icon={Download} label="Download as it is stored" onClick={download} />
      </>
    );
  }
  return (
    <button type="button" className="draft" onClick={onOpen}>
      <strong>{titleOf(draft)}</strong>
      <small>
        {timeOf(draft.savedAt, Date.now())} · {contentsOf(draft)}
        {id === currentDraft()?.id && " · open now"}
        {!saved && <span className="badge">Not saved</span>}
      </small>
    </button>
  );
}

function labelOf({ draft }: ShelvedDraft): string {
  return typeof draft === "string" ? UNREADABLE[draft].title : titleOf(draft);
}
