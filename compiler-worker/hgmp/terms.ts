// Terms never change, so they share their parts freely. Each knows enough of its parts that most walks can skip it.

import type { Span } from "../api";
import { CONSTRUCTS, type CompoundKind, isMeta, type Tag } from "./constructs";

export type Term = Variable | Constant | TagTerm | Ast | Compound;

interface Common {
  /** Where it was written. A computed term has the span of the term that it was made from. */
  readonly span: Span;
  readonly parts: readonly Term[];
  /** How many nodes it has as a tree, however many of them are shared. */
  readonly size: number;
  /** Its free variables, or null if there are too many to keep. */
  readonly free: readonly string[] | null;
  /** Whether there is an upML, a downML or a letdownML in it. */
  readonly hasMeta: boolean;
}

export interface Variable extends Common {
  readonly kind: "var";
  readonly value: string;
}

export type Datum = bigint | string | boolean;

export type Constant = Common &
  (
    | { readonly kind: "int"; readonly value: bigint }
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "bool"; readonly value: boolean }
  );

/** The `α` of `eval[α]`, which its AST and its tag carry too. */
export type Annotation = string | { readonly from: Annotation; readonly to: Annotation };

export interface TagTerm extends Common {
  readonly kind: "tag";
  readonly tag: Tag;
  readonly annotation: Annotation | null;
}

/** It may have any number of parts: the wrong number is for ⇓dl or a type check to find (§6.3). */
export interface Ast extends Common {
  readonly kind: "ast";
  readonly tag: Tag;
  readonly annotation: Annotation | null;
}

export interface Compound extends Common {
  readonly kind: CompoundKind;
  readonly binders: readonly string[];
  readonly annotation: Annotation | null;
}

const NONE: readonly never[] = [];
const MOST_FREE_KEPT = 16;

export function variable(name: string, span: Span): Variable {
  return { kind: "var", span, parts: NONE, size: 1, free: [name], hasMeta: false, value: name };
}

export function constant(value: Datum, span: Span): Constant {
  const kind = typeof value === "bigint" ? "int" : typeof value === "string" ? "string" : "bool";
  return { kind, span, parts: NONE, size: 1, free: NONE, hasMeta: false, value } as Constant;
}

export function tagTerm(tag: Tag, span: Span, annotation: Annotation | null = null): TagTerm {
  return { kind: "tag", span, parts: NONE, size: 1, free: NONE, hasMeta: false, tag, annotation };
}

export function ast(tag: Tag, parts: readonly Term[], span: Span, annotation: Annotation | null = null): Ast {
  const free = freeIn(parts, NONE, 0);
  return { kind: "ast", span, parts, size: sizeOf(parts), free, hasMeta: parts.some(hasMeta), tag, annotation };
}

export function compound(
  kind: CompoundKind,
  binders: readonly string[],
  parts: readonly Term[],
  span: Span,
  annotation: Annotation | null = null,
): Compound {
  const free = freeIn(parts, binders, CONSTRUCTS[kind].scope ?? 0);
  const meta = isMeta(kind) || parts.some(hasMeta);
  return { kind, span, parts, size: sizeOf(parts), free, hasMeta: meta, binders, annotation };
}

export function isConstant(term: { readonly kind: string }): term is Constant {
  return term.kind === "int" || term.kind === "string" || term.kind === "bool";
}

/** The same term around other parts. */
export function withParts(term: Term, parts: readonly Term[]): Term {
  if (parts.every((part, index) => part === term.parts[index])) return term;
  if (term.kind === "ast") return ast(term.tag, parts, term.span, term.annotation);
  return "binders" in term ? compound(term.kind, term.binders, parts, term.span, term.annotation) : term;
}

/** The names that a term binds in one of its parts. */
export function bindersOver(term: Term, part: number): readonly string[] {
  return "binders" in term && part >= (CONSTRUCTS[term.kind].scope ?? 0) ? term.binders : NONE;
}

function hasMeta(term: Term): boolean {
  return term.hasMeta;
}

function sizeOf(parts: readonly Term[]): number {
  let size = 1;
  for (const part of parts) size += part.size;
  return size;
}

function freeIn(parts: readonly Term[], binders: readonly string[], scope: number): readonly string[] | null {
  let all: readonly string[] = NONE;
  for (let index = 0; index < parts.length; index++) {
    const { free } = parts[index];
    if (free === null) return null;
    const binds = index >= scope && binders.length > 0;
    if (all.length === 0 && !binds) all = free;
    else for (const name of free) if (!all.includes(name) && !(binds && binders.includes(name))) all = [...all, name];
    if (all.length > MOST_FREE_KEPT) return null;
  }
  return all;
}
