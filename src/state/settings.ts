import { create } from "zustand";
import { currentProfile } from "../languages/current";
import { hasPane } from "../languages/panes";
import { browserStorage, mayStore, useStorageFaults } from "./storage";

export type Theme = "light" | "dark";
export const PANE_NAMES = ["source", "itree", "bytecode", "output", "traceback", "splices"] as const;
export type PaneName = (typeof PANE_NAMES)[number];
export type ITreeMode = "code" | "tree";

export interface Settings {
  readonly theme: Theme;
  readonly closedPanes: readonly PaneName[];
  readonly itreeMode: ITreeMode;
  /** Whether fresh names are spelt as the compiler spells them. */
  readonly rawNames: boolean;
}

const THEME_KEY = "converge.theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

export const useSettings = create<Settings>(() => ({
  theme: chosenTheme() ?? systemTheme(),
  closedPanes: [],
  itreeMode: "code",
  rawNames: false,
}));

export function followTheme(): void {
  const apply = ({ theme }: Settings): void => {
    document.documentElement.dataset.theme = theme;
  };
  apply(useSettings.getState());
  useSettings.subscribe(apply);
  systemIsDark.addEventListener("change", () => useSettings.setState({ theme: chosenTheme() ?? systemTheme() }));
}

/** Switching back to the system's theme forgets the choice, so the page follows the system again. */
export function switchTheme(): void {
  const theme = useSettings.getState().theme === "dark" ? "light" : "dark";
  useSettings.setState({ theme });
  if (!mayStore()) return;
  useStorageFaults.setState({ settings: browserStorage.write(THEME_KEY, theme === systemTheme() ? null : theme) });
}

/** Closing the last pane brings Source back, so the page is never blank. */
export function setPaneOpen(pane: PaneName, open: boolean): void {
  const { closedPanes } = useSettings.getState();
  if (open !== closedPanes.includes(pane)) return;
  const closed = open ? closedPanes.filter((other) => other !== pane) : [...closedPanes, pane];
  const allClosed = PANE_NAMES.every((name) => closed.includes(name) || !hasPane(currentProfile(), name));
  useSettings.setState({ closedPanes: allClosed ? closed.filter((other) => other !== "source") : closed });
}

function systemTheme(): Theme {
  return systemIsDark.matches ? "dark" : "light";
}

function chosenTheme(): Theme | null {
  const stored = browserStorage.read(THEME_KEY);
  return stored === "light" || stored === "dark" ? stored : null;
}
