import { type ReactElement, useId } from "react";
import { withInput } from "../../state/files";
import { changeProject, useProject } from "../../state/project";

export function GivenInput(): ReactElement {
  const input = useProject((state) => state.project.input);
  const id = useId();
  return (
    <div className="given-input">
      <label htmlFor={id}>Input given beforehand</label>
      <textarea
        id={id}
        rows={2}
        placeholder="What Sys::stdin reads. If empty, you type as it runs."
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        value={input ?? ""}
        onChange={({ target }) => changeProject((project) => withInput(project, target.value))}
      />
    </div>
  );
}
