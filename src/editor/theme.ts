import type { Theme } from "../state/settings";
import { SOURCE_STYLES, type SourceStyle } from "./grammars/grammar";
import { monaco } from "./monaco";

const FONT_STYLES: Partial<Record<SourceStyle, string>> = { meta: "bold", dsl: "italic" };

/** Gives Monaco the colours now in force on the page, so that the style sheet is their one home. */
export function applyEditorTheme(theme: Theme): void {
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco does not read.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");

  monaco.editor.defineTheme(`converge-${theme}`, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      { token: "", foreground: colour("text"), background: colour("surface") },
      ...SOURCE_STYLES.map((token) => ({
        token,
        foreground: colour(`code-${token}`),
        fontStyle: FONT_STYLES[token] ?? "",
      })),
    ],
    colors: {
      "editor.background": colour("surface"),
      "editor.foreground": colour("text"),
      "editor.selectionBackground": `${colour("accent")}2e`,
      "editor.inactiveSelectionBackground": `${colour("accent")}26`,
      "editorCursor.foreground": colour("accent"),
      "editorLineNumber.foreground": colour("text-faint"),
      "editorLineNumber.dimmedForeground": colour("text-faint"),
      "editorLineNumber.activeForeground": colour("text"),
      "editorIndentGuide.background1": colour("line"),
      "editorBracketMatch.background": "#00000000",
      "editorBracketMatch.border": colour("text-faint"),
      "editorError.foreground": colour("error"),
      "editorWarning.foreground": colour("warning"),
      "editorInfo.foreground": colour("text-faint"),
      "editorSuggestWidget.selectedBackground": `${colour("accent")}26`,
      "editorSuggestWidget.selectedForeground": colour("text"),
      "editorSuggestWidget.selectedIconForeground": colour("text"),
      "editorSuggestWidget.highlightForeground": colour("accent"),
      "editorSuggestWidget.focusHighlightForeground": colour("accent"),
      "editorLink.activeForeground": colour("accent"),
      "editorLightBulb.foreground": colour("accent"),
      "menu.background": colour("raised"),
      "menu.foreground": colour("text"),
      "list.hoverBackground": `${colour("accent")}26`,
      "list.hoverForeground": colour("text"),
      "input.background": colour("surface"),
      "input.foreground": colour("text"),
      "inputValidation.infoBackground": colour("raised"),
      "inputValidation.infoBorder": colour("accent"),
      "editorWidget.background": colour("raised"),
      "editorWidget.border": colour("line-strong"),
      focusBorder: colour("accent"),
    },
  });
  monaco.editor.setTheme(`converge-${theme}`);
}
