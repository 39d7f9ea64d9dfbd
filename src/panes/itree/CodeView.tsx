import { type ReactElement, useMemo } from "react";
import type { Listing } from "../../../compiler-worker/api";
import { select, useSelection } from "../../state/selection";
import { ListingLine } from "../listing/ListingLine";
import {
  type IndexedListing,
  indentationOf,
  indexListing,
  lineOfOffset,
  segmentsOf,
  selfOrAncestor,
} from "../listing/lines";
import { fileHeading, GAP, hangingIndent, RowList, type RowView } from "../RowList";
import type { FileListing } from "./outline";
import { isOfStep, type StepMark, shadeOf } from "./shading";

/** One file's part of the list. */
interface Section extends IndexedListing {
  readonly file: string;
  /** The row of its first line. */
  readonly firstRow: number;
}

interface Props {
  readonly listings: readonly FileListing[];
  readonly step: StepMark | null;
}

/** The expanded program as code. */
export function CodeView({ listings, step }: Props): ReactElement {
  const lit = useSelection((state) => state.highlights.nodes);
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
    const segments = segmentsOf(section, line);
    if (segments.every(({ text }) => text.trim() === "")) return GAP;
    const isLit = (index: number): boolean => lit.items.has(listing.nodes[index]);
    return {
      content: <ListingLine listing={listing} segments={segments} shade={(node) => shadeOf(listing, node, step)} />,
      className: "wrapping",
      style: hangingIndent(indentationOf(segments) + 2),
      "aria-selected": segments.some(({ node }) => selfOrAncestor(listing, node, isLit)),
    };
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
      startRow={firstGeneratedRow(sections[0], step)}
      subject={step}
      rowOfFile={(path) => (sections.find(({ file }) => file === path)?.firstRow ?? 0) - 1}
      onSelectRow={selectRow}
      onSideways={(distance) =>
        litSection && first && selectNode(litSection.listing, litSection.listing.nodes.indexOf(first) + distance)
      }
    />
  );
}

/** What a splice generated is what a visitor has come to see. */
function firstGeneratedRow(section: Section, step: StepMark | null): number {
  const node = section.listing.nodes.find((node) => (step ? isOfStep(node, step) : node.splice >= 0));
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
