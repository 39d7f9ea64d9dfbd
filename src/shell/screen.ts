import { create } from "zustand";

export type ScreenSize = "phone" | "tablet" | "laptop" | "wide";

export interface Screen {
  readonly size: ScreenSize;
  /** Whether the text is edited by touch, which Monaco does not support. */
  readonly touch: boolean;
}

/** A phone on its side is wide enough for columns, but too low. The style sheets repeat this query. */
const phone = matchMedia("(width < 700px), (pointer: coarse) and (height < 500px)");
const tablet = matchMedia("(width < 1000px)");
const laptop = matchMedia("(width < 1280px)");
const touchOnly = matchMedia("(pointer: coarse) and (hover: none)");

export const useScreen = create<Screen>(measure);

for (const query of [phone, tablet, laptop, touchOnly]) {
  query.addEventListener("change", () => useScreen.setState(measure()));
}

function measure(): Screen {
  if (phone.matches) return { size: "phone", touch: true };
  const touch = touchOnly.matches;
  if (tablet.matches) return { size: "tablet", touch };
  return { size: laptop.matches ? "laptop" : "wide", touch };
}
