import type { PaneName } from "../state/settings";
import type { Profile } from "./profile";

/** The pane called `bytecode` holds whichever of these the language has. Links store that name. */
export function thirdViewOf({ views }: Profile): "bytecode" | "derivation" | undefined {
  return views.find((view) => view === "bytecode" || view === "derivation");
}

export function hasPane(profile: Profile, pane: PaneName): boolean {
  return pane !== "bytecode" || thirdViewOf(profile) !== undefined;
}

export function paneTitles(profile: Profile): Record<PaneName, string> {
  return {
    source: "Source",
    bytecode: thirdViewOf(profile) === "derivation" ? "Derivation" : "Bytecode",
    output: "Output",
    traceback: "Traceback",
    ...profile.titles,
  };
}
