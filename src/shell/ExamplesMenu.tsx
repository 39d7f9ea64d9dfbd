import * as Menu from "@radix-ui/react-dropdown-menu";
import { Check, ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { EXAMPLES } from "../examples";
import { goToExample } from "../share/navigation";
import { useProject } from "../state/project";

const GROUPS = [...new Set(EXAMPLES.map((example) => example.group))];

export function ExamplesMenu(): ReactElement {
  const current = useProject((state) => EXAMPLES.find((example) => example.name === state.example));
  const edited = useProject((state) => state.project !== state.pristine);
  return (
    <>
      <Menu.Root modal={false}>
        <Menu.Trigger className="button">
          Examples
          <ChevronDown size={14} />
        </Menu.Trigger>
        <Menu.Portal>
          <Menu.Content className="menu examples" align="start" sideOffset={6} collisionPadding={12}>
            {GROUPS.map((group) => (
              <Menu.Group key={group}>
                <Menu.Label className="menu-label">{group}</Menu.Label>
                {EXAMPLES.filter((example) => example.group === group).map((example) => (
                  <Menu.Item key={example.name} className="menu-item" onSelect={() => goToExample(example.name)}>
                    <span>
                      {example.title}
                      <small>{example.summary}</small>
                    </span>
                    {example === current && <Check size={14} />}
                  </Menu.Item>
                ))}
              </Menu.Group>
            ))}
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      {current && (
        <p className="project-title" title={current.summary}>
          {current.title}
          {edited && <span> · edited</span>}
        </p>
      )}
    </>
  );
}
