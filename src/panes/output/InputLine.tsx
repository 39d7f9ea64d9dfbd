import { ChevronRight } from "lucide-react";
import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { answer, takeFocusRequest } from "../../engine/runner";
import { withUnixLineEnds } from "../../state/files";
import { useRun } from "../../state/run";

/** Stays while the program works between two questions, so that the focus stays too and lines can be typed ahead. */
export function InputLine(): ReactElement {
  const waiting = useRun((state) => state.active?.waiting ?? false);
  const [text, setText] = useState("");
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (waiting && takeFocusRequest()) field.current?.focus();
  }, [waiting]);

  function send(ends: boolean): void {
    answer({ text: ends ? text : `${text}\n`, ends });
    setText("");
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, nativeEvent } = event;
    const ends = ctrlKey && key.toLowerCase() === "d";
    if (!ends && (key !== "Enter" || ctrlKey || metaKey || nativeEvent.isComposing)) return;
    event.preventDefault();
    send(ends);
  }

  // The field would join pasted lines into one.
  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = withUnixLineEnds(event.clipboardData.getData("text/plain"));
    if (!pasted.includes("\n")) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    const lines = (text.slice(0, selectionStart ?? 0) + pasted).split("\n");
    setText(lines.pop() + text.slice(selectionEnd ?? 0));
    for (const line of lines) answer({ text: `${line}\n`, ends: false });
  }

  return (
    <div className="input-line" data-waiting={waiting || undefined}>
      <ChevronRight size={15} />
      <input
        ref={field}
        aria-label="Line of input"
        placeholder="Type, then Enter"
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        enterKeyHint="send"
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
      <button type="button" className="button" title="Send end-of-file (Ctrl+D)" onClick={() => send(true)}>
        End input
      </button>
    </div>
  );
}
