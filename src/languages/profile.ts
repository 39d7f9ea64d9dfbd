import type { LanguageName, LanguageOptions, OriginSpan, Service, ViewName } from "../../compiler-worker/api";
import type { Grammar } from "../editor/grammars/grammar";

/** All that the page knows of a language. In its sentences, backticks mark code. */
export interface Profile {
  readonly name: LanguageName;
  /** In lower case, with its dot. */
  readonly extension: string;
  /** Its entries in the picker. The first has no options. */
  readonly dialects: readonly [Dialect, ...Dialect[]];
  readonly switches: readonly Switch[];
  readonly hasSeveralFiles: boolean;
  readonly readsInput: boolean;
  /** Whether its listings can spell fresh names as the compiler does. */
  readonly hasRawNames: boolean;
  /** No others are consulted. */
  readonly services: readonly Service[];
  /** No others are asked for. The pane between ITree and Output shows `bytecode` or `derivation`, or is left out. */
  readonly views: readonly ViewName[];
  /** Of the panes that show the views `itree` and `splices`. */
  readonly titles: { readonly itree: string; readonly splices: string };
  readonly emptyStates: Readonly<Record<"itree" | "output" | "traceback" | "splices", string>>;
  /** What is said of an outcome of the kind `error` and of the kind `exception`, before and after the program starts. */
  readonly failures: Readonly<Record<"error" | "exception", { readonly compile: string; readonly run: string }>>;
  readonly step: {
    readonly noun: string;
    /** One character, for the editor's margin. */
    readonly sign: string;
    /** Ends the sentence "3 splices ran …". */
    readonly when: string;
    readonly invitation: string;
    readonly hasInnerSteps?: true;
    /** One place in the source may make many steps, so a hover there shows no result. */
    readonly recurs?: true;
  };
  /** Its own names for the places that generated code passes through. */
  readonly roles?: Readonly<Partial<Record<NonNullable<OriginSpan["role"]>, string>>>;
  /** What the levels on either side of 0 mean, if it has the view `marks`. */
  readonly levels?: { readonly above: string; readonly below: string };
  /** What an on-screen keyboard buries, the most needed first. A pair goes around the selection. */
  readonly symbols: readonly (readonly [string, string?])[];
  /** Only the default language's is part of the page. */
  readonly grammar: Grammar | (() => Promise<Grammar>);
}

export interface Dialect {
  readonly title: string;
  /** For a toolbar with little room. */
  readonly shortTitle: string;
  readonly summary: string;
  readonly options: LanguageOptions;
  /** The text of a new program. */
  readonly starter: string;
}

/** An option that is on or off, whatever the dialect. */
export interface Switch {
  readonly option: "typed";
  readonly title: string;
  readonly summary: string;
}
