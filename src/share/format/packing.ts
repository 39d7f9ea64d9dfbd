// Bytes as text that can stand in an address: raw deflate, then unpadded base64url.

import { deflateSync, FlateErrorCode, Inflate } from "fflate";

/** Deflate can shrink text a thousandfold, so without a cap a link could exhaust the tab's memory. It may only grow. */
export const MAX_INFLATED_BYTES = 4 * 2 ** 20;
/** The cap is checked after each piece, so inflating passes it by about 4 MB at most. */
const PIECE_BYTES = 4096;

export function pack(bytes: Uint8Array): string {
  const binary = Array.from(deflateSync(bytes, { level: 9 }), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** A deflate stream marks its own end. So a cut shows, and whatever a sentence put after the link can be ignored. */
export function unpack(text: string): Uint8Array | "truncated" | "damaged" | "too large" {
  const deflated = leadingBase64(text);
  if (deflated.length === 0) return "truncated";
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((piece) => {
    pieces.push(piece);
    size += piece.length;
  });
  try {
    for (let start = 0; start < deflated.length; start += PIECE_BYTES) {
      const end = start + PIECE_BYTES;
      inflate.push(deflated.subarray(start, end), end >= deflated.length);
      if (size > MAX_INFLATED_BYTES) return "too large";
    }
  } catch (error) {
    const ranOut = error instanceof Error && "code" in error && error.code === FlateErrorCode.UnexpectedEOF;
    return ranOut ? "truncated" : "damaged";
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  return bytes;
}

/** White space is skipped, since mail programs wrap long lines. */
function leadingBase64(text: string): Uint8Array {
  const [digits] = text.replace(/\s/g, "").split(/[^\w-]/, 1);
  // One digit left over is less than a byte.
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  return Uint8Array.from(atob(whole.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}
