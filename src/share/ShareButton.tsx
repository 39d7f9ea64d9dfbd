import { Share2 } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { setNotice } from "../state/notice";
import type { ShareDialog } from "./ShareDialog";

export function ShareButton(): ReactElement {
  const [open, setOpen] = useState<{ readonly ShareDialog: typeof ShareDialog } | null>(null);
  const button = useRef<HTMLButtonElement>(null);
  const show = (): void => {
    import("./ShareDialog").then(setOpen, () =>
      setNotice({ message: "Share could not be loaded. Check your connection and reload." }),
    );
  };
  return (
    <>
      <button ref={button} type="button" className="button" aria-label="Share" aria-haspopup="dialog" onClick={show}>
        <Share2 size={13} />
        <span className="share-label">Share</span>
      </button>
      {open && <open.ShareDialog opener={button} onClose={() => setOpen(null)} />}
    </>
  );
}
