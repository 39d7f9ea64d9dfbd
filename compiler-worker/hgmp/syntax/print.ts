// Terms as text that parses back to the same term.

import type { TokenStyle } from "../../api";
import { CONSTRUCTS, LEVELS } from "../constructs";
import { limitError, MAX_PRINTED_LENGTH, withinSizeLimit } from "../limits";
import type { Annotation, Compound, Term } from "../terms";
import { quoted, spellName } from "./words";

/** Hears the text in order. A term's brackets are outside its `enter` and `leave`. */
export interface PrintSink {
  /** Punctuation, spaces and line ends have no style. A binder has the style `definition`. */
  token(text: string, style: TokenStyle | null): void;
  /** `part` is its index in its parent's `parts`, or -1. */
  enter?(term: Term, part: number): void;
  leave?(term: Term): void;
}

export interface PrintOptions {
  /** Starts a line after each `in` and `;` of a long term's outermost chain. */
  readonly lines?: boolean;
  /** Writes `λ μ × ↑ ↓`, as the paper does. */
  readonly symbols?: boolean;
  /** After about so many characters, writes `…` and stops. Every term that was entered is still left. */
  readonly most?: number;
}

interface Place {
  readonly term: Term;
  readonly part: number;
  /** The loosest form that can stand here without brackets. */
  readonly level: number;
  readonly onSpine?: boolean;
}

type Token = readonly [text: string, style: TokenStyle];
type Piece = string | Token | Place | { readonly left: Term };

/** A term of up to this many nodes stays on one line. */
const SHORT_TERM = 30;
const EXCERPT_LENGTH = 100;

const SYMBOLS = { lam: "λ", rec: "μ", up: "↑", down: "↓", letdown: "let↓" };
const LETTERS = { lam: "\\", rec: "rec ", up: "up", down: "down", letdown: "letdown" };

/** Without `most`, it throws if the term or its text is over a limit. */
export function printTerm(term: Term, options: PrintOptions = {}): string {
  if (options.most === undefined) withinSizeLimit(term);
  const pieces: string[] = [];
  let length = 0;
  const token = (text: string): void => {
    length += text.length;
    if (length > MAX_PRINTED_LENGTH) {
      throw limitError("the text of a term may have at most # characters", MAX_PRINTED_LENGTH, term.span);
    }
    pieces.push(text);
  };
  printTo({ token }, term, options);
  return pieces.join("");
}

/** For a message. */
export function excerpt(term: Term): string {
  return printTerm(term, { most: EXCERPT_LENGTH });
}

export function printTo(sink: PrintSink, term: Term, options: PrintOptions = {}): void {
  const onSpine = options.lines && term.size > SHORT_TERM;
  const pending: Piece[] = [{ term, part: -1, level: LEVELS.sequence, onSpine }];
  let room = options.most ?? Number.POSITIVE_INFINITY;
  const write = (text: string, style: TokenStyle | null): void => {
    if (room < 0) return;
    sink.token(text.length > room ? `${text.slice(0, room).replace(/[\ud800-\udbff]$/, "")}…` : text, style);
    room -= text.length;
  };
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") write(piece, null);
    else if ("left" in piece) sink.leave?.(piece.left);
    else if (!("term" in piece)) write(piece[0], piece[1]);
    else if (room < 0) continue;
    else if (levelOf(piece.term) < piece.level) {
      pending.push(")", { term: piece.term, part: piece.part, level: LEVELS.sequence }, "(");
    } else {
      sink.enter?.(piece.term, piece.part);
      pending.push({ left: piece.term });
      for (const inner of piecesOf(piece, options).reverse()) pending.push(inner);
    }
  }
}

export function printAnnotation(type: Annotation): string {
  if (typeof type === "string") return type;
  const from = printAnnotation(type.from);
  return `${typeof type.from === "string" ? from : `(${from})`} -> ${printAnnotation(type.to)}`;
}

function levelOf(term: Term): number {
  if (term.kind === "int" && term.value < 0n) return LEVELS.sum;
  if (!("binders" in term)) return LEVELS.atom;
  if (term.binders.length > 0) return LEVELS.binder;
  if (term.kind === "if") return LEVELS.if;
  return term.kind === "app" ? LEVELS.application : (CONSTRUCTS[term.kind].infix?.level ?? LEVELS.atom);
}

function piecesOf(place: Place, options: PrintOptions): Piece[] {
  const { term } = place;
  switch (term.kind) {
    case "var":
      return [[spellName(term.value), "variable"]];
    case "int":
      return [[String(term.value), "number"]];
    case "string":
      return [[quoted(term.value, '"'), "string"]];
    case "bool":
      return [[String(term.value), "keyword"]];
    case "tag":
      return [[`tag_${term.tag}`, "module"], ...annotationPieces(term.annotation)];
    case "ast":
      return [[`ast_${term.tag}`, "module"], ...annotationPieces(term.annotation), ...argumentPieces(term)];
    default:
      return compoundPieces(term, place, options);
  }
}

function compoundPieces(term: Compound, { level, onSpine }: Place, { symbols }: PrintOptions): Piece[] {
  const words = symbols ? SYMBOLS : LETTERS;
  const keyword = (text: string): Token => [text, "keyword"];
  const binder = (index: number): Token => [spellName(term.binders[index]), "definition"];
  const part = (index: number, level = LEVELS.sequence): Place => ({ term: term.parts[index], part: index, level });
  const rest = (): Piece[] => [onSpine ? "\n" : " ", { ...part(1), onSpine }];
  switch (term.kind) {
    case "lam":
      return [keyword(words.lam), binder(0), ". ", part(0)];
    case "rec":
      return [keyword(words.rec), binder(0), ". ", keyword(words.lam), binder(1), ". ", part(0)];
    case "app":
      return [part(0, LEVELS.application), " ", part(1, LEVELS.atom)];
    case "let":
    case "letdown": {
      const word: Token = term.kind === "let" ? keyword("let") : [words.letdown, "meta"];
      return [word, " ", binder(0), " = ", part(0), " ", keyword("in"), ...rest()];
    }
    case "if": {
      // A binder at the end of the last branch would take in a `;` that follows the whole `if`.
      const last = part(2, Math.max(level, LEVELS.binder));
      return [keyword("if"), " ", part(0), " ", keyword("then"), " ", part(1), " ", keyword("else"), " ", last];
    }
    case "seq":
      return [part(0, LEVELS.if), ";", ...rest()];
    case "up":
    case "down":
      return [[`${words[term.kind]}{`, "meta"], part(0), ["}", "meta"]];
  }
  const { infix } = CONSTRUCTS[term.kind];
  if (!infix) return [keyword(term.kind), ...annotationPieces(term.annotation), ...argumentPieces(term)];
  const symbol = symbols && term.kind === "mult" ? "×" : infix.symbol;
  return [part(0, infix.groups === "left" ? infix.level : infix.level + 1), ` ${symbol} `, part(1, infix.level + 1)];
}

function annotationPieces(annotation: Annotation | null): Piece[] {
  return annotation === null ? [] : ["[", [printAnnotation(annotation), "slot"], "]"];
}

function argumentPieces({ parts }: Term): Piece[] {
  const pieces: Piece[] = ["("];
  for (const [part, term] of parts.entries()) {
    if (part > 0) pieces.push(", ");
    pieces.push({ term, part, level: LEVELS.sequence });
  }
  pieces.push(")");
  return pieces;
}
