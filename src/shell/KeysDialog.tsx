import { Keyboard } from "lucide-react";
import type { ReactElement } from "react";
import type { Service } from "../../compiler-worker/api";
import { useProfile } from "../languages/current";
import { paneTitles } from "../languages/panes";
import type { Profile } from "../languages/profile";
import { Dialog } from "./lazy-radix";

export const COMMAND_KEY = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

type Key = readonly [keys: string, does: string, needs?: Service];

function keysOf(profile: Profile): Readonly<Record<string, readonly Key[]>> {
  const { itree, bytecode, splices } = paneTitles(profile);
  return {
    Anywhere: [
      [`${COMMAND_KEY}+Enter`, "Run"],
      ["F8, Shift+F8", "Next or previous step"],
      ["F6, Shift+F6", "Next or previous pane"],
    ],
    Source: [
      ["Esc, then Tab", "Leave the editor"],
      ["Tab, Shift+Tab", "Indent or outdent"],
      [`${COMMAND_KEY}+/`, "Comment or uncomment"],
      [`${COMMAND_KEY}+F`, "Find and replace"],
      ["Ctrl+Space", "Complete", "complete"],
      [`${COMMAND_KEY}+K ${COMMAND_KEY}+I`, "Describe the name at the cursor", "hover"],
      ["F12, F2", "Go to the definition, or rename", "definition"],
      [`${COMMAND_KEY}+.`, "Fix the error on this line"],
    ],
    [profile.views.includes("bytecode") ? `${itree} and ${bytecode}` : itree]: [
      ["↑ ↓", "Select a line"],
      ["← →", "Move through nodes, or fold"],
      ["Esc", "Clear the selection"],
    ],
    [splices]: [
      ["← →", "Previous or next step"],
      ["Enter, Esc", `Step into a ${profile.step.noun}, or out`],
    ],
  };
}

export function KeysDialog(): ReactElement {
  const profile = useProfile();
  return (
    <Dialog.Root>
      <Dialog.Trigger className="link keys-link">
        <Keyboard size={14} />
        Keys
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="dialog key-list" aria-describedby={undefined}>
          <Dialog.Title>Keys</Dialog.Title>
          {Object.entries(keysOf(profile)).map(([place, keys]) => (
            <section key={place}>
              <h3>{place}</h3>
              <dl>
                {keys
                  .filter(([, , needs]) => !needs || profile.services.includes(needs))
                  .map(([key, does]) => (
                    <div key={key}>
                      <dt>
                        <kbd>{key}</kbd>
                      </dt>
                      <dd>{does}</dd>
                    </div>
                  ))}
              </dl>
            </section>
          ))}
          <div className="dialog-actions">
            <Dialog.Close className="button">Close</Dialog.Close>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
