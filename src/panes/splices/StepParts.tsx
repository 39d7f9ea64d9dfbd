import { ArrowRight } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useRef } from "react";
import type { Project, StepItem, StepPart } from "../../../compiler-worker/api";
import { textOf } from "../../state/files";
import { select } from "../../state/selection";
import type { ShownStep } from "../../state/stepper";
import { Snippet } from "../listing/Snippet";
import { Paged } from "../Paged";
import { OutcomeView } from "../traceback/OutcomeView";
import { columnsOf } from "./columns";
import { Excerpt } from "./Excerpt";
import { SyntaxList } from "./SyntaxList";

/** A step's parts, in order from left to right. Nothing here knows what language they are about. */
export function StepParts({ shown }: { readonly shown: ShownStep }): ReactElement {
  const { parts, wanted, recording, position } = shown;
  const columns = useMemo(() => columnsOf(parts), [parts]);
  return (
    <div className="step-parts" key={`${position.step}:${position.inner}`}>
      {columns.map((column) => (
        <div
          key={parts.indexOf(column.parts[0])}
          className="step-column"
          style={{ flexBasis: `${column.width + 4}ch` }}
        >
          {column.parts.map((part) => (
            <Part key={parts.indexOf(part)} part={part} wanted={part === wanted} project={recording.project} />
          ))}
        </div>
      ))}
    </div>
  );
}

interface PartProps {
  readonly part: StepPart;
  readonly project: Project;
}

function Part({ part, project, wanted }: PartProps & { readonly wanted: boolean }): ReactElement {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    if (wanted) element.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [wanted]);
  return (
    <article
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      ref={element}
      className="step-part"
      aria-label={part.title}
      aria-current={wanted}
      data-kind={part.kind}
    >
      <h3>{part.title}</h3>
      {part.note && <p className="part-note">{part.note}</p>}
      <Content part={part} project={project} />
    </article>
  );
}

function Content({ part, project }: PartProps): ReactElement | null {
  const nothing = part.note ? null : <p className="part-note">Nothing.</p>;
  switch (part.kind) {
    case "code":
      return <Snippet listing={part.listing} />;
    case "text":
      return part.text === "" ? nothing : <p className="message">{part.text}</p>;
    case "excerpt":
      return part.text === "" ? (
        nothing
      ) : (
        <Excerpt label={part.title} text={part.text} span={part.span} project={project} />
      );
    case "tokens":
    case "tree":
      if (part.entries.length === 0) return nothing;
      return <SyntaxList label={part.title} entries={part.entries} isTree={part.kind === "tree"} project={project} />;
    case "error":
      return <OutcomeView outcome={part.outcome} phase="compile" project={project} />;
    case "items":
      if (part.items.length === 0) return nothing;
      return (
        <Paged items={part.items} what="items">
          {(item, index) => <Item key={index} item={item} project={project} />}
        </Paged>
      );
    case "names":
      if (part.names.length === 0) return nothing;
      return (
        <Paged items={part.names} what="names">
          {({ from, to }, index) => (
            <div key={index} className="part-name">
              <Snippet listing={from} />
              {to ? (
                <ArrowRight size={13} role="img" aria-label="became" />
              ) : (
                <span className="muted">is captured</span>
              )}
              {to && <Snippet listing={to} />}
            </div>
          )}
        </Paged>
      );
  }
}

function Item({ item, project }: { readonly item: StepItem; readonly project: Project }): ReactElement {
  const { label, span, listing } = item;
  return (
    <div className="part-item">
      {span && textOf(project, span.file) !== undefined ? (
        <button
          type="button"
          className="link item-label"
          title="Show in the source"
          onClick={() => select({ kind: "location", span, chain: [span], project })}
        >
          {label}
        </button>
      ) : (
        <p className="item-label muted">{label}</p>
      )}
      <Snippet listing={listing} />
    </div>
  );
}
