import type { ReactElement } from "react";
import { setOptions, useProject } from "../state/project";
import { useProfile } from "./current";

export function OptionSwitches(): ReactElement {
  const { switches } = useProfile();
  const options = useProject((state) => state.project.options);
  return (
    <>
      {switches.map(({ option, title, summary }) => (
        <label key={option} className="switch option-switch" title={summary}>
          <input
            type="checkbox"
            checked={options?.[option] ?? false}
            onChange={({ target }) => setOptions({ ...options, [option]: target.checked || undefined })}
          />
          {title}
        </label>
      ))}
    </>
  );
}
