import { type ReactElement, useMemo } from "react";
import type { Project, Span } from "../../../compiler-worker/api";
import { contains } from "../../selection/spans";
import { select } from "../../state/selection";
import { RowList, type RowView } from "../RowList";
import { useSelectedPlaces } from "./selected-places";

interface Props {
  readonly label: string;
  readonly text: string;
  readonly span: Span | null;
  /** The project into which `span` is offsets. */
  readonly project: Project;
}

/** Lines of a file, with what is selected marked in them. */
export function Excerpt({ label, text, span, project }: Props): ReactElement {
  const places = useSelectedPlaces(project);
  const place = span && places.find((link) => contains(span, link));
  const offset = span?.start ?? 0;
  const lines = useMemo(() => [...text.matchAll(/[^\n]*(?:\n|$)/g)].filter(([line]) => line !== ""), [text]);

  function selectLine(row: number): boolean {
    const { 0: line, index } = lines[row];
    if (!span || line.trim() === "") return false;
    const start = offset + index + line.search(/\S/);
    const entry = { label, value: null, depth: 0, span: { file: span.file, start, end: start + line.trim().length } };
    select({ kind: "syntax", entry });
    return true;
  }

  function renderRow(row: number): RowView {
    const line = lines[row][0].trimEnd();
    const column = (at: number): number => Math.max(0, at - offset - lines[row].index);
    const [from, to] = place ? [column(place.start), column(place.end)] : [0, 0];
    const marked = line.slice(from, to);
    return {
      className: "selectable wrapping",
      "aria-hidden": line === "" || undefined,
      content: (
        <>
          {line.slice(0, from)}
          {marked && <span className="lit">{marked}</span>}
          {line.slice(to)}
        </>
      ),
    };
  }

  return (
    <RowList
      label={label}
      role="listbox"
      count={lines.length}
      renderRow={renderRow}
      current={place ? lines.findLastIndex(({ index }) => offset + index <= place.start) : -1}
      selection={places}
      rowOfFile={() => -1}
      onSelectRow={selectLine}
    />
  );
}
