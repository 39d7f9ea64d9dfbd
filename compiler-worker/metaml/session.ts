// The top level: each declaration is read, checked, evaluated and answered before the next is read.

import type { Diagnostic, Failure, Span } from "../api";
import { diagnosticAt } from "../source/failure";
import type { SourceFile } from "../source/source-file";
import { BASIS_SCOPE, Globals, newChecker } from "./basis/environment";
import { assumesTypes, wronglyAssumed } from "./code/assumed-types";
import { noteEffects } from "./code/effects";
import { diagnosticOf, MetamlError } from "./errors";
import { type Binding, replyTo } from "./replies";
import { compileTopLevel } from "./run/compile";
import { Fault } from "./run/fault";
import { execute } from "./run/machine";
import type { Recorder } from "./run/recorder";
import type { Services } from "./run/services";
import { failureOf } from "./run/traceback";
import type { Value } from "./run/values";
import { withComparisonAdvice } from "./syntax/hints";
import { DeclarationReader } from "./syntax/parse";
import { bindersOf } from "./syntax/traverse";
import type { Declaration } from "./syntax/tree";
import type { Checked } from "./types/check";

export interface SessionOptions {
  /** Takes the replies, and what the program prints. */
  write(text: string): void;
  fail(failure: Failure): void;
  warn?(diagnostic: Diagnostic): void;
  readonly poll?: Services["poll"];
  readonly hasRoomFor?: Services["hasRoomFor"];
  readonly recorder?: Recorder | null;
  /** If false, declarations are only read and checked, and have no replies. */
  readonly evaluate?: boolean;
  onAnswer?(answer: Answer): void;
}

export interface Answer {
  readonly span: Span;
  /** Null if it could not be read. */
  readonly declaration: Declaration | null;
  /** Null unless it is well typed. */
  readonly checked: Checked | null;
  /** With no final line end. Empty if it failed, or binds nothing. */
  readonly reply: string;
  readonly bindings: readonly Binding[];
  readonly failure: Failure | null;
}

/** A declaration that fails binds nothing, and the later ones still run. */
export function runSession(file: SourceFile, options: SessionOptions): Answer[] {
  const session = new Session(file, options);
  const reader = new DeclarationReader(file);
  const answers: Answer[] = [];
  let scope = BASIS_SCOPE;
  for (let read = reader.next(scope); read; read = reader.next(scope)) {
    const outcome = read.kind === "error" ? session.failed(read.error) : session.answer(read.declaration);
    const answer = { ...UNANSWERED, span: read.span, ...outcome };
    if (read.kind === "declaration" && !answer.failure) scope = read.scope;
    session.report(answer);
    answers.push(answer);
  }
  return answers;
}

const UNANSWERED: Omit<Answer, "span"> = { declaration: null, checked: null, reply: "", bindings: [], failure: null };

class Session {
  private readonly checker = newChecker();
  private readonly services: Services;
  private readonly globals: Globals;
  /** The program has printed part of a line. */
  private isMidLine = false;
  private hasAssumedTypes = false;

  constructor(
    private readonly file: SourceFile,
    private readonly options: SessionOptions,
  ) {
    const { poll = null, hasRoomFor = null, recorder = null } = options;
    const write = (text: string): void => {
      if (text === "") return;
      this.isMidLine = !text.endsWith("\n");
      options.write(text);
    };
    const features = { beta: true, eta: true, hoisting: true, monadLaws: true };
    this.services = { write, poll, hasRoomFor, recorder, features };
    this.globals = new Globals(this.services);
  }

  answer(declaration: Declaration): Partial<Answer> {
    let checked: Checked | null = null;
    try {
      checked = this.checker.check(declaration);
      for (const { message, span, hints } of checked.warnings) {
        this.options.warn?.(diagnosticAt("warning", message, [this.file.locateRange(span)], hints));
      }
      if (this.options.evaluate === false) return { declaration, checked };
      this.hasAssumedTypes ||= assumesTypes(declaration, checked.warnings);
      const bindings = this.evaluate(declaration, checked);
      return { declaration, checked, bindings, reply: replyTo(declaration, checked, bindings) };
    } catch (thrown) {
      if (thrown instanceof MetamlError && thrown.kind === "type" && !checked) {
        return { declaration, ...this.failed(withComparisonAdvice(thrown, declaration)) };
      }
      const cause = (checked && this.hasAssumedTypes && wronglyAssumed(thrown, declaration.span)) || thrown;
      return { declaration, checked, ...this.failed(cause) };
    }
  }

  failed(thrown: unknown): Pick<Answer, "failure"> {
    if (thrown instanceof Fault) return { failure: failureOf(thrown, this.file) };
    if (!(thrown instanceof MetamlError)) throw thrown;
    return { failure: { kind: "error", diagnostic: diagnosticOf(thrown, this.file) } };
  }

  report(answer: Answer): void {
    const { reply, failure } = answer;
    if (this.isMidLine && (reply !== "" || failure)) this.services.write("\n");
    if (failure) this.options.fail(failure);
    else if (reply !== "") this.services.write(`${reply}\n`);
    this.options.onAnswer?.(answer);
    this.options.poll?.();
  }

  private evaluate(declaration: Declaration, checked: Checked): Binding[] {
    const { globals, services } = this;
    noteEffects(declaration);
    const routine = compileTopLevel(declaration, globals.find, services.recorder !== null);
    const values = execute(routine, services) as Value[];
    return bindersOf(declaration).map(({ variable }, index) => {
      globals.add(variable, values[index]);
      return { variable, value: values[index], type: checked.typeOf(variable) };
    });
  }
}
