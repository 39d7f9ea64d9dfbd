// Between Strings and a file's bytes: UTF-8, or in binary mode one character for each byte.

/** So many arguments are safe in one call. */
const CHARACTERS_AT_ONCE = 4096;
const ENCODER = new TextEncoder();
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

export function decodeBytes(pieces: readonly Uint8Array[], binary: boolean): string {
  const bytes = pieces.length === 1 ? pieces[0] : joined(pieces);
  if (!binary) return DECODER.decode(bytes);
  let text = "";
  for (let at = 0; at < bytes.length; at += CHARACTERS_AT_ONCE) {
    text += String.fromCharCode(...bytes.subarray(at, at + CHARACTERS_AT_ONCE));
  }
  return text;
}

/** Null if a byte string is called for and this is not one. */
export function encodeText(text: string, binary: boolean): Uint8Array | null {
  if (!binary) return ENCODER.encode(text);
  return /[\u0100-\uffff]/.test(text) ? null : Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** How many more bytes belong to the UTF-8 character that starts with this one. */
export function bytesAfter(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  if (lead < 0xe0) return 1;
  return lead < 0xf0 ? 2 : 3;
}

export function continuesCharacter(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
