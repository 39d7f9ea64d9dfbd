import type { Project, Span } from "../../compiler-worker/api";
import { profileOf } from "../languages";
import { textOf, withFile } from "../state/files";
import { changeProject } from "../state/project";
import "./language";
import { monaco } from "./monaco";
import type { Problem } from "./problems";

export interface OpenFile {
  readonly model: monaco.editor.ITextModel;
  /** The model's text, kept so that comparing it with the store's copies nothing. */
  text: string;
  viewState: monaco.editor.ICodeEditorViewState | null;
}

/** One Monaco model for each file of the project, so that each keeps its own undo history and scroll position. */
export class FileModels {
  private readonly files = new Map<string, OpenFile>();
  private opened = 0;

  get(path: string): OpenFile | undefined {
    return this.files.get(path);
  }

  pathOf(uri: monaco.Uri): string | undefined {
    return [...this.files].find(([, { model }]) => model.uri.toString() === uri.toString())?.[0];
  }

  /** Brings the models in line with the store. `opened` changes when the project is a different one. */
  update(project: Project, opened: number): void {
    const language = profileOf(project).name;
    for (const [path, file] of this.files) {
      const isSame = opened === this.opened && file.model.getLanguageId() === language;
      if (isSame && textOf(project, path) === file.text) continue;
      file.model.dispose();
      this.files.delete(path);
    }
    this.opened = opened;
    for (const { path, text } of project.files) {
      if (!this.files.has(path)) this.files.set(path, openFile(path, text, language));
    }
  }

  mark(problems: readonly Problem[]): void {
    for (const [path, { model }] of this.files) {
      const markers = problems
        .filter(({ span }) => span.file === path)
        .map(({ span, message, severity }) => ({
          ...rangeOf(model, span),
          message,
          severity: severity === "error" ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
        }));
      monaco.editor.setModelMarkers(model, "problems", markers);
    }
  }
}

export function rangeOf(model: monaco.editor.ITextModel, span: Span): monaco.IRange {
  return monaco.Range.fromPositions(model.getPositionAt(span.start), model.getPositionAt(span.end));
}

function openFile(path: string, text: string, language: string): OpenFile {
  const model = monaco.editor.createModel(text, language);
  // Spans count a line end as one character on every platform.
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.detectIndentation(true, 4);
  model.updateOptions({
    insertSpaces: true,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  const file: OpenFile = { model, text, viewState: null };
  model.onDidChangeContent(() => {
    file.text = model.getValue();
    changeProject((project) => withFile(project, path, file.text));
  });
  return file;
}
