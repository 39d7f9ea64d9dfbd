import type { SourceMarks } from "../../compiler-worker/api";
import { useProject } from "../state/project";
import { type Compiled, useRun } from "../state/run";
import { marksOf, tintClass } from "./marks";
import { rangeOf } from "./models";
import { monaco } from "./monaco";

const MAX_ROWS_OF_A_NOTE = 40;
/** What a note's bar and padding take. */
const MARGIN_COLUMNS = 4;
const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

/** Tints the source by level, and puts each note under its line. Returns the function that ends this. */
export function markSource(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const tinted = editor.createDecorationsCollection();
  /** Unseen. Monaco moves them with the text, so a note keeps to its code until the next run replaces it. */
  const anchors = editor.createDecorationsCollection();
  let shown: Compiled | null = null;
  let notes: SourceMarks["notes"] = [];
  let zones: string[] = [];

  function show(): void {
    const model = editor.getModel();
    if (!model) return;
    const { project, activeFile } = useProject.getState();
    shown = useRun.getState().compiled;
    const marks = marksOf(shown, project, activeFile);
    notes = marks.notes;
    tinted.set(
      marks.tints.map(({ span, level }) => ({
        range: rangeOf(model, span),
        options: { className: tintClass(level), stickiness },
      })),
    );
    anchors.set(notes.map(({ span }) => ({ range: rangeOf(model, span), options: { stickiness } })));
    placeNotes();
  }

  function placeNotes(): void {
    if (zones.length + notes.length === 0) return;
    const cursorTop = (): number => editor.getTopForLineNumber(editor.getPosition()?.lineNumber ?? 1);
    const [top, scrolled] = [cursorTop(), editor.getScrollTop()];
    const columns = Math.max(10, editor.getLayoutInfo().viewportColumn - MARGIN_COLUMNS);
    const old = useRun.getState().compiledIsOld;
    editor.changeViewZones((accessor) => {
      for (const zone of zones) accessor.removeZone(zone);
      zones = notes.flatMap(({ span, text, failed }, index) => {
        const range = anchors.getRange(index);
        // Its code has been deleted.
        if (!range || (range.isEmpty() && span.start < span.end)) return [];
        const rows = rowsOf(text, columns);
        const domNode = document.createElement("div");
        domNode.className = `source-note${failed ? " failed" : ""}${old ? " old" : ""}`;
        domNode.textContent = rows.join("\n");
        const zone = { afterLineNumber: range.endLineNumber, heightInLines: rows.length, ordinal: index, domNode };
        return accessor.addZone(zone);
      });
    });
    // Notes that come and go above the cursor must not move the line that is being typed.
    if (editor.hasTextFocus()) editor.setScrollTop(scrolled + cursorTop() - top);
  }

  editor.onDidChangeModel(show);
  editor.onDidChangeModelContent(placeNotes);
  editor.onDidLayoutChange(placeNotes);
  show();
  return useRun.subscribe((now, before) => {
    if (now.compiled !== shown) show();
    else if (now.compiledIsOld !== before.compiledIsOld) placeNotes();
  });
}

/** Monaco must be told a note's height beforehand, so it is wrapped here, at a space where there is one. */
function rowsOf(text: string, columns: number): string[] {
  const row = new RegExp(`.{1,${columns}}(?: |$)|.{1,${columns}}`, "gu");
  const rows = text.split("\n").flatMap((line) => line.match(row) ?? [""]);
  const hidden = rows.length - MAX_ROWS_OF_A_NOTE;
  return hidden > 1 ? [...rows.slice(0, MAX_ROWS_OF_A_NOTE), `… and ${hidden} more lines`] : rows;
}
