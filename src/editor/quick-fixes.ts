import type { EditFix, LanguageOptions } from "../../compiler-worker/api";
import { setOptions, useProject } from "../state/project";
import { useRun } from "../state/run";
import { takeFix, usePendingFix } from "./fixes";
import { EVERY_LANGUAGE } from "./language";
import { type FileModels, rangeOf } from "./models";
import { monaco } from "./monaco";
import { problemsOf } from "./problems";

type Model = monaco.editor.ITextModel;

const SET_OPTIONS = "playground.setOptions";
monaco.editor.registerCommand(SET_OPTIONS, (_, options: LanguageOptions) => setOptions(options));

/** Offers the last report's fixes on their lines, and makes those chosen elsewhere. Returns the function that ends this. */
export function provideFixes(editor: monaco.editor.IStandaloneCodeEditor, models: FileModels): () => void {
  const provider = monaco.languages.registerCodeActionProvider(EVERY_LANGUAGE, {
    provideCodeActions(model, { startLineNumber, endLineNumber }) {
      const file = models.pathOf(model.uri);
      const fixes = problemsOf(useRun.getState().report, useProject.getState().project).flatMap(({ span, fixes }) => {
        if (span.file !== file) return [];
        const range = rangeOf(model, span);
        const isHere = range.startLineNumber <= endLineNumber && startLineNumber <= range.endLineNumber;
        return isHere ? fixes.filter((fix) => fix.kind === "options" || fix.file === file) : [];
      });
      const actions = [...new Set(fixes)].map((fix) => {
        const { title } = fix;
        if (fix.kind === "options")
          return { title, kind: "quickfix", command: { id: SET_OPTIONS, title, arguments: [fix.options] } };
        const edits = editsOf(model, fix).map((textEdit) => ({
          resource: model.uri,
          versionId: model.getVersionId(),
          textEdit,
        }));
        return { title, kind: "quickfix", edit: { edits } };
      });
      return { actions, dispose() {} };
    },
  });

  function makePendingFix(): void {
    const model = editor.getModel();
    const fix = model && takeFix(models.pathOf(model.uri) ?? "");
    if (!fix) return;
    const edits = editsOf(model, fix);
    editor.pushUndoStop();
    editor.executeEdits("fix", edits, ([first]) => [
      monaco.Selection.fromPositions(monaco.Range.getEndPosition(first.range)),
    ]);
    editor.pushUndoStop();
    editor.revealRangeInCenterIfOutsideViewport(edits[0].range);
    editor.focus();
  }

  // A byte-order mark can be copied with a file's text. The compiler skips it, so it would shift every place by one.
  editor.onDidPaste(() => {
    if (!editor.getModel()?.getLineContent(1).startsWith("\ufeff")) return;
    editor.executeEdits("paste", [{ range: new monaco.Range(1, 1, 1, 2), text: "" }]);
  });

  makePendingFix();
  const unsubscribe = usePendingFix.subscribe(makePendingFix);
  return () => {
    provider.dispose();
    unsubscribe();
  };
}

function editsOf(model: Model, { file, edits }: EditFix): monaco.languages.TextEdit[] {
  return edits.map(({ start, end, text }) => ({ range: rangeOf(model, { file, start, end }), text }));
}
