import { Info, X } from "lucide-react";
import type { ReactElement } from "react";
import { setNotice, useNotice } from "../state/notice";
import { IconButton } from "./IconButton";

export function NoticeBar(): ReactElement | null {
  const { notice } = useNotice();
  if (!notice) return null;
  const undo = (): void => {
    setNotice(null);
    notice.undo?.();
  };
  return (
    <div className="notice" role="alert">
      <Info size={15} />
      <p>{notice.message}</p>
      {notice.undo && (
        <button type="button" className="button" onClick={undo}>
          Undo
        </button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => setNotice(null)} />
    </div>
  );
}
