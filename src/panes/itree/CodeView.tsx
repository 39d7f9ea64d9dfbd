import { type MouseEvent, type ReactElement, useMemo, useState } from "react";
import type { Listing, ListingNode } from "../../../compiler-worker/api";
import { select, useSelection } from "../../state/selection";
import { fileHeading, GAP, hangingIndent, RowList, type RowView } from "../RowList";
import { type IndexedListing, indexListing, lineOfOffset, segmentsOf, selfOrAncestor, tintClass } from "./lines";
import type { FileListing } from "./outline";

/** One file's part of the list. */
interface Section extends IndexedListing {
  readonly file: string;
  /** The row of its first line. */
  readonly firstRow: number;
}

/** The expanded program as code. */
export function CodeView({ listings }: { readonly listings: readonly FileListing[] }): ReactElement {
  const lit = useSelection((state) => state.highlights.nodes);
  const [hovered, setHovered] = useState<ListingNode | null>(null);
  const { sections, count } = useMemo(() => layOut(listings), [listings]);
  const { first } = lit;
  const litSection = useMemo(
    () => sections.find(({ listing }) => first !== null && listing.nodes.includes(first)),
    [sections, first],
  );
  // A section starts at its heading, one row above its first line.
  const sectionAt = (row: number): Section => sections.findLast(({ firstRow }) => firstRow - 1 <= row) ?? sections[0];

  function renderRow(row: number): RowView {
    const section = sectionAt(row);
    const line = row - section.firstRow;
    if (line < 0) return fileHeading(section.file);
    if (line >= section.lineStarts.length) return GAP;
    const { listing } = section;
    let anyLit = false;
    const segments = segmentsOf(section, line);
    const content = segments.map(({ start, text, style, node }) => {
      if (node < 0) return text;
      const isLit = selfOrAncestor(listing, node, (index) => lit.items.has(listing.nodes[index]));
      const isHovered = selfOrAncestor(listing, node, (index) => listing.nodes[index] === hovered);
      anyLit ||= isLit;
      const classes = [
        style && `code-${style}`,
        tintClass(listing.nodes[node].splice),
        isLit && "lit",
        isHovered && "hovered",
      ];
      // The list as a whole takes the keyboard; these only make the pointer more precise.
      const pointer = {
        onMouseEnter: () => setHovered(listing.nodes[node]),
        onMouseLeave: () => setHovered(null),
        onClick: (event: MouseEvent) => {
          event.stopPropagation();
          selectNode(listing, node);
        },
      };
      return (
        <span key={start} className={classes.filter(Boolean).join(" ")} title={listing.nodes[node].kind} {...pointer}>
          {text}
        </span>
      );
    });
    const indentation = segments[0]?.node < 0 ? segments[0].text.length : 0;
    return { content, className: "wrapping", style: hangingIndent(indentation + 2), "aria-selected": anyLit };
  }

  /** Selects the largest node that starts on the row. */
  function selectRow(row: number): boolean {
    const { listing, lineStarts, firstRow } = sectionAt(row);
    const start = lineStarts[row - firstRow];
    if (start === undefined) return false;
    const end = lineStarts[row - firstRow + 1] ?? listing.text.length;
    return selectNode(
      listing,
      listing.nodes.findIndex((node) => node.parent >= 0 && node.start >= start && node.start < end),
    );
  }

  return (
    <RowList
      label="Expanded program"
      role="listbox"
      count={count}
      renderRow={renderRow}
      current={litSection && first ? litSection.firstRow + lineOfOffset(litSection, first.start) : -1}
      selection={lit}
      startRow={firstGeneratedRow(sections[0])}
      rowOfFile={(path) => (sections.find(({ file }) => file === path)?.firstRow ?? 0) - 1}
      onSelectRow={selectRow}
      onSideways={(step) =>
        litSection && first && selectNode(litSection.listing, litSection.listing.nodes.indexOf(first) + step)
      }
    />
  );
}

/** What a splice generated is what a visitor has come to see. */
function firstGeneratedRow(section: Section): number {
  const node = section.listing.nodes.find(({ splice }) => splice >= 0);
  return node ? section.firstRow + lineOfOffset(section, node.start) : -1;
}

function selectNode(listing: Listing, index: number): boolean {
  if (index < 1 || index >= listing.nodes.length) return false;
  select({ kind: "node", listing, index });
  return true;
}

/** With several files, each has a heading above it and a gap below. */
function layOut(listings: readonly FileListing[]): { sections: Section[]; count: number } {
  const margin = listings.length > 1 ? 1 : 0;
  let count = 0;
  const sections = listings.map(({ file, listing }) => {
    const section = { ...indexListing(listing), file, firstRow: count + margin };
    count += section.lineStarts.length + 2 * margin;
    return section;
  });
  return { sections, count };
}
