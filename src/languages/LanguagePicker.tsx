import { Check, ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { Menu } from "../shell/lazy-radix";
import { useProject } from "../state/project";
import { chooseDialect } from "./choosing";
import { dialectOf, PROFILES } from "./index";

export function LanguagePicker(): ReactElement {
  const chosen = useProject((state) => dialectOf(state.project));
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger
        className="button language-picker"
        aria-label={`Language: ${chosen.title}`}
        title="Choose the language"
      >
        <span className="long">{chosen.title}</span>
        <span className="short">{chosen.shortTitle}</span>
        <ChevronDown size={14} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="start" sideOffset={6} collisionPadding={12}>
          <Menu.RadioGroup value={chosen.title}>
            {PROFILES.flatMap((profile) =>
              profile.dialects.map((dialect) => (
                <Menu.RadioItem
                  key={dialect.title}
                  className="menu-item"
                  value={dialect.title}
                  aria-label={dialect.title}
                  aria-description={dialect.summary}
                  onSelect={() => chooseDialect(profile, dialect)}
                >
                  <Check size={14} visibility={dialect === chosen ? undefined : "hidden"} />
                  <span>
                    {dialect.title}
                    <small>{dialect.summary}</small>
                  </span>
                </Menu.RadioItem>
              )),
            )}
          </Menu.RadioGroup>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
