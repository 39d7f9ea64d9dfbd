import { withUnixLineEnds } from "../state/files";

export type Link =
  | { readonly kind: "none" }
  | { readonly kind: "example"; readonly name: string }
  | { readonly kind: "tour"; readonly name: string }
  | { readonly kind: "code"; readonly text: string }
  | { readonly kind: "permalink"; readonly payload: string }
  | { readonly kind: "newer"; readonly feature: string }
  | { readonly kind: "truncated" | "unknown" };

/** What a sentence may put straight after a link. */
const CLOSING_PUNCTUATION = /[\s.,;:!?)\]}>"'*’”]+$/;

export function isEmbedded(): boolean {
  return new URLSearchParams(location.search).has("embed");
}

/** Reads an address's fragment, with its `#`. */
export function parseLink(hash: string): Link {
  if (hash === "" || hash === "#") return { kind: "none" };
  if (hash.startsWith("#code=")) return codeLink(hash.slice("#code=".length));
  // No other link holds a `%` of its own, so any that it has come from a chat program, which may encode twice.
  const plain = percentDecode(percentDecode(hash));
  if (/^#v\d?$/.test(plain)) return { kind: "truncated" };
  const [, key = "", value] = /^#(\w+)=(.*)$/s.exec(plain) ?? [];
  if (key === "code") return { kind: "code", text: withUnixLineEnds(value) };
  if (key === "example" || key === "tour") return { kind: key, name: value.replace(CLOSING_PUNCTUATION, "") };
  if (key === "v1") return { kind: "permalink", payload: value };
  if (/^v[1-9]\d*$/.test(key)) return { kind: "newer", feature: `link format ${key.slice(1)}` };
  return { kind: "unknown" };
}

function codeLink(encoded: string): Link {
  return { kind: "code", text: withUnixLineEnds(percentDecode(encoded)) };
}

/** These links are written by hand, so a `%` that starts no escape is Converge's own operator. */
function percentDecode(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder().decode(bytes);
  });
}
