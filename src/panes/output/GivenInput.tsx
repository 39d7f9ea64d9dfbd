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
        rows={3}
        placeholder="All that Sys::stdin will read. Leave it empty to type as the program runs."
        spellCheck={false}
        value={input ?? ""}
        onChange={({ target }) => changeProject((project) => withInput(project, target.value))}
      />
    </div>
  );
}
