import * as Dialog from "@radix-ui/react-dialog";
import { Check, Search, SearchX, X } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useState } from "react";
import { EmptyState } from "../panes/Pane";
import { goToExample } from "../share/navigation";
import { IconButton } from "../shell/IconButton";
import { useProject } from "../state/project";
import { EXAMPLES } from "./index";
import { type Match, nearestFirst, search } from "./search";
import { SOURCE_TEXTS } from "./sources";
import "./gallery.css";

export function Gallery({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [query, setQuery] = useState("");
  const [activeIndex, setActiveIndex] = useState(0);
  const project = useProject((state) => state.project);
  const found = search(nearestFirst(EXAMPLES, project), SOURCE_TEXTS, query);
  const groups = [...new Set(found.map(({ example }) => example.group))].map((title) => ({
    title,
    matches: found.filter(({ example }) => example.group === title),
  }));
  const listed = groups.flatMap(({ matches }) => matches);
  const active: Match | undefined = listed[activeIndex];

  const choose = ({ example }: Match): void => {
    onClose();
    goToExample(example.name);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!active || event.nativeEvent.isComposing) return;
    if (event.key === "Enter") choose(active);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const index = (activeIndex + (event.key === "ArrowDown" ? 1 : listed.length - 1)) % listed.length;
      setActiveIndex(index);
      document.getElementById(idOf(listed[index]))?.scrollIntoView({ block: "nearest" });
    } else return;
    event.preventDefault();
  };

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content
          className="dialog gallery"
          aria-describedby={undefined}
          onCloseAutoFocus={() => document.getElementById("examples-button")?.focus()}
        >
          <div className="gallery-header">
            <Dialog.Title>Examples</Dialog.Title>
            <label>
              <Search size={15} />
              <input
                role="combobox"
                aria-label="Search the examples"
                aria-expanded={listed.length > 0}
                aria-controls="gallery-list"
                aria-activedescendant={active && idOf(active)}
                placeholder="Topic or code"
                autoCapitalize="off"
                autoComplete="off"
                spellCheck={false}
                value={query}
                onChange={(event) => {
                  setQuery(event.target.value);
                  setActiveIndex(0);
                }}
                onKeyDown={onKeyDown}
              />
            </label>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </div>
          <div key={query} id="gallery-list" role="listbox" aria-label="Examples" hidden={!active}>
            {groups.map(({ title, matches }) => (
              <fieldset key={title} aria-label={title}>
                <p className="menu-label" aria-hidden="true">
                  {title}
                </p>
                {matches.map((match) => (
                  <Entry key={match.example.name} match={match} active={match === active} onChoose={choose} />
                ))}
              </fieldset>
            ))}
          </div>
          {!active && (
            <EmptyState icon={SearchX}>
              No example has “{query.trim()}”. Try fewer words, a topic such as hygiene, or code such as{" "}
              <code>yield</code>.
            </EmptyState>
          )}
          <div className="gallery-footer">
            <span role="status">
              {listed.length} of {EXAMPLES.length} examples
            </span>
            <span className="gallery-keys">Up and Down choose · Enter opens</span>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

interface EntryProps {
  readonly match: Match;
  readonly active: boolean;
  readonly onChoose: (match: Match) => void;
}

function Entry({ match, active, onChoose }: EntryProps): ReactElement {
  const { name, title, summary } = match.example;
  const isOpen = useProject(({ example }) => example === name);
  return (
    <button
      type="button"
      role="option"
      id={idOf(match)}
      tabIndex={-1}
      aria-selected={active}
      onClick={() => onChoose(match)}
    >
      <strong>
        {title}
        {isOpen && <Check size={14} role="img" aria-label="open now" />}
      </strong>
      <small>{summary}</small>
      {match.line && <code>{match.line}</code>}
    </button>
  );
}

function idOf({ example }: Match): string {
  return `example-${example.name}`;
}
