import { IndentDecrease, IndentIncrease } from "lucide-react";
import type { ReactElement } from "react";
import { useProfile } from "../../languages/current";
import { IconButton } from "../../shell/IconButton";
import { type Command, indent, outdent, typing } from "./plain-edits";

export function SymbolKeys({ perform }: { readonly perform: (command: Command) => void }): ReactElement {
  const { symbols } = useProfile();
  return (
    // The editor keeps the focus, or the on-screen keyboard would close at each press.
    <fieldset className="symbol-keys" aria-label="Symbols" onMouseDown={(event) => event.preventDefault()}>
      <IconButton icon={IndentDecrease} label="Outdent" onClick={() => perform(outdent)} />
      <IconButton icon={IndentIncrease} label="Indent" onClick={() => perform(indent)} />
      {symbols.map(([before, after = ""]) => (
        <button key={before} type="button" onClick={() => perform(typing(before, after))}>
          {before + after}
        </button>
      ))}
    </fieldset>
  );
}
