/** A browser's own bars come and go by less than this. */
const LOWEST_KEYBOARD = 120;

/**
 * An on-screen keyboard covers the page without resizing it. This fits the page to what is left, so that the error and
 * the symbol keys stay in view. Returns the function that ends this.
 */
export function fitAboveKeyboard(): () => void {
  const root = document.documentElement;
  const fit = (): void => {
    if (!visualViewport) return;
    const height = visualViewport.height * visualViewport.scale;
    const covered = root.clientHeight - height > LOWEST_KEYBOARD;
    root.toggleAttribute("data-keyboard", covered);
    root.style.setProperty("--uncovered-height", `${height}px`);
    if (covered) scrollTo(0, 0);
  };
  visualViewport?.addEventListener("resize", fit);
  return () => visualViewport?.removeEventListener("resize", fit);
}
