// The one contract between the page and the engine. Everything here is plain data.

export interface Engine {
  /** Compiles the project and runs it. All results, the last included, arrive as events in order. */
  run(request: RunRequest, listener: (event: RunEvent) => void): void;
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
}

export type ViewName = "itree" | "bytecode";

export interface RunRequest {
  readonly project: Project;
  /** Only these views are computed. */
  readonly views: readonly ViewName[];
}

export type RunEvent =
  | { readonly type: "output"; readonly chunks: readonly OutputChunk[] }
  | { readonly type: "warning"; readonly diagnostic: Diagnostic }
  /** Sent once, before the program starts, and only if compilation succeeded. */
  | { readonly type: "compiled"; readonly modules: readonly ModuleView[]; readonly milliseconds: number }
  /** Always the last event. `milliseconds` is the time spent in `phase`. */
  | { readonly type: "finished"; readonly phase: Phase; readonly outcome: Outcome; readonly milliseconds: number };

export type Phase = "compile" | "run";

export interface OutputChunk {
  readonly stream: "stdout" | "stderr";
  readonly phase: Phase;
  readonly text: string;
}

export type Outcome =
  | { readonly kind: "exit"; readonly status: number }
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
}

export interface Traceback {
  /** Outermost first. */
  readonly frames: readonly TracebackFrame[];
  /** The exception's `to_str()`. */
  readonly message: string;
  readonly hints: readonly string[];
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
}

/** A tree printed as code. Offsets are into `text`. */
export interface Listing {
  readonly text: string;
  /** In order, never overlapping and never across a line end. Text outside them is punctuation or space. */
  readonly tokens: readonly ListingToken[];
  /** In pre-order, so a parent comes before its children and `start` never decreases. */
  readonly nodes: readonly ListingNode[];
}

export type TokenStyle = "keyword" | "number" | "string" | "variable" | "definition" | "slot" | "module" | "meta";

export interface ListingToken {
  readonly start: number;
  readonly end: number;
  readonly style: TokenStyle;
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
  readonly spans: readonly Span[];
  /** The number of the splice that generated it, or -1 if it was written where it stands. */
  readonly splice: number;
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
