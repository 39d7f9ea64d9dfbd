import { FileUp } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { ANY_EXTENSION } from "../languages";
import { openUpload } from "../share/archive/open-upload";

const DRAG_EVENTS = ["dragenter", "dragover", "dragleave", "drop"] as const;

/** The whole window takes dropped files. Dragged text is left to the editor. */
export function DropTarget(): ReactElement | null {
  // A drag enters the next element before it leaves the last, so it is over the page while this is above zero.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "dragenter") setDepth((old) => old + 1);
      else if (event.type === "dragleave") setDepth((old) => Math.max(0, old - 1));
      else if (event.type === "drop") {
        setDepth(0);
        // The items can be reached only during the event.
        const items = [...event.dataTransfer.items];
        void openUpload(items.flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []));
      }
    }
    for (const type of DRAG_EVENTS) addEventListener(type, onDrag, true);
    return () => {
      for (const type of DRAG_EVENTS) removeEventListener(type, onDrag, true);
    };
  }, []);

  if (depth === 0) return null;
  return (
    <div className="drop-target">
      <FileUp size={28} />
      <strong>Drop {ANY_EXTENSION} files, a folder or a zip</strong>
      <p>They open as a new draft. Your edits stay in Recent work.</p>
    </div>
  );
}
