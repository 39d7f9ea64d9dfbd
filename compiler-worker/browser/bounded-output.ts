import type { OutputStream } from "../source/host";
import { appendText, type StreamText } from "../source/paced-output";

/** Each end is bounded in lines, for many short ones, and in characters, for a few long ones. */
export interface OutputLimit {
  readonly lines: number;
  readonly characters: number;
}

const START: OutputLimit = { lines: 10_000, characters: 500_000 };
const END: OutputLimit = { lines: 1_000, characters: 50_000 };

/** Passes on the start of a program's output and, when it finishes, the end, saying what was left out between. */
export class BoundedOutput {
  private linesLeft: number;
  private charactersLeft: number;
  private atLineStart = true;
  /** What came after the start, or null while the start still has room. */
  private held: StreamText[] | null = null;
  private heldCharacters = 0;
  private cutCharacters = 0;

  constructor(
    private readonly send: (stream: OutputStream, text: string) => void,
    start: OutputLimit = START,
    private readonly end: OutputLimit = END,
  ) {
    this.linesLeft = start.lines;
    this.charactersLeft = start.characters;
  }

  write(stream: OutputStream, text: string): void {
    const rest = this.held ? text : this.sendStart(stream, text);
    if (rest === "") return;
    if (!this.held) {
      this.held = [];
      // A program that never finishes is stopped from outside, so this can not wait for `finish`.
      this.notice("The output is too long to show in full. Its end will follow if the program finishes.");
    }
    appendText(this.held, stream, rest);
    this.heldCharacters += rest.length;
    if (this.heldCharacters > 4 * this.end.characters) this.held = this.keepEnd(this.held);
  }

  finish(): void {
    if (!this.held) return;
    const pieces = this.keepEnd(this.held);
    const cut = this.cutCharacters;
    if (cut > 0) this.notice(`${cut.toLocaleString("en")} ${cut === 1 ? "character" : "characters"} left out.`);
    for (const { stream, text } of pieces) this.send(stream, text);
  }

  /** Sends as much as the start has room for, and returns the rest. */
  private sendStart(stream: OutputStream, text: string): string {
    let length = 0;
    while (length < text.length && this.linesLeft > 0) {
      const lineEnd = text.indexOf("\n", length);
      if (lineEnd >= 0) this.linesLeft--;
      length = lineEnd >= 0 ? lineEnd + 1 : text.length;
    }
    length = characterBoundary(text, Math.min(length, Math.max(0, this.charactersLeft)));
    this.charactersLeft -= length;
    if (length > 0) {
      this.send(stream, text.slice(0, length));
      this.atLineStart = text[length - 1] === "\n";
    }
    return text.slice(length);
  }

  private keepEnd(pieces: readonly StreamText[]): StreamText[] {
    const whole = pieces.map(({ text }) => text).join("");
    let excess = startOfEnd(whole, this.end);
    this.cutCharacters += excess;
    this.heldCharacters = whole.length - excess;
    return pieces.flatMap(({ stream, text }) => {
      const kept = text.slice(Math.max(0, excess));
      excess -= text.length;
      return kept === "" ? [] : [{ stream, text: kept }];
    });
  }

  private notice(message: string): void {
    this.send("stderr", `${this.atLineStart ? "" : "\n"}[${message}]\n`);
    this.atLineStart = true;
  }
}

/** Where the last lines that fit the limit start. Only a last line that is too long by itself is split. */
function startOfEnd(text: string, limit: OutputLimit): number {
  const earliest = Math.max(0, text.length - limit.characters);
  let start = text.length;
  for (let lines = 0; lines < limit.lines && start > 0; lines++) {
    const lineStart = start === 1 ? 0 : text.lastIndexOf("\n", start - 2) + 1;
    if (lineStart < earliest) return lines === 0 ? characterBoundary(text, earliest) : start;
    start = lineStart;
  }
  return start;
}

/** The offset itself, or the next one if it would split a surrogate pair. */
function characterBoundary(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset;
}
