import { currentProfile } from "../languages/current";
import { grammarOf } from "./grammars/loading";
import { monaco } from "./monaco";

/** Sets each DSL block off with a bar and a tint. It reads only the text, so it works while that does not compile. */
export function markDslBlocks(editor: monaco.editor.IStandaloneCodeEditor): void {
  const marks = editor.createDecorationsCollection();

  function show(): void {
    const lines = editor.getModel()?.getLinesContent() ?? [];
    const blocks = grammarOf(currentProfile()).foreignBlocks?.(lines) ?? [];
    marks.set(
      blocks.map(({ first, last }) => ({
        range: new monaco.Range(first, 1, last, lines[last - 1].length + 1),
        options: { isWholeLine: true, className: "dsl-block" },
      })),
    );
  }

  editor.onDidChangeModel(show);
  editor.onDidChangeModelContent(show);
  show();
}
