import { type ReactElement, useEffect, useState } from "react";
import { setNotice } from "../state/notice";
import { useProject } from "../state/project";
import { setGalleryOpen, useGallery } from "./gallery-state";
import { EXAMPLES } from "./index";

export function ExamplesButton(): ReactElement {
  const { open } = useGallery();
  const [Gallery, setGallery] = useState<typeof import("./Gallery").Gallery | null>(null);
  useEffect(() => {
    if (!open) return;
    import("./Gallery").then(
      (loaded) => setGallery(() => loaded.Gallery),
      () => {
        setGalleryOpen(false);
        setNotice({ message: "The examples could not be loaded. Check your connection and reload." });
      },
    );
  }, [open]);
  return (
    <>
      <button
        type="button"
        id="examples-button"
        className="button"
        aria-haspopup="dialog"
        onClick={() => setGalleryOpen(true)}
      >
        Examples
      </button>
      {open && Gallery && <Gallery onClose={() => setGalleryOpen(false)} />}
    </>
  );
}

export function ExampleTitle(): ReactElement | null {
  const current = useProject((state) => EXAMPLES.find((example) => example.name === state.example));
  const edited = useProject((state) => state.project !== state.pristine);
  if (!current) return null;
  return (
    <p className="project-title" title={current.summary}>
      {current.title}
      {edited && <span> · edited</span>}
    </p>
  );
}
