import { inspector } from "../engine/inspector";
import { currentProfile } from "../languages/current";
import { useProject } from "../state/project";
import { rangeOf } from "./models";
import { monaco } from "./monaco";

const PAUSE_MILLISECONDS = 500;

/** Puts a quiet hint under each trap in the open file, once typing pauses. Returns the function that ends this. */
export function markTraps(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function show(): Promise<void> {
    const model = editor.getModel();
    if (!model || !currentProfile().services.includes("traps")) return;
    const version = model.getVersionId();
    const { project, activeFile } = useProject.getState();
    const traps = (await inspector.consult("traps", project, activeFile)) ?? [];
    if (model.isDisposed() || model.getVersionId() !== version) return;
    const severity = monaco.MarkerSeverity.Info;
    const markers = traps.map(({ span, message }) => ({ ...rangeOf(model, span), message, severity }));
    monaco.editor.setModelMarkers(model, "traps", markers);
  }

  function showSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(show, PAUSE_MILLISECONDS);
  }

  editor.onDidChangeModel(showSoon);
  editor.onDidChangeModelContent(showSoon);
  showSoon();
  return () => clearTimeout(timer);
}
