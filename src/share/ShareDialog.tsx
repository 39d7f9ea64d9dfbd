import * as Dialog from "@radix-ui/react-dialog";
import { Check, Copy, Download, TriangleAlert } from "lucide-react";
import { type ReactElement, type RefObject, useEffect, useRef, useState } from "react";
import { describeChoice, profileOf } from "../languages";
import { useProject } from "../state/project";
import { setFragment } from "./address";
import { downloadZip } from "./archive/download";
import { encodePermalink, LONG_LINK_CHARACTERS, type Shared } from "./format/permalink";
import { iframeOf, markdownOf, siteAddress } from "./snippets";
import { currentView } from "./view";
import "../styles/share.css";

interface Props {
  readonly opener: RefObject<HTMLElement | null>;
  readonly onClose: () => void;
}

export function ShareDialog({ opener, onClose }: Props): ReactElement {
  const [shared] = useState<Shared>(() => ({ project: useProject.getState().project, view: currentView() }));
  const [fragment] = useState(() => fragmentOf(shared));
  useEffect(() => {
    if (typeof fragment === "string") setFragment(fragment);
  }, [fragment]);
  useEffect(() => useProject.subscribe(({ project }) => project !== shared.project && onClose()), [shared, onClose]);

  function focusOpener(event: Event): void {
    event.preventDefault();
    opener.current?.focus();
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="dialog share" onCloseAutoFocus={focusOpener}>
          <Dialog.Title>Share</Dialog.Title>
          {typeof fragment === "string" ? (
            <Links shared={shared} fragment={fragment} />
          ) : (
            <Dialog.Description className="problem">
              No link can be made: {fragment.message}. You can still download the project.
            </Dialog.Description>
          )}
          <div className="dialog-actions">
            <button type="button" className="button" onClick={() => void downloadZip(shared.project)}>
              <Download size={14} />
              Download zip
            </button>
            <Dialog.Close className="button">Close</Dialog.Close>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Links({ shared, fragment }: { readonly shared: Shared; readonly fragment: string }): ReactElement {
  const link = siteAddress() + fragment;
  return (
    <>
      <Dialog.Description>The link itself holds {contentsOf(shared)}. Nothing is uploaded.</Dialog.Description>
      <Copyable name="Permalink" note={`${link.length.toLocaleString("en")} characters`} text={link} rows={1} />
      {link.length > LONG_LINK_CHARACTERS && (
        <p className="share-warning">
          <TriangleAlert size={14} />
          Some chat and mail programs cut links of more than {LONG_LINK_CHARACTERS.toLocaleString("en")} characters. A
          zip is safer there.
        </p>
      )}
      <Copyable name="Markdown" note="the code and the link" text={markdownOf(shared.project, link)} rows={3} />
      <Copyable
        name="Iframe"
        note="runs inside a blog post or notes"
        text={iframeOf(shared.project, siteAddress(), fragment)}
        rows={2}
      />
    </>
  );
}

interface CopyableProps {
  readonly name: string;
  readonly note: string;
  readonly text: string;
  readonly rows: number;
}

function Copyable({ name, note, text, rows }: CopyableProps): ReactElement {
  const [result, setResult] = useState<"copied" | "refused" | null>(null);
  const box = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const Box = rows === 1 ? "input" : "textarea";

  async function copy(): Promise<void> {
    setResult(null);
    try {
      await navigator.clipboard.writeText(text);
      setResult("copied");
    } catch {
      // Permission was refused, or the site is served without HTTPS and there is no clipboard.
      box.current?.focus();
      setResult("refused");
    }
  }

  return (
    <div className="copyable">
      <p>
        <strong>{name}</strong> · {note}
      </p>
      <span role="status" className="copied">
        {result === "copied" && (
          <>
            <Check size={13} />
            Copied
          </>
        )}
      </span>
      <Box
        ref={box}
        aria-label={name}
        readOnly
        rows={rows === 1 ? undefined : rows}
        value={text}
        onFocus={({ target }) => target.setSelectionRange(0, text.length, "backward")}
      />
      <button
        type="button"
        className={rows === 1 ? "button primary" : "button"}
        aria-label={`Copy ${name}`}
        onClick={copy}
        onBlur={() => setResult((last) => (last === "copied" ? null : last))}
      >
        <Copy size={13} />
        Copy
      </button>
      {result === "refused" && (
        <p className="problem" role="alert">
          The browser did not allow copying. The text is selected, so that you can copy it yourself.
        </p>
      )}
    </div>
  );
}

function fragmentOf(shared: Shared): string | Error {
  try {
    return encodePermalink(shared);
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

function contentsOf({ project, view }: Shared): string {
  const { files, input } = project;
  const parts = [
    files.length === 1 ? "your program" : `your ${files.length} files`,
    describeChoice(project) && "its language",
    input && "the input",
    "the open panes",
    view.selection && "the selection",
    view.step !== undefined && `${profileOf(project).step.noun} step ${view.step}`,
  ];
  return new Intl.ListFormat("en-GB").format(parts.filter((part): part is string => Boolean(part)));
}
