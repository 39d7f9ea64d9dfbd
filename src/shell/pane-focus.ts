/** Where the keys are most use in a pane, best first. */
const TARGETS = [
  ".native-edit-context, textarea.inputarea, .plain-editor",
  ".input-line input",
  ".rows, .output, a",
  "button",
];

/** Moves the focus to the next or previous pane on show. */
export function focusPaneBy(distance: 1 | -1): void {
  const panes = [...document.querySelectorAll(".pane")].filter((pane) => !pane.closest("[inert]"));
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at((current < 0 ? Math.min(0, distance) : current + distance) % panes.length);
  TARGETS.map((target) => pane?.querySelector<HTMLElement>(target))
    .find(Boolean)
    ?.focus();
}
