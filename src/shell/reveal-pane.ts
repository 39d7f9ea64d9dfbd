import { create } from "zustand";
import { type PaneName, setPaneOpen } from "../state/settings";

export interface PaneAttention {
  /** The one pane on show where the panes are tabs. */
  readonly front: PaneName;
  readonly pointedOut: PaneName | null;
}

const POINTING_MS = 1600;
let pointing: ReturnType<typeof setTimeout> | undefined;

export const usePaneAttention = create<PaneAttention>(() => ({ front: "source", pointedOut: null }));

/** Opens the pane if it is closed, and on a phone switches to its tab. */
export function showPane(name: PaneName): void {
  setPaneOpen(name, true);
  usePaneAttention.setState({ front: name });
}

/** Shows the pane, and briefly points it out. */
export function revealPane(name: PaneName): void {
  showPane(name);
  usePaneAttention.setState({ pointedOut: name });
  clearTimeout(pointing);
  pointing = setTimeout(() => usePaneAttention.setState({ pointedOut: null }), POINTING_MS);
}
