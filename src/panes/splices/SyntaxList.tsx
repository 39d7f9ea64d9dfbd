import { ChevronDown, ChevronRight } from "lucide-react";
import { type MouseEvent, type ReactElement, useEffect, useMemo, useState } from "react";
import type { Project, SyntaxEntry } from "../../../compiler-worker/api";
import { entriesAt } from "../../selection/syntax";
import { select, useSelection } from "../../state/selection";
import { RowList, type RowView } from "../RowList";
import { useSelectedPlaces } from "./selected-places";
import { ancestorsOf, hasChildren, visibleEntries } from "./syntax-rows";

const INDENT_PX = 12;
/** A list written as a recursive rule is as deep as it is long. */
const DEEPEST_INDENT = 40;

interface Props {
  readonly label: string;
  readonly entries: readonly SyntaxEntry[];
  readonly isTree: boolean;
  /** The project into which the spans are offsets. */
  readonly project: Project;
}

/** Tokens, or a collapsible parse tree, linked to the selection. */
export function SyntaxList({ label, entries, isTree, project }: Props): ReactElement {
  const selection = useSelection((state) => state.selection);
  const places = useSelectedPlaces(project);
  const lit = useMemo(() => {
    const own = selection?.kind === "syntax" ? entries.indexOf(selection.entry) : -1;
    return new Set(own >= 0 ? [own] : entriesAt(entries, places));
  }, [entries, selection, places]);
  const [first = -1] = lit;
  const [collapsed, setCollapsed] = useState<ReadonlySet<number>>(new Set());
  const rows = useMemo(() => visibleEntries(entries, collapsed), [entries, collapsed]);

  useEffect(() => {
    const [wanted] = lit;
    if (wanted === undefined) return;
    const ancestors = new Set(ancestorsOf(entries, wanted));
    setCollapsed((before) => new Set([...before].filter((index) => !ancestors.has(index))));
  }, [entries, lit]);

  function toggle(index: number): void {
    const next = new Set(collapsed);
    if (!next.delete(index)) next.add(index);
    setCollapsed(next);
  }

  function selectEntry(index: number | undefined): boolean {
    if (index !== undefined) select({ kind: "syntax", entry: entries[index] });
    return true;
  }

  function moveSideways(direction: 1 | -1): void {
    if (first < 0) return;
    const isParent = hasChildren(entries, first);
    if (isParent && collapsed.has(first) === (direction === 1)) toggle(first);
    else if (direction === -1) selectEntry(ancestorsOf(entries, first)[0]);
    else if (isParent) selectEntry(first + 1);
  }

  function renderRow(row: number): RowView {
    const index = rows[row];
    const { label: name, value, depth } = entries[index];
    const isParent = hasChildren(entries, index);
    const Chevron = collapsed.has(index) ? ChevronRight : ChevronDown;
    const onToggle = (event: MouseEvent): void => {
      event.stopPropagation();
      toggle(index);
    };
    return {
      className: "selectable",
      "aria-level": isTree ? depth + 1 : undefined,
      "aria-selected": lit.has(index),
      "aria-expanded": isParent ? !collapsed.has(index) : undefined,
      content: (
        <>
          {isTree && (
            <span className="twisty" style={{ marginLeft: Math.min(depth, DEEPEST_INDENT) * INDENT_PX }}>
              {isParent && <Chevron size={14} onClick={onToggle} />}
            </span>
          )}
          <span className={value === null ? "node-kind" : "muted"}>{name}</span>
          {value && " "}
          {value && <span className="attribute">{value}</span>}
        </>
      ),
    };
  }

  return (
    <RowList
      label={label}
      role={isTree ? "tree" : "listbox"}
      count={rows.length}
      renderRow={renderRow}
      current={rows.indexOf(first)}
      selection={lit}
      rowOfFile={() => -1}
      onSelectRow={(row) => selectEntry(rows[row])}
      onSideways={moveSideways}
    />
  );
}
