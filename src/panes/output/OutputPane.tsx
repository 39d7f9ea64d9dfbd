import { useVirtualizer } from "@tanstack/react-virtual";
import { SquareTerminal } from "lucide-react";
import { type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { useProfile } from "../../languages/current";
import { statusOf } from "../../shell/status";
import type { OutputLog } from "../../state/output";
import { useProject } from "../../state/project";
import { useRun } from "../../state/run";
import { EmptyState, Pane, Sentence } from "../Pane";
import { GivenInput } from "./GivenInput";
import { InputLine } from "./InputLine";
import { WrittenFiles } from "./WrittenFiles";

const LINE_HEIGHT = 20;
const PHASE_LABELS = { compile: "At compile time", run: "At run time" } as const;

export function OutputPane(): ReactElement {
  const output = useRun((state) => state.output);
  const old = useRun((state) => state.outputIsOld);
  const report = useRun((state) => (state.active ? null : state.report));
  const { tone, text } = statusOf(report);
  const written = useRun((state) => state.written);
  const takesInput = useRun((state) => state.takesInput);
  const hasInput = useProject((state) => Boolean(state.project.input));
  const { emptyStates, readsInput } = useProfile();
  const opened = useProject((state) => state.opened);
  // A project that comes with input shows it.
  const [editor, setEditor] = useState({ opened, shown: hasInput });
  if (editor.opened !== opened) setEditor({ opened, shown: hasInput });
  const inputToggle = (
    <button
      type="button"
      className="input-toggle"
      title="Give the program its input beforehand"
      aria-expanded={editor.shown}
      onClick={() => setEditor({ opened, shown: !editor.shown })}
    >
      {hasInput && <span className="dot" />}
      Input
    </button>
  );
  return (
    <Pane name="output" old={old} controls={readsInput && inputToggle}>
      {output.dropped > 0 && (
        <p className="output-note">{output.dropped.toLocaleString("en")} earlier lines are not shown.</p>
      )}
      {output.lines.length > 0 ? (
        <Lines log={output} />
      ) : (
        <EmptyState icon={SquareTerminal}>
          {tone === "good" ? "The program printed nothing. " : ""}
          {takesInput ? "The program is waiting for input. " : ""}
          <Sentence text={emptyStates.output} />
        </EmptyState>
      )}
      {takesInput && <InputLine key={opened} />}
      {tone === "warning" && (
        <p className="output-note">
          <strong>{text}.</strong>
          {report?.ending?.kind === "overBudget" &&
            " Runs made as you type have a time limit. Press Run to go without one."}
        </p>
      )}
      {written.length > 0 && <WrittenFiles files={written} />}
      {readsInput && editor.shown && <GivenInput />}
    </Pane>
  );
}

function Lines({ log }: { readonly log: OutputLog }): ReactElement {
  const { lines } = log;
  const scroller = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  const lastTop = useRef(0);
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    paddingStart: 8,
    paddingEnd: 8,
    overscan: 20,
  });
  const height = virtualizer.getTotalSize();
  const items = virtualizer.getVirtualItems();

  const room = virtualizer.scrollRect?.height ?? 0;

  // The room shrinks when the input line appears, which must not hide the prompt.
  useLayoutEffect(() => {
    if (following.current && scroller.current) scroller.current.scrollTop = height + room;
  }, [height, room]);

  // Scrolling up to read stops the pane from following the output; scrolling to the end resumes it.
  function onScroll(): void {
    if (!scroller.current) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller.current;
    if (scrollHeight - scrollTop - clientHeight < LINE_HEIGHT) following.current = true;
    else if (scrollTop < lastTop.current) following.current = false;
    lastTop.current = scrollTop;
  }

  return (
    <div
      ref={scroller}
      className="output"
      role="log"
      aria-live="off"
      aria-label="Printed lines"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      onScroll={onScroll}
    >
      <div style={{ height, paddingTop: items[0]?.start }}>
        {items.map(({ index }) => {
          const { phase, stream, text, typed } = lines[index];
          return (
            <div key={index} ref={virtualizer.measureElement} data-index={index}>
              {phase !== (lines[index - 1]?.phase ?? "run") && <div className="phase-label">{PHASE_LABELS[phase]}</div>}
              <div
                className="output-line"
                data-phase={phase}
                data-stream={stream}
                title={stream === "stderr" ? "Standard error" : undefined}
              >
                {text}
                {typed && <span className="typed">{typed}</span>}
              </div>
            </div>
          );
        })}
      </div>
    </div>
  );
}
