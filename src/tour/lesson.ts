import type { LanguageOptions } from "../../compiler-worker/api";
import type { PaneName } from "../state/settings";

/** A paragraph, in which `code` is code, **Label** is a control or a new term, and [[itree]] points out a pane. */
export type Prose = string;

export interface Lesson {
  /** Its folder in `programs`, and its public name in `#tour=NAME` links. Never reuse or drop one. */
  readonly name: string;
  readonly title: string;
  /** Of its language, which its main file's extension gives. */
  readonly options?: LanguageOptions;
  readonly text: readonly Prose[];
  /** The panes that this or `attempt` points out are opened with the lesson. */
  readonly look: Prose;
  readonly attempt: Prose;
  /** The edit that `attempt` asks for. `from` occurs once in the file, which is the main one unless named. */
  readonly edit: { readonly file?: string; readonly from: string; readonly to: string };
  /** What tells it from the other variants at its stop, such as its language. */
  readonly variant?: string;
}

/** One place in the tour: a lesson, or several variants of it that are a click apart. */
export type Stop = readonly [Lesson, ...Lesson[]];

export interface Chapter {
  readonly title: string;
  readonly stops: readonly Stop[];
}

export function chapter(title: string, entries: readonly (Lesson | Stop)[]): Chapter {
  return { title, stops: entries.map((entry) => ("name" in entry ? [entry] : entry)) };
}

export type Piece =
  | { readonly kind: "text" | "code" | "strong"; readonly text: string }
  | { readonly kind: "pane"; readonly pane: PaneName };

export function piecesOf(prose: Prose): Piece[] {
  return prose.split(/(`[^`]+`|\*\*[^*]+\*\*|\[\[\w+\]\])/).map((part, index) => {
    if (index % 2 === 0) return { kind: "text", text: part };
    if (part.startsWith("`")) return { kind: "code", text: part.slice(1, -1) };
    const text = part.slice(2, -2);
    return part.startsWith("*") ? { kind: "strong", text } : { kind: "pane", pane: text as PaneName };
  });
}

/** Traceback is always among them, since any edit may be a mistake. */
export function panesOf({ look, attempt }: Lesson): PaneName[] {
  const named = [look, attempt].flatMap(piecesOf).flatMap((piece) => (piece.kind === "pane" ? [piece.pane] : []));
  return [...new Set<PaneName>(["source", "output", "traceback", ...named])];
}
