const SURROGATE = /[\ud800-\udfff]/;

/** Scanning a text this short costs less than looking for it among the recent ones. */
const SHORT_TEXT = 16;
const RECENT_TEXTS = 8;

/**
 * Where the characters start in texts that may hold some outside the BMP. It remembers the last few
 * texts, so that a loop that indexes one does not scan it afresh at each step.
 */
export class WideTextCache {
  private readonly texts: string[] = [];
  private readonly starts: (Uint32Array | null)[] = [];
  private oldest = 0;

  /** The index of each character and then the text's length, or null if each character is one unit. */
  characterStarts(text: string): Uint32Array | null {
    if (text.length <= SHORT_TEXT && !SURROGATE.test(text)) return null;
    const known = this.texts.indexOf(text);
    if (known >= 0) return this.starts[known];
    const starts = SURROGATE.test(text) ? scan(text) : null;
    this.texts[this.oldest] = text;
    this.starts[this.oldest] = starts;
    this.oldest = (this.oldest + 1) % RECENT_TEXTS;
    return starts;
  }
}

/** Whether this index lies between the two units of one character. */
export function splitsCharacter(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800;
}

function scan(text: string): Uint32Array {
  const starts = new Uint32Array(text.length + 1);
  let count = 0;
  for (let index = 0; index <= text.length; index++) if (!splitsCharacter(text, index)) starts[count++] = index;
  return starts.subarray(0, count);
}
