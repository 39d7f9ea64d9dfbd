import type { monaco } from "./monaco";

/** Call it just before an edit to several files. Undoing or redoing it in one then does so in all that have not changed since. */
export function undoTogether(models: readonly monaco.editor.ITextModel[]): void {
  if (models.length < 2) return;
  const files = models.map((model) => ({ model, before: model.getAlternativeVersionId(), after: -1 }));
  let isUndone = false;
  for (const file of files) {
    file.model.onDidChangeContent(({ isUndoing, isRedoing }) => {
      const version = file.model.getAlternativeVersionId();
      if (file.after < 0) file.after = version;
      if (!(isUndone ? isRedoing && version === file.after : isUndoing && version === file.before)) return;
      isUndone = !isUndone;
      for (const { model, before, after } of files) {
        if (model.isDisposed() || model.getAlternativeVersionId() !== (isUndone ? after : before)) continue;
        void (isUndone ? model.undo() : model.redo());
      }
    });
  }
}
