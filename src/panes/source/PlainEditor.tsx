import type { ReactElement, Ref } from "react";
import { textOf, withFile } from "../../state/files";
import { changeProject, useProject } from "../../state/project";

/** Stands in for Monaco until it has loaded. */
export function PlainEditor({ ref }: { readonly ref: Ref<HTMLTextAreaElement> }): ReactElement {
  const path = useProject((state) => state.activeFile);
  const text = useProject((state) => textOf(state.project, state.activeFile));
  return (
    <textarea
      ref={ref}
      className="editor plain-editor"
      aria-label="Program text"
      value={text ?? ""}
      readOnly={text === undefined}
      onChange={({ target }) => changeProject((project) => withFile(project, path, target.value))}
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
    />
  );
}
