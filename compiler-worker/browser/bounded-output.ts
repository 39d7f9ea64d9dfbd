import type { OutputStream } from "../source/host";
import { appendText, type StreamText } from "../source/paced-output";

/** Each end is bounded in lines, for many short ones, and in characters, for a few long ones. */
export interface OutputLimit {
  readonly lines: number;
  readonly characters: number;
}

export const START: OutputLimit = { lines: 10_000, characters: 500_000 };
export const END: OutputLimit = { lines: 1_000, characters: 50_000 };

/** Passes on the start of a program's output and holds on to its end, counting what is left out between. */
export class BoundedOutput {
  /** Whether the end has changed since it was last taken. */
  hasNewEnd = false;
  private linesLeft: number;
  private charactersLeft: number;
  /** The stream of the start's last line, if that has no line end. */
  private openLine: OutputStream | null = null;
  /** What came after the start, or null while the start still has room. */
  private held: StreamText[] | null = null;
  private heldCharacters = 0;
  private cutCharacters = 0;
  private cutLines = 0;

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
    this.held ??= [];
    appendText(this.held, stream, rest);
    this.heldCharacters += rest.length;
    this.hasNewEnd = true;
    if (this.heldCharacters > 4 * this.end.characters) this.held = this.keepEnd(this.held);
  }

  /** What follows the start, as things stand: how much is left out, and the end. */
  takeEnd(): StreamText[] {
    if (!this.held) return [];
    this.hasNewEnd = false;
    this.held = this.keepEnd(this.held);
    if (this.cutCharacters === 0) return [...this.held];
    const characters = counted(this.cutCharacters, "character");
    const amount = this.cutLines > 0 ? `${counted(this.cutLines, "line")} (${characters})` : characters;
    const notice = `[The output is too long to show in full: ${amount} left out here.]\n`;
    return [{ stream: "stderr", text: this.openLine ? `\n${notice}` : notice }, ...this.held];
  }

  /** Sends as much as the start has room for, and returns the rest. */
  private sendStart(stream: OutputStream, text: string): string {
    // The page gives each stream lines of its own.
    if (text !== "" && this.openLine !== null && this.openLine !== stream) this.linesLeft--;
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
      this.openLine = text[length - 1] === "\n" ? null : stream;
    }
    return text.slice(length);
  }

  private keepEnd(pieces: readonly StreamText[]): StreamText[] {
    const whole = pieces.map(({ text }) => text).join("");
    const inEarlyPieces = pieces.slice(0, -this.end.lines).reduce((sum, { text }) => sum + text.length, 0);
    let excess = Math.max(startOfEnd(whole, this.end), inEarlyPieces);
    for (let at = whole.indexOf("\n"); at >= 0 && at < excess; at = whole.indexOf("\n", at + 1)) this.cutLines++;
    this.cutCharacters += excess;
    this.heldCharacters = whole.length - excess;
    return pieces.flatMap(({ stream, text }) => {
      const kept = text.slice(Math.max(0, excess));
      excess -= text.length;
      return kept === "" ? [] : [{ stream, text: kept }];
    });
  }
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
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
