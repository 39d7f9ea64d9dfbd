import type { Listing, ListingToken, ListingVariable } from "../../../compiler-worker/api";
import type { Pointed } from "../../state/pointer";

const FRESH_COLOURS = 6;

export function variableOf(listing: Listing, token: ListingToken | null): ListingVariable | null {
  return token?.variable === undefined ? null : listing.variables[token.variable];
}

export function freshClass(variable: ListingVariable | null): string {
  return variable && variable.fresh >= 0 ? `fresh fresh-${variable.fresh % FRESH_COLOURS}` : "";
}

/** A fresh name is one variable in every listing. Any other name can be matched only within its own. */
export function isPointedVariable(listing: Listing, token: ListingToken | null, pointed: Pointed | null): boolean {
  const variable = variableOf(listing, token);
  const other = pointed && variableOf(pointed.listing, pointed.token);
  if (!variable || !other) return false;
  return listing === pointed.listing ? variable === other : variable.fresh >= 0 && variable.raw === other.raw;
}

/** What hygiene has done to a variable, or null if it has done nothing. */
export function describeVariable(listing: Listing, token: ListingToken | null): string | null {
  const variable = variableOf(listing, token);
  if (!token || !variable) return null;
  const name = listing.text.slice(token.start, token.end);
  if (variable.fresh >= 0) return `${name} is a fresh name${variable.origin ? `, ${variable.origin}` : ""}.`;
  if (variable.module) return `${name} is an original name: it means the definition in module ${variable.module}.`;
  return token.captured ? `${name} is captured: it means the ${name} of the code around the splice.` : null;
}

/** The listing's fresh names, by how its text spells them. */
export function freshNames(listing: Listing): Map<string, ListingVariable> {
  const names = new Map<string, ListingVariable>();
  for (const token of listing.tokens) {
    const variable = variableOf(listing, token);
    if (variable && variable.fresh >= 0) names.set(listing.text.slice(token.start, token.end), variable);
  }
  return names;
}
