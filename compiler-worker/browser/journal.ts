// A worker cannot block, so a run that must wait for input is abandoned, and made again once the answer has come.
// Whatever could differ the second time passes through here.

import type { Journal, Readings, Resumption } from "../api";
import { type Clocks, Suspension } from "../source/host";

export interface Conversation {
  /** The run has passed the point at which it last waited. */
  caughtUp(): void;
  waiting(journal: Journal): void;
}

/** Gives what the journal holds, and then goes on afresh, adding to it. */
export class JournalKeeper implements Clocks {
  private readonly seed: number;
  private readonly wallLog: ClockLog;
  private readonly monotonicLog: ClockLog;
  private readonly typed: string[];
  private readonly replayed: number;
  private readonly ends: boolean;
  private reads = 0;
  private randomState: number;

  constructor(clocks: Clocks, resumption?: Resumption) {
    const journal = resumption?.journal;
    this.seed = journal?.seed ?? Math.floor(Math.random() * 2 ** 32);
    this.randomState = this.seed;
    this.wallLog = new ClockLog(() => clocks.wall(), journal?.wall);
    this.monotonicLog = new ClockLog(() => clocks.monotonic(), journal?.monotonic);
    this.typed = [...(journal?.typed ?? [])];
    this.replayed = this.typed.length;
    if (resumption?.answer.text) this.typed.push(resumption.answer.text);
    this.ends = resumption?.answer.ends ?? false;
  }

  /** Goes back to the start, to give the same answers again. */
  rewind(): void {
    this.reads = 0;
    this.randomState = this.seed;
    this.wallLog.rewind();
    this.monotonicLog.rewind();
  }

  wall(): number {
    return this.wallLog.read();
  }

  monotonic(): number {
    return this.monotonicLog.read();
  }

  /** Steps a counter by the golden ratio, and scrambles it with MurmurHash3's constants. */
  random(): number {
    this.randomState = (this.randomState + 0x9e3779b9) | 0;
    let bits = this.randomState;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  readInput(conversation: Conversation): string | null {
    if (this.reads === this.replayed) conversation.caughtUp();
    if (this.reads < this.typed.length) return this.typed[this.reads++];
    if (this.ends) return null;
    const { seed, typed, wallLog, monotonicLog } = this;
    conversation.waiting({ seed, typed, wall: wallLog.readings, monotonic: monotonicLog.readings });
    throw new Suspension();
  }
}

/** A browser's clocks are coarse, so a loop that watches one leaves few distinct readings. */
class ClockLog {
  readonly readings: { times: number[]; counts: number[] };
  private recorded: number;
  private index = 0;
  private repeats = 0;

  constructor(
    private readonly clock: () => number,
    { times, counts }: Readings = { times: [], counts: [] },
  ) {
    this.readings = { times: [...times], counts: [...counts] };
    this.recorded = times.length;
  }

  rewind(): void {
    [this.recorded, this.index, this.repeats] = [this.readings.times.length, 0, 0];
  }

  read(): number {
    const { times, counts } = this.readings;
    if (this.index < this.recorded) {
      const time = times[this.index];
      if (++this.repeats === counts[this.index]) [this.index, this.repeats] = [this.index + 1, 0];
      return time;
    }
    const time = this.clock();
    if (time === times.at(-1)) counts[counts.length - 1]++;
    else {
      times.push(time);
      counts.push(1);
    }
    return time;
  }
}
