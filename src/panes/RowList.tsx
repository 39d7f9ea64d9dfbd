import { useVirtualizer } from "@tanstack/react-virtual";
import { FileCode2 } from "lucide-react";
import {
  type AriaAttributes,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useRef,
} from "react";
import { useProject } from "../state/project";
import { clearSelection } from "../state/selection";

/** The height of a row that does not wrap. */
const ROW_HEIGHT = 20;
const PADDING = 8;

export interface RowView extends AriaAttributes {
  readonly className?: string;
  readonly style?: CSSProperties;
  readonly content: ReactNode;
}

interface Props {
  readonly label: string;
  readonly role: "listbox" | "tree";
  readonly count: number;
  readonly renderRow: (index: number) => RowView;
  /** The row that the selection has reached, or -1. It is scrolled to whenever `selection` changes. */
  readonly current: number;
  readonly selection: unknown;
  /** A row to have in view when the list first appears, or its `subject` changes, with nothing selected, or -1. */
  readonly startRow?: number;
  readonly subject?: unknown;
  /** The row at which a file's part of the list starts, or -1. */
  readonly rowOfFile: (path: string) => number;
  /** Selects a row, and says whether it is one that can be selected. */
  readonly onSelectRow: (index: number) => boolean;
  readonly onSideways?: (step: 1 | -1) => void;
}

/** A list of lines of code that renders only those in view, and follows the selection and the open file. */
export function RowList(props: Props): ReactElement {
  const {
    label,
    role,
    count,
    renderRow,
    current,
    selection,
    startRow = -1,
    subject,
    rowOfFile,
    onSelectRow,
    onSideways,
  } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const activeFile = useProject((state) => state.activeFile);
  const shownFile = useRef(activeFile);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: PADDING,
    paddingEnd: PADDING,
    scrollPaddingStart: PADDING,
    scrollPaddingEnd: PADDING,
    overscan: 12,
  });

  function reveal(row: number): void {
    const element = scroller.current;
    if (!element || row < 0) return;
    const box = document.getElementById(`${id}-${row}`)?.getBoundingClientRect();
    const view = element.getBoundingClientRect();
    if (box && box.top >= view.top && box.bottom <= view.bottom) return;
    // Stepping by keyboard scrolls a row at a time; a jump leaves room for what follows.
    virtualizer.scrollToIndex(row, { align: element.matches(":focus") ? "auto" : "center" });
  }
  const revealCurrent = useEffectEvent(() => reveal(current));
  const revealFile = useEffectEvent((path: string) => {
    if (current >= 0 || path === shownFile.current) return;
    const row = rowOfFile(path);
    if (row >= 0) virtualizer.scrollToIndex(row, { align: "start" });
  });
  const revealStart = useEffectEvent(() => reveal(current < 0 ? startRow : current));
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new subject is brought into view
  useEffect(() => {
    // Rows are drawn and measured only after the list itself has been.
    const frame = requestAnimationFrame(() => revealStart());
    return () => cancelAnimationFrame(frame);
  }, [subject]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new selection is revealed even if its row is the same
  useEffect(() => revealCurrent(), [selection, current]);
  useEffect(() => {
    revealFile(activeFile);
    shownFile.current = activeFile;
  }, [activeFile]);

  function selectFrom(start: number, step: 1 | -1): void {
    let index = Math.max(0, Math.min(count - 1, start));
    while (index >= 0 && index < count && !onSelectRow(index)) index += step;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT);
    if (event.key === "ArrowDown") selectFrom(current + 1, 1);
    else if (event.key === "ArrowUp") selectFrom(current - 1, -1);
    else if (event.key === "PageDown") selectFrom(current + page, -1);
    else if (event.key === "PageUp") selectFrom(current - page, 1);
    else if (event.key === "Home") selectFrom(0, 1);
    else if (event.key === "End") selectFrom(count - 1, -1);
    else if (event.key === "ArrowRight" && onSideways) onSideways(1);
    else if (event.key === "ArrowLeft" && onSideways) onSideways(-1);
    else if (event.key === "Escape") clearSelection();
    else return;
    event.preventDefault();
  }

  const items = virtualizer.getVirtualItems();
  const list = {
    role,
    tabIndex: 0,
    onKeyDown,
    "aria-label": label,
    "aria-activedescendant": items.some(({ index }) => index === current) ? `${id}-${current}` : undefined,
  };
  return (
    <div ref={scroller} className="rows" {...list}>
      <div className="rows-content" style={{ height: virtualizer.getTotalSize(), paddingTop: items[0]?.start }}>
        {items.map(({ index }) => {
          const { content, className = "", ...aria } = renderRow(index);
          const row = { role: role === "tree" ? "treeitem" : "option", onClick: () => onSelectRow(index), ...aria };
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              ref={virtualizer.measureElement}
              data-index={index}
              className={`row ${className}`}
              {...row}
            >
              {content}
            </div>
          );
        })}
      </div>
    </div>
  );
}

export function fileHeading(path: string): RowView {
  return {
    className: "file-heading",
    "aria-disabled": true,
    content: (
      <>
        <FileCode2 size={13} />
        {path}
      </>
    ),
  };
}

export const GAP: RowView = { "aria-hidden": true, content: null };

/** Indents all but the first line of a row that wraps, though never by so much that no room is left. */
export function hangingIndent(columns: number): CSSProperties {
  const indent = `min(${columns}ch, 60cqw)`;
  return { paddingLeft: `calc(var(--row-padding) + ${indent})`, textIndent: `calc(-1 * ${indent})` };
}
