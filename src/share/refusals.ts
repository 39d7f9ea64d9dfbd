import type { Decoded } from "./format/permalink";

export type Refusal = Exclude<Decoded, { kind: "opened" }> | { readonly kind: "unknown" };

/** Why a link does not open, and what to do about it. */
export function refusalOf(refusal: Refusal): string {
  switch (refusal.kind) {
    case "truncated":
      return "This link is truncated: its end is missing. Copy the whole link, or ask for it again.";
    case "newer":
      return `This link is from a newer version of the playground: it uses ${refusal.feature}. Reload to get the latest version of this site.`;
    case "damaged":
      return `This link is damaged: ${refusal.reason}.`;
    case "too large":
      return "This link unpacks to more than a link may hold. Ask for the project as a zip.";
    case "unknown":
      return "This link is not of a kind that the playground knows.";
  }
}
