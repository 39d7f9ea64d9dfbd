// All that the worker and the command know of a language. `languages.ts` lists those that there are.

import type {
  Expansion,
  Inspector,
  LanguageOptions,
  LanguageServices,
  ModuleView,
  Outcome,
  RunRequest,
  StepView,
  ViewName,
} from "../api";
import type { Host } from "./host";

/** What a language's `language.ts` exports as `open`. It may load further code that the options call for. */
export type OpenLanguage = (options: LanguageOptions) => Language | Promise<Language>;

/** A language with its options settled. Nothing here throws for a fault of the program, or prints the final report. */
export interface Language {
  compile(request: CompileRequest): Build;
  /** Takes the `record` of an expansion that a `Build` gave. */
  replay(record: string): Replay | Promise<Replay>;
  /** One that is left out has nothing to say. */
  services(): Partial<LanguageServices> | Promise<Partial<LanguageServices>>;
  readonly lateParts?: LateParts;
}

/** Code that few programs use, and that the worker downloads for those. A run that lacks it throws a `Suspension`. */
export interface LateParts {
  seemNeeded(request: RunRequest): boolean;
  /** Whether a run has been unwound for want of them since the last `fetch`. */
  wereMissed(): boolean;
  fetch(): Promise<void>;
}

export interface CompileRequest {
  /** As `host.files` names it. */
  readonly mainPath: string;
  readonly host: Host;
  /** Those that will be asked of the build, so that it need record nothing for any other. */
  readonly views: readonly ViewName[];
}

export interface Build {
  /** Why compilation ended, if it did not succeed. */
  readonly failure: Outcome | null;
  /** Those that were asked for, as things stand. After a failure, any modules are there to explain it. */
  views(): Views;
  /** Only if there was no failure, and only once. A long run may call `showViews` now and then, since it may never end. */
  run(showViews?: () => void): Outcome;
  /** Running adds to the views, so they are worth asking for again. Before the run there may be none. */
  readonly viewsGrow?: true;
}

export interface Views {
  /** The main one first. Its `program` is what `converge expand` prints. */
  readonly modules: readonly ModuleView[];
  /** Null unless `splices` was asked for. */
  readonly expansion: (Expansion & { readonly record: string }) | null;
}

export interface Replay extends Pick<Inspector, "viewStep" | "viewInnerStep"> {
  /** A step without the module around it, if that is much less work. */
  outlineStep?(step: number): StepOutline;
}

export type StepOutline = Pick<StepView, "parts" | "inner">;
