import type { ReactElement } from "react";
import { useProfile } from "../../languages/current";
import { useSettings } from "../../state/settings";

export function RawNamesSwitch(): ReactElement | null {
  const rawNames = useSettings((settings) => settings.rawNames);
  if (!useProfile().hasRawNames) return null;
  return (
    <label className="switch" title="Spell fresh names as the compiler does: $$7$$x$$ in place of x₁">
      <input type="checkbox" checked={rawNames} onChange={() => useSettings.setState({ rawNames: !rawNames })} />
      Raw names
    </label>
  );
}
