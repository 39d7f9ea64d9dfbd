import { useVirtualizer } from "@tanstack/react-virtual";
import { SquareTerminal } from "lucide-react";
import { type ReactElement, useLayoutEffect, useRef } from "react";
import { statusOf } from "../../shell/status";
import type { OutputLog } from "../../state/output";
import { useRun } from "../../state/run";
import { EmptyState, Pane } from "../Pane";

const LINE_HEIGHT = 20;
const PHASE_LABELS = { compile: "At compile time", run: "At run time" } as const;

export function OutputPane(): ReactElement {
  const output = useRun((state) => state.output);
  const old = useRun((state) => state.outputIsOld);
  const report = useRun((state) => (state.active ? null : state.report));
  const { tone, text } = statusOf(report);
  return (
    <Pane name="output" old={old}>
      {output.dropped > 0 && (
        <p className="output-note">{output.dropped.toLocaleString("en")} earlier lines are not shown.</p>
      )}
      {output.lines.length > 0 ? (
        <Lines log={output} />
      ) : (
        <EmptyState icon={SquareTerminal}>
          {tone === "good" ? "The program printed nothing. " : ""}
          What it prints with <code>Sys::println</code> appears here.
        </EmptyState>
      )}
      {tone === "warning" && (
        <p className="output-note">
          <strong>{text}.</strong>
          {report?.ending?.kind === "overBudget" &&
            " Runs made as you type have a time limit. Press Run to go without one."}
        </p>
      )}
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

  useLayoutEffect(() => {
    if (following.current && scroller.current) scroller.current.scrollTop = height;
  }, [height]);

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
          const { phase, stream, text } = lines[index];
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
              </div>
            </div>
          );
        })}
      </div>
    </div>
  );
}
