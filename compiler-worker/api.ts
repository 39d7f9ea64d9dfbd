// The one contract between the page and the engine. Everything here is plain data.

export interface Engine {
  /** Compiles the project and runs it. All results, the last included, arrive as events in order. */
  run(request: RunRequest, listener: (event: RunEvent) => void): void;
}

/** Answers questions without running any of the user's code, so a worker that is used only for this is never busy for long. */
export interface Inspector {
  /** Takes the `record` of an `Expansion`, in place of the one before. */
  loadRecord(record: string): Promise<void>;
  viewStep(step: number): StepView;
  /** `inner` is an index into that step's `inner.steps`. */
  viewInnerStep(step: number, inner: number): readonly StepPart[];
  /** Asks the services of the project's language, which are loaded when they are first needed. */
  consult<S extends Service>(
    service: S,
    question: Parameters<LanguageServices[S]>,
  ): Promise<ReturnType<LanguageServices[S]>>;
}

export interface ProjectFile {
  /** Relative to the project's root, with `/` between folders: `main.cv`, `Shapes/Circle.cv`. */
  readonly path: string;
  /** Lines end with `\n` alone, so that spans are offsets into this very string. */
  readonly text: string;
}

export interface Project {
  readonly files: readonly ProjectFile[];
  readonly main: string;
  /** The whole of standard input, given beforehand. Without it, a program that reads waits for the user. */
  readonly input?: string;
  /** Converge, if left out. */
  readonly language?: LanguageName;
  readonly options?: LanguageOptions;
}

export type LanguageName = "converge" | "hgmp" | "metaml";

/** What changes the meaning of a language's programs. An option at its default is left out. */
export interface LanguageOptions {
  /** Converge as the paper of that year has it. */
  readonly dialect?: "2005";
  /** Each stage of an HGMP program is type-checked before it runs. */
  readonly typed?: true;
}

/** `splices` records the expansion. `program` is the main module as source text with no splices left. */
export type ViewName = "itree" | "bytecode" | "derivation" | "splices" | "program" | "marks";

/** `interpret` translates nothing to JavaScript, and `translate` everything at once. With neither, hot code is translated. */
export type VmMode = "interpret" | "translate";

export interface RunRequest {
  readonly vm?: VmMode;
  readonly project: Project;
  /** Only these views are computed. */
  readonly views: readonly ViewName[];
  /** Finishes with status 0 where the program would start. */
  readonly compileOnly?: boolean;
  /** Goes on with a run that was waiting. The rest of the request must be the same, and no event is sent twice. */
  readonly resume?: Resumption;
}

export interface Resumption {
  readonly journal: Journal;
  readonly answer: Answer;
}

/** A typed line with its line end; or, if the input `ends`, whatever was typed before that. */
export interface Answer {
  readonly text: string;
  readonly ends: boolean;
}

/** All that a run has taken from outside, so that it can be repeated exactly. The page only hands it back. */
export interface Journal {
  readonly seed: number;
  readonly typed: readonly string[];
  readonly wall: Readings;
  readonly monotonic: Readings;
}

/** Each time that a clock gave, and how often in a row. */
export interface Readings {
  readonly times: readonly number[];
  readonly counts: readonly number[];
}

/** A file that a run made or changed. Its `path` is as in a `ProjectFile`. */
export interface WrittenFile {
  readonly path: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export type RunEvent =
  | { readonly type: "output"; readonly chunks: readonly OutputChunk[] }
  /** The end so far of output that is too long to send whole. The next output of either type takes its place. */
  | { readonly type: "outputEnd"; readonly chunks: readonly OutputChunk[] }
  | { readonly type: "warning"; readonly diagnostic: Diagnostic }
  /** An error or exception that does not end the run. */
  | { readonly type: "failed"; readonly failure: Failure }
  /** Sent when compilation ends, well or badly, if `splices` was asked for. */
  | { readonly type: "expanded"; readonly expansion: Expansion }
  /** Sent once, before the program starts, and only if compilation succeeded. It has no modules if all views come of running. */
  | { readonly type: "compiled"; readonly modules: readonly ModuleView[]; readonly milliseconds: number }
  /**
   * Views that the run itself added to, or that explain why compilation failed, in place of any earlier ones.
   * Sent before the last event, and now and then in a long run. If the expansion has grown too, another `expanded` comes just before.
   */
  | { readonly type: "viewed"; readonly modules: readonly ModuleView[] }
  /** Sent before the last event, in place of any earlier list. A first run that wrote nothing sends none. */
  | { readonly type: "written"; readonly files: readonly WrittenFile[] }
  /** The last event of a run that needs input. A request with `resume` goes on from here. */
  | { readonly type: "waiting"; readonly journal: Journal }
  /** The last event of any other run. `milliseconds` is the time spent in `phase`. */
  | { readonly type: "finished"; readonly phase: Phase; readonly outcome: Outcome; readonly milliseconds: number };

export type Phase = "compile" | "run";

export interface OutputChunk {
  readonly stream: "stdout" | "stderr";
  readonly phase: Phase;
  readonly text: string;
}

export type Outcome = { readonly kind: "exit"; readonly status: number } | Failure;

export type Failure =
  | { readonly kind: "error"; readonly diagnostic: Diagnostic }
  | { readonly kind: "exception"; readonly traceback: Traceback };

/** A stretch of a file, in UTF-16 offsets as JavaScript strings count them. `end` is exclusive. */
export interface Span {
  /** A project file's `path`. A library module has a path that no project file can have. */
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** A span with what a report prints of it. Lines count from 1; `column` and `length` are in characters, from 0. */
export interface Location extends Span {
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** The whole line on which the span starts, and the offset at which that line starts. */
  readonly lineText: string;
  readonly lineStart: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Where the code was written first, then what it passed through. May be empty. */
  readonly locations: readonly Location[];
  readonly hints: readonly string[];
  /** A staging error or forward reference: the temporary module of the step that failed shows why. */
  readonly staging?: true;
  /** Alternatives, the likeliest first. */
  readonly fixes?: readonly Fix[];
}

/** A change that the page offers to make. `kind` says what it changes. */
export type Fix = EditFix | OptionsFix;

export interface OptionsFix {
  readonly kind: "options";
  /** `Switch to the 2005 dialect` */
  readonly title: string;
  /** In place of all that the project has. */
  readonly options: LanguageOptions;
}

export interface EditFix {
  readonly kind: "edit";
  readonly title: string;
  readonly file: string;
  /** In order, and not overlapping. */
  readonly edits: readonly TextEdit[];
}

/** Its offsets are those of a `Span`, in the text before any of the edits. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Traceback {
  /** Outermost first. */
  readonly frames: readonly TracebackFrame[];
  /** In order. Only a long traceback has any. */
  readonly folds?: readonly Fold[];
  /** The exception's `to_str()`. */
  readonly message: string;
  readonly hints: readonly string[];
  readonly fixes?: readonly Fix[];
}

/** The frames from index `start` up to but excluding `end`, which only repeat earlier ones. */
export interface Fold {
  readonly start: number;
  readonly end: number;
  /** What to show in their place. */
  readonly summary: string;
}

export interface TracebackFrame {
  /** What was running: `main`, `<module Power>`, `Builtins::List.get`. */
  readonly name: string;
  /** Ordered as in a diagnostic. A built-in function has none. */
  readonly locations: readonly Location[];
}

/** One compiled project file. A view that was not asked for is null. */
export interface ModuleView {
  readonly file: string;
  readonly itree: Listing | null;
  readonly bytecode: BytecodeListing | null;
  /** Only the main module has one. */
  readonly program?: string;
  readonly marks?: SourceMarks;
  readonly derivation?: DerivationView;
}

/** What the editor shows over a file's own text. */
export interface SourceMarks {
  /** The stage of each stretch, in order and not overlapping. A level may be negative, and 0 is left out. */
  readonly tints: readonly { readonly span: Span; readonly level: number }[];
  /** Each is shown after its span's last line, and may have several lines. */
  readonly notes: readonly { readonly span: Span; readonly text: string; readonly failed?: true }[];
}

/** A tree printed as code. Offsets are into `text`. */
export interface Listing {
  readonly text: string;
  /** In order, never overlapping and never across a line end. Text outside them is punctuation or space. */
  readonly tokens: readonly ListingToken[];
  /** In pre-order, so a parent comes before its children and `start` never decreases. */
  readonly nodes: readonly ListingNode[];
  readonly variables: readonly ListingVariable[];
}

/** Two variables may share a name. */
export interface ListingVariable {
  /** As the compiler spells it: `$$7$$x$$` for what the text shows as `x₁`. */
  readonly raw: string;
  /** Numbers the fresh names from 0, alike in every listing of one compilation, to choose a colour by. Otherwise -1. */
  readonly fresh: number;
  /** Where a fresh name came from: `renamed by '$<f()>' on line 4 of main.cv`. */
  readonly origin?: string;
  /** For an original name, the module whose definition it is. */
  readonly module?: string;
}

export type TokenStyle = "keyword" | "number" | "string" | "variable" | "definition" | "slot" | "module" | "meta";

export interface ListingToken {
  readonly start: number;
  readonly end: number;
  readonly style: TokenStyle;
  /** An index into the listing's `variables`. */
  readonly variable?: number;
  /** It is a parameter, is assigned to, or names a definition. */
  readonly binds?: true;
  /** A capturing splice put it here, where it means a variable of the code around that splice. */
  readonly captured?: true;
}

export interface ListingNode {
  /** The ITree class: `IBinary`. */
  readonly kind: string;
  /** The index of the parent in `nodes`, or -1. */
  readonly parent: number;
  /** The parent's slot that holds it: `lhs`, `args[1]`. */
  readonly field: string;
  /** Its slots that are not nodes: `[["type", "*"]]`. */
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly start: number;
  readonly end: number;
  /** Its src infos: where it was written, then each insertion and splice that it passed through. */
  readonly spans: readonly OriginSpan[];
  /** The step that generated it, or -1 if it was written where it stands. */
  readonly splice: number;
  /** It is a splice whose turn has not come, or that failed. */
  readonly waiting?: true;
}

/** A link in the chain that made a node. Code that was written outside any quote or DSL text has no role. */
export interface OriginSpan extends Span {
  readonly role?: "quote" | "insertion" | "splice" | "DSL";
}

export interface Expansion {
  /** In the order in which they finished, so a splice comes after those inside it. At most one has failed. */
  readonly steps: readonly Step[];
  /** Says what was left out, if a cap on recording was reached. */
  readonly capped: string | null;
  /** For `loadRecord` alone. It may run to megabytes, so a worker sends it as a Blob, which the page need not copy. */
  readonly record: string | { text(): Promise<string> };
}

export interface Step {
  /** `splice`, `capturing splice`, `DSL block`. */
  readonly kind: string;
  /** Its source, cut down to one short line. */
  readonly text: string;
  readonly location: Location | null;
  /** How many splices it is written inside. */
  readonly depth: number;
  readonly library: boolean;
  /** It only prepares for later steps, as a DSL's grammar does, so stepping starts after it. */
  readonly preparatory?: true;
  readonly failed: boolean;
}

export interface StepView {
  readonly file: string;
  /** The module once this step is done. What the step put there has its index as `splice`. */
  readonly module: Listing;
  readonly parts: readonly StepPart[];
  /** What can be stepped into: the quotes that were evaluated, in the order in which they finished. */
  readonly inner: {
    /** What one is called: `quote`. Empty in a language that has none. */
    readonly noun: string;
    readonly steps: readonly InnerStep[];
    /** More than there are `steps`, if a cap was reached. */
    readonly total: number;
  };
}

export interface InnerStep {
  /** Its result, cut down to one short line. */
  readonly text: string;
  /** The same, with fresh names as the compiler spells them. */
  readonly rawText: string;
  readonly span: Span | null;
}

/** A step is shown as its parts in order, each under its title. `note` is a sentence that goes with the content. */
export type StepPart = { readonly title: string; readonly note?: string } & (
  | { readonly kind: "code"; readonly listing: Listing }
  /** Definitions with the reason for each, or inserted trees with the insertion that each filled. May be empty. */
  | { readonly kind: "items"; readonly items: readonly StepItem[]; readonly isTemporaryModule?: true }
  | { readonly kind: "text"; readonly text: string }
  /** Text just as it stands in a file. */
  | { readonly kind: "excerpt"; readonly text: string; readonly span: Span | null }
  /** A tree's entries are in pre-order. Tokens all have depth 0, and there may be none. */
  | { readonly kind: "tokens" | "tree"; readonly entries: readonly SyntaxEntry[] }
  /** May be empty. */
  | { readonly kind: "names"; readonly names: readonly StepName[] }
  | { readonly kind: "error"; readonly outcome: Outcome }
);

/** A token, or a rule that matched. */
export interface SyntaxEntry {
  /** The token's type or the rule's name. */
  readonly label: string;
  /** Null for a rule, and empty for a token that has none. */
  readonly value: string | null;
  readonly depth: number;
  readonly span: Span | null;
}

export interface StepItem {
  readonly label: string;
  readonly span: Span | null;
  readonly listing: Listing;
}

/** Each listing is one variable. `to` is null for a name that was captured and not renamed. */
export interface StepName {
  readonly from: Listing;
  readonly to: Listing | null;
}

/** Proof trees. Their judgements are in one list, in pre-order, so each comes before its premises. */
export interface DerivationView {
  readonly relations: readonly Relation[];
  /** `root` is an index into `judgements`. */
  readonly trees: readonly { readonly title: string; readonly root: number }[];
  readonly judgements: readonly Judgement[];
  /** What stands on either side of a relation. A long one is cut short. */
  readonly terms: readonly Notation[];
  /** A sentence on how to read them, if they need one. */
  readonly key?: string;
  /** Says what was left out, if a cap was reached. */
  readonly capped: string | null;
}

/** The same thing as plain text and for LaTeX's math mode. */
export interface Notation {
  readonly text: string;
  readonly latex: string;
}

/** It is written `before subject symbol result`, with `subscript` under the symbol: `M ⇓ct A`, `⊢ M : Int`. */
export interface Relation {
  readonly before?: Notation;
  readonly symbol: Notation;
  readonly subscript?: Notation;
  /** For the legend: `compiles to`. */
  readonly meaning: string;
}

export interface Judgement {
  /** The index of the judgement of which it is a premise, or -1. */
  readonly parent: number;
  readonly rule: string;
  /** An index into `relations`. */
  readonly relation: number;
  /** Indexes into `terms`. `result` is -1 if none was reached. */
  readonly subject: number;
  readonly result: number;
  /** Where the subject was written. */
  readonly span: Span | null;
  /** Why no rule applies. The judgements below it have no result. */
  readonly stuck?: string;
  /** Some of its premises were left out. */
  readonly incomplete?: true;
  /** It and all its premises only copy their subjects, so they start folded. */
  readonly routine?: true;
}

export interface BytecodeListing {
  /** The module's body first, then each function in source order. */
  readonly functions: readonly BytecodeFunction[];
  /** A one-line explanation of each opcode, by name. */
  readonly opcodes: Readonly<Record<string, string>>;
}

export interface BytecodeFunction {
  /** `<module main>`, `expand_power(n, x)`, `Point.init(self, x, y)`. */
  readonly title: string;
  readonly spans: readonly Span[];
  readonly instructions: readonly BytecodeInstruction[];
  /** An exception in instructions `from` up to but not including `to` goes to `target`. */
  readonly handlers: readonly { readonly from: number; readonly to: number; readonly target: number }[];
}

/** Its address is its index in the function. */
export interface BytecodeInstruction {
  readonly opcode: string;
  readonly operands: readonly BytecodeOperand[];
  readonly spans: readonly Span[];
}

export interface BytecodeOperand {
  /** `result` is the register written. `jump` and `fail` are addresses; `function` is an index into `functions`. */
  readonly kind: "result" | "register" | "variable" | "constant" | "name" | "function" | "jump" | "fail";
  readonly text: string;
  readonly target?: number;
}

/** What the editor asks about the text as it stands, which need not compile. `offset` is into `file`, as in a `Span`. */
export interface LanguageServices {
  /** All that can stand at the cursor, nearest scope first. The editor narrows it by what has been typed. */
  complete(project: Project, file: string, offset: number): readonly Completion[];
  hover(project: Project, file: string, offset: number): Hover | null;
  definition(project: Project, file: string, offset: number): Span | null;
  placesToRename(project: Project, file: string, offset: number): readonly Span[] | Refusal;
  /** The same places, if writing `name` in each leaves the program's meaning as it is. */
  rename(project: Project, file: string, offset: number, name: string): readonly Span[] | Refusal;
  traps(project: Project, file: string): readonly Trap[];
}

export type Service = keyof LanguageServices;

export interface Description {
  readonly kind: "variable" | "function" | "class" | "field" | "module" | "keyword";
  /** One line of code. It and the plain text of `summary` may be empty. */
  readonly signature: string;
  readonly summary: string;
}

export interface Completion extends Description {
  readonly name: string;
}

export interface Hover extends Description {
  readonly span: Span;
}

export interface Refusal {
  readonly refusal: string;
}

/** Legal code that probably does not mean what its author thinks. */
export interface Trap {
  readonly span: Span;
  readonly message: string;
}

/**
 * A value on its way from a worker to the page, which could not take in a long program's views at once and still keep
 * up with typing. Its long lists are empty. Their items go ahead as `Instalment`s, each in a message of its own.
 */
export type Hollow<Value> = Value & {
  /** The empty lists themselves, in the order in which their items were sent. */
  readonly unfilled: readonly { readonly list: unknown[]; readonly length: number }[];
};

export interface Instalment {
  readonly type: "instalment";
  /** An array of the next items. */
  readonly json: string;
}

/** An `Engine` and an `Inspector`, as a worker offers them. */
export interface WorkerApi extends Pick<Inspector, "consult"> {
  /** Downloads the further code that a request seems to need. */
  prepare(request: RunRequest): void;
  /** Takes a Web Lock of this name for as long as the worker lives. False where there are no locks. */
  holdLock(name: string): Promise<boolean>;
  run(request: RunRequest, listener: (message: RunEvent | Hollow<RunEvent> | Instalment) => void): void;
  loadRecord(record: Expansion["record"]): void;
  viewStep(step: number, take: (instalment: Instalment) => void): Hollow<StepView>;
  viewInnerStep(step: number, inner: number, take: (instalment: Instalment) => void): Hollow<Pick<StepView, "parts">>;
}
