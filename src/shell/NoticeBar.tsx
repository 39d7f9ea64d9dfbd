import { ArrowLeft, FileOutput, Info, X } from "lucide-react";
import type { ReactElement } from "react";
import { goBackToOriginal, useExpandedProgram } from "../share/expanded-program";
import { setNotice, useNotice } from "../state/notice";
import { IconButton } from "./IconButton";

/** Cannot be dismissed, since it is the way back to the visitor's own work. */
export function ExpandedProgramBar(): ReactElement | null {
  const main = useExpandedProgram(({ original }) => original?.project.main);
  if (!main) return null;
  return (
    <div className="notice" role="alert">
      <FileOutput size={15} />
      <p>This is the expansion of {main}, as a plain program with no splices left. Your original is kept.</p>
      <button type="button" className="button" onClick={goBackToOriginal}>
        <ArrowLeft size={14} />
        Back to the original
      </button>
    </div>
  );
}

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
