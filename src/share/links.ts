import { withUnixLineEnds } from "../state/files";

export type Link =
  | { readonly kind: "none" }
  | { readonly kind: "example"; readonly name: string }
  | { readonly kind: "code"; readonly text: string }
  | { readonly kind: "unknown" };

/** Reads an address's fragment, with its `#`. */
export function parseLink(hash: string): Link {
  if (hash === "" || hash === "#") return { kind: "none" };
  const [, key, value] = /^#(\w+)=(.*)$/s.exec(hash) ?? [];
  if (key === "example") return { kind: "example", name: percentDecode(value) };
  if (key === "code") return { kind: "code", text: withUnixLineEnds(percentDecode(value)) };
  return { kind: "unknown" };
}

/** These links are written by hand, so a `%` that starts no escape is Converge's own operator. */
function percentDecode(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder().decode(bytes);
  });
}
