import { Download, FileText } from "lucide-react";
import type { ReactElement } from "react";
import type { WrittenFile } from "../../../compiler-worker/api";
import { saveFile } from "../../share/archive/save-file";
import { Dialog } from "../../shell/lazy-radix";

/** More would make the dialog slow to lay out. */
const PREVIEW_BYTES = 100_000;

export function WrittenFiles({ files }: { readonly files: readonly WrittenFile[] }): ReactElement {
  return (
    <div className="written-files">
      <h3>Files written</h3>
      {files.map((file) => (
        <Dialog.Root key={file.path}>
          <Dialog.Trigger className="link">
            <FileText size={13} />
            {file.path}
          </Dialog.Trigger>
          <Dialog.Portal>
            <Dialog.Overlay className="overlay" />
            <Dialog.Content className="dialog file-view">
              <FileView file={file} />
            </Dialog.Content>
          </Dialog.Portal>
        </Dialog.Root>
      ))}
    </div>
  );
}

function FileView({ file }: { readonly file: WrittenFile }): ReactElement {
  const { length } = file.bytes;
  const text = previewOf(file.bytes);
  return (
    <>
      <Dialog.Title>{file.path}</Dialog.Title>
      <Dialog.Description>
        {length.toLocaleString("en")} {length === 1 ? "byte" : "bytes"}.{" "}
        {text === null && "It is not text, so it is not shown. "}
        {text !== null && length > PREVIEW_BYTES && "Only the start is shown. "}
        The next run starts again from the project's own files.
      </Dialog.Description>
      {text && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <pre tabIndex={0}>{text}</pre>
      )}
      <div className="dialog-actions">
        <Dialog.Close className="button">Close</Dialog.Close>
        <button type="button" className="button primary" onClick={() => download(file)}>
          <Download size={14} />
          Download
        </button>
      </div>
    </>
  );
}

/** Null if the bytes are not text. */
function previewOf(bytes: Uint8Array): string | null {
  const start = bytes.subarray(0, PREVIEW_BYTES);
  if (start.includes(0)) return null;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(start, { stream: start.length < bytes.length });
  } catch {
    return null;
  }
}

function download({ path, bytes }: WrittenFile): void {
  saveFile(path.slice(path.lastIndexOf("/") + 1), bytes, "application/octet-stream");
}
