import { Check, ChevronDown, PanelsTopLeft } from "lucide-react";
import type { ReactElement } from "react";
import { useProfile } from "../languages/current";
import { hasPane, paneTitles } from "../languages/panes";
import { PANE_NAMES, setPaneOpen, useSettings } from "../state/settings";
import { Menu } from "./lazy-radix";
import { TracebackSign } from "./PaneTabs";

export function PanesMenu(): ReactElement {
  const closed = useSettings((settings) => settings.closedPanes);
  const profile = useProfile();
  const sign = closed.includes("traceback") && <TracebackSign />;
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="button panes-menu" title="Show or hide panes">
        <PanelsTopLeft size={14} />
        Panes
        {sign}
        <ChevronDown size={14} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="end" sideOffset={6}>
          {PANE_NAMES.filter((pane) => hasPane(profile, pane)).map((pane) => (
            <Menu.CheckboxItem
              key={pane}
              className="menu-item"
              checked={!closed.includes(pane)}
              onCheckedChange={(open) => setPaneOpen(pane, open)}
              // The menu stays open, so that several panes can be switched in one go.
              onSelect={(event) => event.preventDefault()}
            >
              <Check size={14} visibility={closed.includes(pane) ? "hidden" : undefined} />
              {paneTitles(profile)[pane]}
              {pane === "traceback" && sign}
            </Menu.CheckboxItem>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
