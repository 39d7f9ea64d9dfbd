import type { OutputStream } from "./host";

export interface StreamText {
  readonly stream: OutputStream;
  text: string;
}

/** Well under what a reader notices as a delay. */
const INTERVAL_MS = 25;
/** So many writes in one interval leave at once; more than that is dense output, which waits for a batch. */
const BURST_WRITES = 16;
/** A batch leaves early at this many characters: about what a pipe holds. */
const BATCH_CHARACTERS = 65_536;

/** Passes sparse output on at once and dense output in batches, keeping the order of the two streams. */
export class PacedOutput {
  private pending: StreamText[] = [];
  private pendingCharacters = 0;
  private intervalStart = Number.NEGATIVE_INFINITY;
  private writes = 0;

  constructor(
    private readonly send: (batch: readonly StreamText[]) => void,
    private readonly now: () => number,
  ) {}

  write(stream: OutputStream, text: string): void {
    if (text === "") return;
    appendText(this.pending, stream, text);
    this.pendingCharacters += text.length;
    if (++this.writes <= BURST_WRITES || this.pendingCharacters >= BATCH_CHARACTERS) this.flush();
    this.poll();
  }

  /** Sends what is pending, if it has waited long enough. Says whether any is left. */
  poll(): boolean {
    if (this.writes === 0) return false;
    const now = this.now();
    if (Math.abs(now - this.intervalStart) < INTERVAL_MS) return this.pending.length > 0;
    this.intervalStart = now;
    // Output that is still dense gets no new burst.
    if (this.pending.length === 0) this.writes = 0;
    this.flush();
    return false;
  }

  flush(): void {
    if (this.pending.length === 0) return;
    const batch = this.pending;
    this.pending = [];
    this.pendingCharacters = 0;
    this.send(batch);
  }
}

/** Adds text to a list of pieces, joining it to the last piece if that is of the same stream. */
export function appendText(pieces: StreamText[], stream: OutputStream, text: string): void {
  const last = pieces.at(-1);
  if (last?.stream === stream) last.text += text;
  else pieces.push({ stream, text });
}
