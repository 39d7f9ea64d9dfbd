import type { Chain } from "../selection/spans";
import { monaco } from "./monaco";

/** Names the links of a chain by their roles, at the end of the line on which each starts. */
export function roleTags(model: monaco.editor.ITextModel, links: Chain): monaco.editor.IModelDeltaDecoration[] {
  const lines = new Map<number, string>();
  for (const { role, start } of links) {
    const line = model.getPositionAt(start).lineNumber;
    if (role) lines.set(line, `${lines.get(line) ?? "role-tag"} role-${role}`);
  }
  return [...lines].map(([line, afterContentClassName]) => ({
    range: new monaco.Range(line, 1, line, model.getLineMaxColumn(line)),
    options: { afterContentClassName },
  }));
}
