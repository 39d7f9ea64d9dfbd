import { History, type LucideIcon, X } from "lucide-react";
import type { KeyboardEventHandler, ReactElement, ReactNode } from "react";
import { DEFAULT_PROFILE } from "../languages";
import { useProfile } from "../languages/current";
import { paneTitles } from "../languages/panes";
import { IconButton } from "../shell/IconButton";
import { type PaneName, setPaneOpen } from "../state/settings";

interface PaneProps {
  readonly name: PaneName;
  /** Whether the content is left over from before the source stopped compiling. */
  readonly old?: boolean;
  /** `tools` stand next to the title, and `controls` at the far end. */
  readonly tools?: ReactNode;
  readonly onKeyDownCapture?: KeyboardEventHandler;
  readonly controls?: ReactNode;
  readonly children: ReactNode;
}

export function Pane({ name, old = false, tools, controls, onKeyDownCapture, children }: PaneProps): ReactElement {
  const profile = useProfile();
  const title = paneTitles(profile)[name];
  // These regions' names are public, so they stay the same in every language.
  const region = name === "itree" || name === "splices" ? DEFAULT_PROFILE.titles[name] : title;
  const hide = (): void => {
    // This button is about to go, and the focus should not go with it.
    document.querySelector<HTMLElement>(".panes-menu")?.focus();
    setPaneOpen(name, false);
  };
  return (
    <section className="pane" aria-label={region} data-old={old || undefined} onKeyDownCapture={onKeyDownCapture}>
      <div className="pane-header">
        <h2>{title}</h2>
        {tools}
        {old && (
          <span className="badge" title="The source did not compile. This is the last result that it gave.">
            <History size={12} />
            Old result
          </span>
        )}
        <div className="pane-controls">
          {controls}
          <IconButton icon={X} className="icon-button hide-pane" label={`Hide ${title}`} onClick={hide} />
        </div>
      </div>
      {children}
    </section>
  );
}

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly children: ReactNode;
}

export function EmptyState({ icon: Icon, children }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state">
      <Icon size={20} strokeWidth={1.5} />
      <p>{children}</p>
    </div>
  );
}

/** One of a profile's sentences, in which backticks mark code. */
export function Sentence({ text }: { readonly text: string }): ReactNode {
  return text.split("`").map((part, index) => (index % 2 === 0 ? part : <code key={part}>{part}</code>));
}
