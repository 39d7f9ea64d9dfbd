import type { ReactElement } from "react";
import { tintClass } from "../../editor/marks";
import { useProfile } from "../../languages/current";
import { lineAt } from "../../selection/spans";
import { textOf } from "../../state/files";
import { useProject } from "../../state/project";
import { useRun } from "../../state/run";
import { Paged } from "../Paged";

const MAX_LEVELS = 6;

/** Explains the tints. It also lists the notes for the plain editor, which has no room between its lines. */
export function MarksFooter({ listsNotes }: { readonly listsNotes: boolean }): ReactElement | null {
  const { levels } = useProfile();
  const file = useProject((state) => state.activeFile);
  const compiled = useRun((state) => state.compiled);
  const marks = compiled?.modules.find((module) => module.file === file)?.marks;
  if (!compiled || !marks || !levels) return null;
  const present = [...new Set(marks.tints.map(({ level }) => level))]
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .slice(0, MAX_LEVELS)
    .sort((a, b) => a - b);
  const text = textOf(compiled.project, file) ?? "";
  return (
    <>
      {listsNotes && marks.notes.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <div className="source-notes" role="note" aria-label="Notes on the source" tabIndex={0}>
          <Paged items={marks.notes} what="notes">
            {(note, index) => (
              <p key={index} className={`source-note${note.failed ? " failed" : ""}`}>
                <b>{lineAt(text, note.span.end)}</b> {note.text}
              </p>
            )}
          </Paged>
        </div>
      )}
      {present.length > 0 && (
        <p className="pane-footer legend level-legend">
          Level
          {present.map((level) => (
            <span key={level} className={`swatch ${tintClass(level)}`}>
              {level < 0 ? `−${-level} ${levels.below}` : `${level} ${levels.above}`}
            </span>
          ))}
        </p>
      )}
    </>
  );
}
