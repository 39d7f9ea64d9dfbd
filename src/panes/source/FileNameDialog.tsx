import { type ReactElement, type SyntheticEvent, useId, useState } from "react";
import { useProfile } from "../../languages/current";
import { Dialog } from "../../shell/lazy-radix";
import { pathFromName, pathProblem } from "../../state/files";

interface Props {
  /** The path of the file being renamed, or null for a new file. */
  readonly current: string | null;
  readonly paths: readonly string[];
  readonly onName: (path: string) => void;
  readonly onClose: () => void;
}

export function FileNameDialog({ current, paths, onName, onClose }: Props): ReactElement {
  const [name, setName] = useState(current ?? "");
  const [problem, setProblem] = useState<string | null>(null);
  const profile = useProfile();
  const problemId = useId();

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const path = pathFromName(name, profile);
    const found = pathProblem(
      path,
      paths.filter((other) => other !== current),
      profile,
    );
    setProblem(found);
    if (found) return;
    if (path !== current) onName(path);
    onClose();
  }

  function focusActiveTab(event: Event): void {
    event.preventDefault();
    document.querySelector<HTMLElement>(".file-bar [aria-selected=true]")?.focus();
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="dialog" onCloseAutoFocus={focusActiveTab}>
          <form onSubmit={submit}>
            <Dialog.Title>{current ? `Rename ${current}` : "New file"}</Dialog.Title>
            <Dialog.Description>
              {profile.hasSeveralFiles ? (
                <>
                  A file is a module, and a folder is a package: <code>Shapes/Circle.cv</code> is reached with{" "}
                  <code>import Shapes::Circle</code>.
                </>
              ) : (
                <>
                  Its name ends in <code>{profile.extension}</code>.
                </>
              )}
            </Dialog.Description>
            <input
              aria-label="File name"
              aria-invalid={problem !== null}
              aria-describedby={problemId}
              placeholder={`Macros${profile.extension}`}
              spellCheck={false}
              autoCapitalize="off"
              autoCorrect="off"
              value={name}
              onChange={({ target }) => {
                setName(target.value);
                setProblem(null);
              }}
            />
            <p id={problemId} className="problem" role="alert">
              {problem}
            </p>
            <div className="dialog-actions">
              <Dialog.Close className="button">Cancel</Dialog.Close>
              <button type="submit" className="button primary">
                {current ? "Rename" : "Create"}
              </button>
            </div>
          </form>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
