// Monaco's providers. Each passes its question to the worker, with the project as it stands.

import type { Description, Project, Service, Span } from "../../compiler-worker/api";
import { inspector } from "../engine/inspector";
import { PROFILES } from "../languages";
import { currentProfile } from "../languages/current";
import { showFile, useProject } from "../state/project";
import { useSelection } from "../state/selection";
import { EVERY_LANGUAGE } from "./language";
import { type FileModels, rangeOf } from "./models";
import { monaco } from "./monaco";
import { expansionAt } from "./splice-expansion";
import { undoTogether } from "./undo-together";
import "./widgets.css";

type Model = monaco.editor.ITextModel;

interface MessageController extends monaco.editor.IEditorContribution {
  showMessage(message: string, position: monaco.IPosition): void;
}

const { CompletionItemKind } = monaco.languages;
const ICONS: Readonly<Record<Description["kind"], monaco.languages.CompletionItemKind>> = {
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  class: CompletionItemKind.Class,
  field: CompletionItemKind.Field,
  module: CompletionItemKind.Module,
  keyword: CompletionItemKind.Keyword,
};

/** Returns the function that removes the providers. */
export function provideServices(editor: monaco.editor.IStandaloneCodeEditor, models: FileModels): () => void {
  const at = (model: Model, position: monaco.IPosition): [Project, string, number] => [
    useProject.getState().project,
    models.pathOf(model.uri) ?? "",
    model.getOffsetAt(position),
  ];
  const locate = (span: Span): monaco.languages.Location[] => {
    const model = models.get(span.file)?.model;
    return model ? [{ uri: model.uri, range: rangeOf(model, span) }] : [];
  };
  // Monaco would send the reason for refusing a new name only to the console.
  const refuse = (reason: string, position: monaco.IPosition): void =>
    editor.getContribution<MessageController>("editor.contrib.messageController")?.showMessage(reason, position);

  const providers = [
    monaco.languages.registerCompletionItemProvider(offering("complete"), {
      triggerCharacters: [":", ".", " "],
      async provideCompletionItems(model, position, { triggerCharacter }) {
        const { lineNumber, column } = position;
        const before = model.getLineContent(lineNumber).slice(0, column - 1);
        if (triggerCharacter && !/(::|\.|^\s*import (.*, )?)$/.test(before)) return null;
        const range = new monaco.Range(lineNumber, before.search(/\w*$/) + 1, lineNumber, column);
        const completions = (await inspector.consult("complete", ...at(model, position))) ?? [];
        return {
          suggestions: completions.map(({ name, kind, signature, summary }, index) => ({
            label: { label: name, detail: kind === "function" ? /\(.*/.exec(signature)?.[0] : undefined },
            kind: ICONS[kind],
            documentation: summary,
            insertText: name,
            sortText: String(index).padStart(5, "0"),
            range,
          })),
        };
      },
    }),
    monaco.languages.registerHoverProvider(EVERY_LANGUAGE, {
      async provideHover(model, position) {
        const expansion = await expansionAt(...at(model, position));
        if (!expansion || model.isDisposed()) return null;
        return { range: rangeOf(model, expansion.span), contents: [prose(expansion.title), code(expansion.code)] };
      },
    }),
    monaco.languages.registerHoverProvider(offering("hover"), {
      async provideHover(model, position) {
        const hover = await inspector.consult("hover", ...at(model, position));
        if (!hover || model.isDisposed()) return null;
        return { range: rangeOf(model, hover.span), contents: [code(hover.signature), prose(hover.summary)] };
      },
    }),
    monaco.languages.registerDefinitionProvider(offering("definition"), {
      async provideDefinition(model, position) {
        const span = await inspector.consult("definition", ...at(model, position));
        return span && locate(span);
      },
    }),
    monaco.editor.registerEditorOpener({
      openCodeEditor(_, uri, place) {
        const file = models.pathOf(uri);
        const model = monaco.editor.getModel(uri);
        if (file === undefined || !model || !place || model === editor.getModel()) return false;
        const start = model.getOffsetAt("column" in place ? place : monaco.Range.getStartPosition(place));
        // Monaco goes on with the model that it asked about, until this call has returned.
        setTimeout(() => {
          showFile(file);
          useSelection.setState({ reveal: { span: { file, start, end: start }, select: true } });
        });
        return true;
      },
    }),
    monaco.languages.registerRenameProvider(offering("rename"), {
      async resolveRenameLocation(model, position) {
        const [project, file, offset] = at(model, position);
        const places = (await inspector.consult("placesToRename", project, file, offset)) ?? UNANSWERED;
        const nowhere = { range: monaco.Range.fromPositions(position), text: "" };
        if ("refusal" in places) return { ...nowhere, rejectReason: places.refusal };
        const here = places.find((span) => span.file === file && span.start <= offset && offset <= span.end);
        const range = here ? rangeOf(model, here) : nowhere.range;
        return { range, text: model.getValueInRange(range) };
      },
      async provideRenameEdits(model, position, typed) {
        const name = typed.trim();
        const places = (await inspector.consult("rename", ...at(model, position), name)) ?? UNANSWERED;
        if ("refusal" in places) {
          // The cursor is set after this returns, which would close the message.
          setTimeout(() => refuse(places.refusal, position));
          return { edits: [] };
        }
        undoTogether([...new Set(places.flatMap(({ file }) => models.get(file)?.model ?? []))]);
        return {
          edits: places
            .flatMap(locate)
            .map(({ uri, range }) => ({ resource: uri, versionId: undefined, textEdit: { range, text: name } })),
        };
      },
    }),
  ];
  return () => {
    for (const provider of providers) provider.dispose();
  };
}

function offering(service: Service): string[] {
  return PROFILES.filter(({ services }) => services.includes(service)).map(({ name }) => name);
}

const UNANSWERED = { refusal: "The compiler could not be asked. Try again." };

function code(text: string): monaco.IMarkdownString {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return { value: `${fence}${currentProfile().name}\n${text}\n${fence}` };
}

/** A comment is not Markdown, except that backticks mark code. */
function prose(text: string): monaco.IMarkdownString {
  return { value: text.replace(/(`[^`]+`)|[!-/:-@[-`{-~]/g, (mark, quoted?: string) => quoted ?? `\\${mark}`) };
}
