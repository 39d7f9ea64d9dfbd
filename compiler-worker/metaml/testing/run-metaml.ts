import type { Failure } from "../../api";
import { SourceFile } from "../../source/source-file";
import { type Answer, runSession, type SessionOptions } from "../session";

export interface Result {
  /** Replies, prints and the message of each failure, in order. */
  readonly output: string;
  readonly answers: readonly Answer[];
}

export function runMetaml(text: string, options: Partial<SessionOptions> = {}): Result {
  let output = "";
  const write = (more: string): void => {
    output += more;
  };
  const fail = (failure: Failure): void => write(`${messageOf(failure)}\n`);
  const answers = runSession(new SourceFile("/main.mml", "main.mml", text), { write, fail, ...options });
  return { output, answers };
}

/** With no final line end. */
export function outputOf(text: string): string {
  return runMetaml(text).output.replace(/\n$/, "");
}

/** The reply to the last declaration, or the message of the first that fails. */
export function lastReplyOf(text: string): string {
  const { answers } = runMetaml(text);
  const failure = answers.find((answer) => answer.failure)?.failure;
  return failure ? messageOf(failure) : (answers.at(-1)?.reply ?? "");
}

function messageOf(failure: Failure): string {
  return failure.kind === "error" ? `Error: ${failure.diagnostic.message}` : failure.traceback.message;
}
