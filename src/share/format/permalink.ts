// The `#v1=` format, which docs/links.md describes. Every later release must open what this writes.

import * as v from "valibot";
import type { Project } from "../../../compiler-worker/api";
import { MAX_INFLATED_BYTES, pack, unpack } from "./packing";
import { newerFeatureOf, ProjectSchema } from "./project-schema";

/** Some chat and mail programs cut an address that is longer. */
export const LONG_LINK_CHARACTERS = 2000;

export interface Shared {
  readonly project: Project;
  readonly view: View;
}

export type View = v.InferOutput<typeof ViewSchema>;

export type Decoded =
  | ({ readonly kind: "opened" } & Shared)
  | { readonly kind: "truncated" | "too large" }
  | { readonly kind: "newer"; readonly feature: string }
  | { readonly kind: "damaged"; readonly reason: string };

const Offset = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Ordinal = v.pipe(Offset, v.minValue(1));

/** A part of the view that makes no sense is dropped, since the program matters more. */
function ifValid<Output>(schema: v.GenericSchema<unknown, Output>) {
  return v.optional(v.fallback(v.optional(schema), undefined));
}

const ViewSchema = v.object({
  panes: ifValid(v.array(v.string())),
  file: ifValid(v.string()),
  selection: ifValid(v.object({ file: v.string(), start: Offset, end: Offset })),
  step: ifValid(Ordinal),
  inner: ifValid(Ordinal),
  library: ifValid(v.boolean()),
});

const WithViewSchema = v.object({ view: v.fallback(ViewSchema, {}) });

/** Gives the fragment, with its `#`. Throws, rather than make a link that would not open. */
export function encodePermalink({ project, view }: Shared): string {
  const checked = v.safeParse(ProjectSchema, project);
  if (!checked.success) throw new Error(reasonOf(checked.issues[0]));
  const { language = "converge", options = {}, files, main, input } = checked.output;
  const bytes = new TextEncoder().encode(JSON.stringify({ language, options, files, main, input, view }));
  if (bytes.length > MAX_INFLATED_BYTES) {
    throw new Error(`the project is larger than the ${MAX_INFLATED_BYTES / 2 ** 20} MB that a link can hold`);
  }
  return `#v1=${pack(bytes)}`;
}

/** `payload` is what follows `#v1=`. */
export function decodePermalink(payload: string): Decoded {
  const bytes = unpack(payload);
  if (bytes === "truncated" || bytes === "too large") return { kind: bytes };
  const data = bytes === "damaged" ? undefined : parseJson(bytes);
  if (data === undefined) return { kind: "damaged", reason: "its contents cannot be unpacked" };
  const feature = newerFeatureOf(data);
  if (feature) return { kind: "newer", feature };
  const project = v.safeParse(ProjectSchema, data);
  if (!project.success) return { kind: "damaged", reason: reasonOf(project.issues[0]) };
  return { kind: "opened", project: project.output, view: v.parse(WithViewSchema, data).view };
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

function reasonOf(issue: v.BaseIssue<unknown>): string {
  if (issue.kind === "validation") return issue.message;
  const field = v.getDotPath(issue);
  return field ? `“${field}” is missing or of the wrong type` : "it holds no project";
}
