// The built-in generators that loops spend their time in.

import type { Choice, List, Result, Value } from "./values";
import { splitsCharacter } from "./wide-text";

/** Safe integers from `next` up or down to `end`, which is excluded. */
export class CountingChoice implements Choice {
  declare private next: number;
  declare private readonly end: number;
  declare private readonly step: number;

  constructor(next: number, end: number, step: number) {
    this.next = next;
    this.end = end;
    this.step = step;
  }

  resume(): Result {
    const value = this.next;
    if (this.step > 0 ? value >= this.end : value <= this.end) return undefined;
    this.next = value + this.step;
    return value;
  }
}

/** A range of a list. Each element is read when it is reached, and positions that have gone are skipped. */
export class ListChoice implements Choice {
  declare private readonly list: List;
  declare private next: number;
  declare private readonly end: number;

  constructor(list: List, start: number, end: number) {
    this.list = list;
    this.next = start;
    this.end = end;
  }

  resume(): Result {
    const { items } = this.list;
    return this.next < this.end && this.next < items.length ? items[this.next++] : undefined;
  }
}

/** The elements of an array that nothing else changes. */
export class SnapshotChoice implements Choice {
  declare private readonly values: readonly Value[];
  declare private next: number;

  constructor(values: readonly Value[]) {
    this.values = values;
    this.next = 0;
  }

  resume(): Result {
    return this.next < this.values.length ? this.values[this.next++] : undefined;
  }
}

export class CharacterChoice implements Choice {
  declare private readonly text: string;
  declare private next: number;

  constructor(text: string) {
    this.text = text;
    this.next = 0;
  }

  resume(): Result {
    const { text, next } = this;
    if (next >= text.length) return undefined;
    if (text.charCodeAt(next) >= 0xd800 && splitsCharacter(text, next + 1)) {
      this.next = next + 2;
      return text.slice(next, next + 2);
    }
    this.next = next + 1;
    return text[next];
  }
}

/** One value, or none. */
export class SingleChoice implements Choice {
  declare private value: Result;

  constructor(value: Result) {
    this.value = value;
  }

  resume(): Result {
    const { value } = this;
    this.value = undefined;
    return value;
  }
}
