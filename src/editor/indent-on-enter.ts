import { monaco } from "./monaco";

/** Monaco applies a language's rules for Enter only once its colouring has reached the line, which quick typing outruns. */
export function indentOnEveryEnter(editor: monaco.editor.ICodeEditor): () => void {
  const listener = editor.onKeyDown(({ keyCode }) => {
    const [model, position] = [editor.getModel(), editor.getPosition()];
    // No other public function makes the colouring catch up.
    if (keyCode === monaco.KeyCode.Enter && model && position)
      monaco.editor.colorizeModelLine(model, position.lineNumber);
  });
  return () => listener.dispose();
}
