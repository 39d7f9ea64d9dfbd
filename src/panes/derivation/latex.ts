import type { DerivationView, Judgement } from "../../../compiler-worker/api";
import { type Shape, shapeOf } from "./folding";

// What fits on a page, in characters and in inferences. A premise that does not fit is named and set by itself.
const PAGE_WIDTH = 150;
const PAGE_HEIGHT = 12;
const LONGEST_LINE = 90;
const NAME_WIDTH = 6;

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm]{geometry}
\usepackage{amsmath,amssymb,graphicx,ebproof}
\newcommand{\rulename}[1]{\textsc{\scriptsize #1}}
% A tree that is wider than the page is shrunk to fit.
\newsavebox{\treebox}
\newenvironment{derivation}[1]
  {\begin{lrbox}{\treebox}\small$#1$\quad\begin{prooftree}}
  {\end{prooftree}\end{lrbox}\begin{center}%
   \ifdim\wd\treebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\treebox}}\else\usebox{\treebox}\fi\end{center}\medskip}
\begin{document}`;

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "«": "$\\langle$",
  "»": "$\\rangle$",
};

/** A whole document, with every tree unfolded. */
export function latexOf(view: DerivationView): string {
  const shape = shapeOf(view.judgements);
  const names = namesOfParts(view, shape);
  const lines = [PREAMBLE];

  function infer(index: number): void {
    const judgement = view.judgements[index];
    const premises = shape.premises[index];
    for (const premise of premises) {
      if (names.has(premise)) lines.push(`  \\hypo{${names.get(premise)}}`);
      else infer(premise);
    }
    if (judgement.incomplete) lines.push("  \\hypo{\\cdots}");
    const count = premises.length + (judgement.incomplete ? 1 : 0);
    const name = escapeText(judgement.rule).replace(/\\_(\w)/, "$$_$1$$");
    const rule = judgement.stuck === undefined ? name : `${name} (stuck)`;
    lines.push(`  \\infer{${count}}[\\rulename{${rule}}]{${conclusionOf(view, judgement)}}`);
  }

  for (const { title, root } of view.trees) {
    lines.push("", `\\section*{${escapeText(title)}}`);
    for (let index = root; index <= root + shape.above[root]; index++) {
      if (index !== root && !names.has(index)) continue;
      lines.push(`\\begin{derivation}{${index === root ? "" : `${names.get(index)} =`}}`);
      infer(index);
      lines.push("\\end{derivation}");
    }
  }
  for (const note of [view.key, view.capped]) if (note) lines.push("", `\\noindent ${escapeText(note)}`);
  return `${lines.join("\n")}\n\\end{document}\n`;
}

/** Names the judgements whose derivations are set by themselves, cutting off the widest premises first. */
function namesOfParts(view: DerivationView, shape: Shape): Map<number, string> {
  const widths: number[] = view.judgements.map(() => 0);
  const heights = [...widths];
  const parts = new Set<number>();
  for (let index = view.judgements.length - 1; index >= 0; index--) {
    const judgement = view.judgements[index];
    let width = shape.premises[index].reduce((sum, premise) => sum + widths[premise], 0);
    let height = 0;
    for (const premise of [...shape.premises[index]].sort((a, b) => widths[b] - widths[a])) {
      if (width > PAGE_WIDTH || heights[premise] >= PAGE_HEIGHT) {
        parts.add(premise);
        width += NAME_WIDTH - widths[premise];
      } else height = Math.max(height, heights[premise]);
    }
    const [subject, result] = lengthsOf(view, judgement);
    const own = subject + result > LONGEST_LINE ? Math.max(subject, result) : subject + result;
    widths[index] = Math.max(width, own + NAME_WIDTH) + judgement.rule.length;
    heights[index] = height + 1;
  }
  return new Map([...parts].sort((a, b) => a - b).map((index, count) => [index, `\\mathcal{D}_{${count + 1}}`]));
}

function lengthsOf({ terms }: DerivationView, { subject, result }: Judgement): [number, number] {
  return [terms[subject].text.length, result < 0 ? 1 : terms[result].text.length];
}

function conclusionOf(view: DerivationView, judgement: Judgement): string {
  const { before, symbol, subscript } = view.relations[judgement.relation];
  const left = `${before ? `${before.latex} ` : ""}${view.terms[judgement.subject].latex}`;
  const relation = subscript ? `${symbol.latex}_{${subscript.latex}}` : symbol.latex;
  const right = `${relation} ${judgement.result < 0 ? "{?}" : view.terms[judgement.result].latex}`;
  const [subject, result] = lengthsOf(view, judgement);
  if (subject + result <= LONGEST_LINE) return `${left} ${right}`;
  return `\\begin{gathered} ${left} \\\\ {} ${right} \\end{gathered}`;
}

function escapeText(text: string): string {
  return text.replace(/[\\^~{}$&#%_«»]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}
