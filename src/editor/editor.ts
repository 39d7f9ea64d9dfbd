import { pointedChain } from "../selection/chain";
import { sameSpan } from "../selection/spans";
import { usePointer } from "../state/pointer";
import { useProject } from "../state/project";
import { useRun } from "../state/run";
import { type Reveal, select, useSelection } from "../state/selection";
import { useSettings } from "../state/settings";
import { markDslBlocks } from "./dsl-marks";
import { indentOnEveryEnter } from "./indent-on-enter";
import { FileModels, type OpenFile, rangeOf } from "./models";
import { monaco } from "./monaco";
import { problemsOf } from "./problems";
import { provideFixes } from "./quick-fixes";
import { roleTags } from "./role-tags";
import { provideServices } from "./services";
import { markSource } from "./source-marks";
import { markSplices } from "./splice-marks";
import { applyEditorTheme } from "./theme";
import { markTraps } from "./trap-marks";

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  acceptSuggestionOnEnter: "smart",
  ariaLabel: "Program text. Press Escape and then Tab to leave the editor.",
  automaticLayout: true,
  bracketPairColorization: { enabled: false },
  fixedOverflowWidgets: true,
  folding: false,
  fontSize: 12.5,
  guides: { highlightActiveIndentation: false },
  lineDecorationsWidth: 18,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  matchBrackets: "near",
  minimap: { enabled: false },
  overviewRulerBorder: false,
  overviewRulerLanes: 0,
  padding: { top: 8, bottom: 8 },
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  wordBasedSuggestions: "off",
  wordWrap: "on",
  wrappingIndent: "indent",
};

// These outlive the editor, which is made anew when the layout changes.
const models = new FileModels();
let revealed: Reveal | null = null;

/**
 * Puts Monaco in `container` and keeps it in step with the stores. With a `caret`, it takes over the focus from the
 * plain editor. Returns the function that removes it.
 */
export function mountEditor(container: HTMLElement, caret: number | null): () => void {
  applyEditorTheme(useSettings.getState().theme);
  const editor = monaco.editor.create(container, { ...OPTIONS, fontFamily: getComputedStyle(container).fontFamily });
  void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  const decorations = editor.createDecorationsCollection();
  let shown: OpenFile | undefined;

  function rememberView(): void {
    if (shown && !shown.model.isDisposed()) shown.viewState = editor.saveViewState();
  }

  function showActiveFile(): void {
    const { project, opened, activeFile } = useProject.getState();
    models.update(project, opened);
    const file = models.get(activeFile);
    if (!file || file === shown) return;
    rememberView();
    shown = file;
    editor.setModel(file.model);
    editor.restoreViewState(file.viewState);
    showProblems();
    showHighlights();
  }

  function showProblems(): void {
    models.mark(problemsOf(useRun.getState().report, useProject.getState().project));
  }

  function showHighlights(): void {
    const model = editor.getModel();
    if (!model) return;
    const { activeFile } = useProject.getState();
    const { selection, highlights, reveal } = useSelection.getState();
    const { span, trail } = highlights;
    const marks = span ? [{ span, className: selection?.kind === "source" ? "source-pointed" : "source-lit" }] : [];
    const chain = (pointedChain(usePointer.getState().pointed) ?? trail).filter(({ file }) => file === activeFile);
    // The places of one frame, such as a DSL's line and the quote that translated it, are lit together.
    const className = selection?.kind === "location" ? "source-trail source-frame" : "source-trail";
    for (const link of chain) if (!span || !sameSpan(link, span)) marks.push({ span: link, className });
    decorations.set([
      ...roleTags(model, chain),
      ...marks
        .filter((mark) => mark.span.file === activeFile)
        .map((mark) => ({ range: rangeOf(model, mark.span), options: { className: mark.className } })),
    ]);
    if (reveal === revealed || reveal?.span.file !== activeFile) return;
    revealed = reveal;
    const range = rangeOf(model, reveal.span);
    editor.revealRangeInCenterIfOutsideViewport(range);
    if (reveal.select) {
      editor.setSelection(range);
      editor.focus();
    }
  }

  editor.onDidChangeCursorSelection(({ selection, reason, source }) => {
    const model = editor.getModel();
    // Only a deliberate move points at something: typing does not, nor does following a link.
    if (!model || reason !== monaco.editor.CursorChangeReason.Explicit || source === "api") return;
    const start = model.getOffsetAt(selection.getStartPosition());
    const end = model.getOffsetAt(selection.getEndPosition());
    select({ kind: "source", range: { file: useProject.getState().activeFile, start, end } });
  });

  // Tab indents, except straight after Escape, when it leaves the editor.
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.Escape) editor.updateOptions({ tabFocusMode: true });
    else if (keyCode !== monaco.KeyCode.Tab && keyCode !== monaco.KeyCode.Shift)
      editor.updateOptions({ tabFocusMode: false });
  });
  editor.onDidBlurEditorText(() => editor.updateOptions({ tabFocusMode: false }));

  markDslBlocks(editor);
  showActiveFile();
  if (caret !== null && shown) {
    editor.setPosition(shown.model.getPositionAt(caret));
    editor.focus();
  }

  const subscriptions = [
    useProject.subscribe(showActiveFile),
    useSelection.subscribe(showHighlights),
    usePointer.subscribe(showHighlights),
    markSplices(editor),
    markSource(editor),
    markTraps(editor),
    indentOnEveryEnter(editor),
    provideServices(editor, models),
    provideFixes(editor, models),
    useRun.subscribe((now, before) => now.report !== before.report && showProblems()),
    useSettings.subscribe((now, before) => now.theme !== before.theme && applyEditorTheme(now.theme)),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    rememberView();
    editor.dispose();
  };
}
