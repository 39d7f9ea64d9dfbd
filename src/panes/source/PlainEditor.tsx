import { type KeyboardEvent, type ReactElement, type RefObject, useEffect, useRef } from "react";
import { joinEdits, takeFix, usePendingFix } from "../../editor/fixes";
import { grammarOf } from "../../editor/grammars/loading";
import { currentProfile } from "../../languages/current";
import { useScreen } from "../../shell/screen";
import { textOf, withFile } from "../../state/files";
import { changeProject, useProject } from "../../state/project";
import { type Reveal, select, useSelection } from "../../state/selection";
import { MarksFooter } from "./MarksFooter";
import { PaintedText } from "./PaintedText";
import { type Command, indent, newLine, outdent } from "./plain-edits";
import { ResultStrip } from "./ResultStrip";
import { SymbolKeys } from "./SymbolKeys";

/** The compiler skips it, so in the field it would shift every place by one. */
const BYTE_ORDER_MARK = /^\ufeff/;

/** The editor for touch screens. Elsewhere it stands in for Monaco until that has loaded. */
export function PlainEditor({ ref }: { readonly ref: RefObject<HTMLTextAreaElement | null> }): ReactElement {
  const path = useProject((state) => state.activeFile);
  const opened = useProject((state) => state.opened);
  const text = useProject((state) => textOf(state.project, state.activeFile))?.replace(BYTE_ORDER_MARK, "");
  const pendingFix = usePendingFix((state) => state.pending);
  const reveal = useSelection((state) => state.reveal);
  const { touch, size } = useScreen();
  const scroller = useRef<HTMLDivElement>(null);
  const revealed = useRef<Reveal | null>(null);
  const tabLeaves = useRef(false);
  /** Where typing or a link last left the caret. Only a deliberate move from there points at something. */
  const settledCaret = useRef(-1);

  function perform(command: Command): void {
    const field = ref.current;
    if (!field) return;
    const edit = command(field.value, field.selectionStart, field.selectionEnd);
    field.focus();
    if (edit.text !== field.value.slice(edit.start, edit.end)) {
      field.setSelectionRange(edit.start, edit.end);
      // Unlike setting the value, this keeps the browser's undo history.
      document.execCommand(edit.text ? "insertText" : "delete", false, edit.text);
    }
    field.setSelectionRange(...edit.selection);
    settledCaret.current = field.selectionEnd;
  }

  // On-screen keyboards do not all report Enter as a key, and React's `onBeforeInput` has no input type.
  useEffect(() => {
    const field = ref.current;
    const onBeforeInput = (event: InputEvent): void => {
      if (event.inputType !== "insertLineBreak" || !event.cancelable) return;
      event.preventDefault();
      perform(newLine(grammarOf(currentProfile())));
    };
    field?.addEventListener("beforeinput", onBeforeInput);
    return () => field?.removeEventListener("beforeinput", onBeforeInput);
  });

  useEffect(() => {
    const field = ref.current;
    if (!field || !scroller.current || reveal?.span.file !== path || reveal === revealed.current) return;
    revealed.current = reveal;
    const { start, end } = reveal.span;
    const line = field.previousElementSibling?.children[field.value.slice(0, start).split("\n").length - 1];
    if (line instanceof HTMLElement) scroller.current.scrollTop = line.offsetTop - scroller.current.clientHeight / 3;
    // Monaco selects the place itself when it arrives.
    if (!reveal.select || !touch) return;
    settledCaret.current = end;
    field.setSelectionRange(start, end);
    // The focus would raise an on-screen keyboard over the place.
    if (!matchMedia("(pointer: coarse)").matches) field.focus({ preventScroll: true });
  }, [reveal, path, ref, touch]);

  useEffect(() => {
    const fix = pendingFix && takeFix(path);
    if (!fix) return;
    const caret = fix.edits[0].start + fix.edits[0].text.length;
    // During an effect React would put the old value back for a moment, which clears the undo history.
    setTimeout(() => perform((before) => ({ ...joinEdits(before, fix), selection: [caret, caret] })));
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Tab" && !tabLeaves.current) {
      event.preventDefault();
      perform(event.shiftKey ? outdent : indent);
    } else if (event.key !== "Shift" && event.key !== "Tab") {
      tabLeaves.current = event.key === "Escape";
    }
  }

  function pointAtCaret({ selectionStart: start, selectionEnd: end }: HTMLTextAreaElement): void {
    if (end === settledCaret.current) return;
    settledCaret.current = -1;
    select({ kind: "source", range: { file: path, start, end } });
  }

  return (
    <>
      <div className="editor plain-frame" data-touch={touch || undefined}>
        {/* Each file has its own field, so that Undo cannot bring in another's text. */}
        <div key={`${opened}:${path}`} ref={scroller} className="plain-scroller">
          <div className="plain-sheet">
            <PaintedText text={text ?? ""} />
            <textarea
              ref={ref}
              className="plain-editor"
              aria-label="Program text"
              aria-describedby="editor-way-out"
              value={text ?? ""}
              readOnly={text === undefined}
              onChange={({ target }) => {
                settledCaret.current = target.selectionEnd;
                changeProject((project) => withFile(project, path, target.value));
              }}
              onSelect={({ currentTarget }) => pointAtCaret(currentTarget)}
              onKeyDown={onKeyDown}
              onBlur={() => {
                tabLeaves.current = false;
              }}
              // This also turns off smart quotes and dashes on iOS.
              spellCheck={false}
              autoCapitalize="off"
              autoComplete="off"
              autoCorrect="off"
            />
          </div>
        </div>
        <WayOut />
      </div>
      <MarksFooter listsNotes={touch} />
      {size === "phone" && <ResultStrip />}
      {touch && <SymbolKeys perform={perform} />}
    </>
  );
}

/** Shown while an editor has the focus, since Tab indents there. */
export function WayOut(): ReactElement {
  return (
    <p id="editor-way-out" className="way-out">
      <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
    </p>
  );
}
