import { ChevronDown, ChevronRight } from "lucide-react";
import { type MouseEvent, type ReactElement, useEffect, useMemo, useState } from "react";
import type { ListingNode } from "../../../compiler-worker/api";
import { pointAt } from "../../state/pointer";
import { select, useSelection, viewedProject } from "../../state/selection";
import { useSettings } from "../../state/settings";
import { freshClass, freshNames } from "../listing/variables";
import { RowList, type RowView } from "../RowList";
import { expandedTo, type FileListing, outlineRows } from "./outline";
import { isOfStep, type StepMark, shadeOf } from "./shading";

const INDENT_PX = 12;

interface Props {
  readonly listings: readonly FileListing[];
  readonly step: StepMark | null;
}

/** The expanded program as a collapsible tree of nodes and fields. */
export function TreeView({ listings, step }: Props): ReactElement {
  const lit = useSelection((state) => state.highlights.nodes);
  const rawNames = useSettings((settings) => settings.rawNames);
  const fresh = useMemo(() => new Map(listings.flatMap(({ listing }) => [...freshNames(listing)])), [listings]);
  const [collapsed, setCollapsed] = useState<ReadonlySet<ListingNode>>(new Set());
  const rows = useMemo(() => outlineRows(listings, collapsed), [listings, collapsed]);
  const current = useMemo(() => rows.findIndex(({ node }) => node === lit.first), [rows, lit]);

  useEffect(() => {
    const { first } = lit;
    if (first) setCollapsed((before) => expandedTo(first, listings, before));
  }, [lit, listings]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: rows that go are never told that the pointer has left
  useEffect(() => () => pointAt(null), [listings]);

  function toggle(node: ListingNode): void {
    const next = new Set(collapsed);
    if (!next.delete(node)) next.add(node);
    setCollapsed(next);
  }

  function selectRow(row: number): boolean {
    if (rows[row]) select({ kind: "node", listing: rows[row].listing, index: rows[row].index });
    return true;
  }

  function moveSideways(direction: 1 | -1): void {
    if (current < 0) return;
    const { node, listing, hasChildren } = rows[current];
    if (hasChildren && collapsed.has(node) === (direction === 1)) toggle(node);
    else if (direction === -1) selectRow(rows.findIndex((row) => row.node === listing.nodes[node.parent]));
    else if (hasChildren) selectRow(current + 1);
  }

  function renderRow(row: number): RowView {
    const { file, listing, index, node, depth, hasChildren } = rows[row];
    const expanded = !collapsed.has(node);
    const Chevron = expanded ? ChevronDown : ChevronRight;
    const onToggle = (event: MouseEvent): void => {
      event.stopPropagation();
      toggle(node);
    };
    const pointer = {
      onMouseEnter: () => pointAt({ listing, node: index, token: null, project: viewedProject() }),
      onMouseLeave: () => pointAt(null),
    };
    return {
      className: "selectable",
      "aria-level": depth + 1,
      "aria-selected": lit.items.has(node),
      "aria-expanded": hasChildren ? expanded : undefined,
      content: (
        <>
          <span className="twisty" style={{ marginLeft: depth * INDENT_PX }}>
            {hasChildren && <Chevron size={14} onClick={onToggle} />}
          </span>
          <span className="muted">{depth === 0 ? file : node.field} </span>
          <span className={`node-kind ${shadeOf(listing, index, step)}`} {...pointer}>
            {node.kind}
          </span>
          {node.attributes.map(([name, value]) => (
            <span key={name}>
              <span className="muted"> {name} </span>
              <span className={`attribute ${freshClass(fresh.get(value) ?? null)}`}>
                {(rawNames && fresh.get(value)?.raw) || value}
              </span>
            </span>
          ))}
        </>
      ),
    };
  }

  return (
    <RowList
      label="Nodes of the expanded program"
      role="tree"
      count={rows.length}
      renderRow={renderRow}
      current={current}
      selection={lit}
      startRow={step ? rows.findIndex(({ node }) => isOfStep(node, step)) : -1}
      subject={step}
      rowOfFile={(path) => rows.findIndex(({ file }) => file === path)}
      onSelectRow={selectRow}
      onSideways={moveSideways}
    />
  );
}
