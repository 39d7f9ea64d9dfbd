import { Download, TriangleAlert, X } from "lucide-react";
import type { ReactElement } from "react";
import { downloadZip } from "../share/archive/download";
import { useStorageFaults } from "../state/storage";
import { IconButton } from "./IconButton";

const CAUSES = { full: "This browser's storage is full", blocked: "This browser blocks storage" } as const;
const REMEDIES = {
  full: "Delete drafts in File › Recent work, or download your program.",
  blocked: "Share or download your program to keep it.",
} as const;

/** The warning about drafts stays for as long as it is true. */
export function StorageBar(): ReactElement | null {
  const { drafts, settings } = useStorageFaults();
  if (drafts) {
    return (
      <div className="notice storage" role="alert">
        <TriangleAlert size={15} />
        <p>
          {CAUSES[drafts]}, so your edits are not saved. {REMEDIES[drafts]}
        </p>
        <button type="button" className="button" onClick={() => void downloadZip()}>
          <Download size={14} />
          Download zip
        </button>
      </div>
    );
  }
  if (!settings) return null;
  return (
    <div className="notice storage" role="alert">
      <TriangleAlert size={15} />
      <p>{CAUSES[settings]}, so this setting lasts only for this visit.</p>
      <IconButton icon={X} label="Dismiss" onClick={() => useStorageFaults.setState({ settings: null })} />
    </div>
  );
}
