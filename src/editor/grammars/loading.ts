import { create } from "zustand";
import type { Profile } from "../../languages/profile";
import type { Grammar } from "./grammar";

const UNCOLOURED: Grammar<null> = {
  firstLine: null,
  tokenizeLine: (_, state) => ({ tokens: [{ start: 0, style: "plain" }], state }),
  comments: {},
  brackets: [],
};

export const useLoadedGrammars = create<Partial<Record<Profile["name"], Grammar>>>(() => ({}));

/** If it cannot be fetched, the text stays uncoloured, and can still be edited and run. */
export async function loadGrammar({ name, grammar }: Profile): Promise<Grammar> {
  if (typeof grammar !== "function") return grammar;
  const loaded = await grammar().catch(() => null);
  if (loaded) useLoadedGrammars.setState({ [name]: loaded });
  return loaded ?? UNCOLOURED;
}

/** One with no colours stands in until it has loaded. */
export function grammarOf({ name, grammar }: Profile): Grammar {
  return typeof grammar === "function" ? (useLoadedGrammars.getState()[name] ?? UNCOLOURED) : grammar;
}
