// The editor's questions. They are answered by reading and checking each declaration, and never by running one.

import type { Completion, Description, Hover, LanguageServices, Project, Span } from "../api";
import { SourceFile } from "../source/source-file";
import { BASIS } from "./basis";
import { BASIS_SCOPE } from "./basis/environment";
import { type Answer, runSession } from "./session";
import { bindersOf, visit } from "./syntax/traverse";
import type { Node, Variable } from "./syntax/tree";
import { KEYWORDS, STAGING_WORDS, UNSUPPORTED_WORDS } from "./syntax/words";

const BASIS_BY_NAME = new Map(BASIS.map((entry) => [entry.name, entry]));

const WORDS = [...KEYWORDS, ...STAGING_WORDS].filter((word) => !UNSUPPORTED_WORDS.has(word));

const SUMMARIES = new Map<Node["kind"], string>([
  ["bracket", "Brackets make code of what is in them."],
  ["escape", "An escape is evaluated while the code around it is built, and the code that it gives takes its place."],
  ["run", "`run` evaluates a piece of code."],
  ["lift", "`lift` evaluates its operand, and gives code that spells out the value."],
  ["codePattern", "A code pattern matches code of this shape."],
]);

/** Code that is any longer is not repeated before its type. */
const LONGEST_SUBJECT = 40;

export const SERVICES = { hover, definition, complete } satisfies Partial<LanguageServices>;

function hover(project: Project, file: string, offset: number): Hover | null {
  const { text, answers } = analyse(project, file);
  const answer = answers.find(({ span }) => holds(span, offset));
  if (!answer || !/\S/.test(text.charAt(offset))) return null;
  const node = nodeAt(answer, offset);
  const builtIn = node?.kind === "variable" && !node.variable.span ? BASIS_BY_NAME.get(node.variable.name) : undefined;
  const typing = answer.checked?.typings.reduce<Typing | null>(
    (best, each) => (holds(each.span, offset) && (!best || sizeOf(each.span) < sizeOf(best.span)) ? each : best),
    null,
  );
  if (!typing)
    return node && builtIn ? { span: node.span, ...describe(builtIn.name, builtIn.type, builtIn.summary) } : null;

  const written = text.slice(typing.span.start, typing.span.end);
  const subject = written.length > LONGEST_SUBJECT || written.includes("\n") ? "…" : written;
  const what = builtIn?.summary ?? (node && SUMMARIES.get(node.kind)) ?? "";
  const summary = `${what} ${levelNote(node, typing.level)}`.trim();
  return { span: typing.span, ...describe(subject, typing.text(), summary) };
}

type Typing = NonNullable<Answer["checked"]>["typings"][number];

function levelNote(node: Node | null, level: number): string {
  if (node?.kind === "variable" && node.variable.level < level) {
    return `It is bound at level ${node.variable.level} and used at level ${level}, so its value persists in the code.`;
  }
  return level === 0 ? "" : `At level ${level}.`;
}

function definition(project: Project, file: string, offset: number): Span | null {
  const { answers } = analyse(project, file);
  // The cursor may stand just after a name.
  for (const place of [offset, offset - 1]) {
    const answer = answers.find(({ span }) => holds(span, place));
    const node = answer && nodeAt(answer, place);
    const span = node && ("variable" in node ? node.variable.span : "con" in node ? node.con.span : null);
    if (span?.file === file) return span;
  }
  return null;
}

function complete(project: Project, file: string, offset: number): Completion[] {
  const { text, answers } = analyse(project, file);
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset).slice(-200);
  // A new name is being made up, or the editor has asked because of a sign that means something in Converge.
  if (/(\b(val|fun|fn|and|datatype|type|exception)\s+[\w']*|::|\b\d\w*\.?)$/.test(line)) return [];
  const qualifier = /([\w']*\.)\w*$/.exec(line)?.[1];
  const builtIns = BASIS.map(({ name, type, summary }) => ({ name, ...describe(name, type, summary) }));
  if (qualifier) {
    return builtIns
      .filter(({ name }) => name.startsWith(qualifier))
      .map((entry) => ({ ...entry, name: entry.name.slice(qualifier.length) }));
  }

  const earlier = answers.filter(({ span, failure }) => span.end < offset && !failure);
  const declared = earlier.reverse().flatMap(namesDeclaredBy);
  const keywords = WORDS.map((name): Completion => ({ name, kind: "keyword", signature: "", summary: "" }));
  const constructors = [...BASIS_SCOPE.valueNames()].filter((name) => !BASIS_BY_NAME.has(name)).map(constructorNamed);
  const known = [...declared, ...builtIns, ...constructors, ...keywords].filter(({ name }) => /^\w/.test(name));
  const seen = new Set(known.map(({ name }) => name));
  // The declaration that is being typed seldom parses, so any name in it is taken to be in scope.
  const current = text.slice(answers.findLast(({ span }) => span.start < offset)?.span.start ?? offset, offset);
  const words = current.replace(/\(\*.*?(\*\)|$)|"(\\.|[^\\"])*"?/gs, " ").match(/(?<![\w'.])[a-z][\w']*(?=[^\w'.])/gi);
  const local = [...new Set(words)].filter((name) => !seen.has(name)).reverse();
  const all = [...local.map((name): Completion => ({ name, kind: "variable", signature: "", summary: "" })), ...known];
  const offered = new Set<string>();
  return all.filter(({ name }) => !offered.has(name) && offered.add(name));
}

function namesDeclaredBy({ declaration, checked }: Answer): Completion[] {
  if (!declaration || !checked) return [];
  const ofVariable = (variable: Variable): Completion => {
    const type = checked.typeOf(variable);
    return { name: variable.name, ...describe(variable.name, type, `\`${type}\``) };
  };
  const constructors =
    declaration.kind === "datatype"
      ? declaration.datatypes.flatMap((datatype) => datatype.constructors)
      : declaration.kind === "exception"
        ? declaration.exceptions
        : [];
  return [
    ...bindersOf(declaration).map(({ variable }) => ofVariable(variable)),
    ...constructors.map(({ con }) => constructorNamed(con.name)),
  ];
}

function constructorNamed(name: string): Completion {
  return { name, kind: "class", signature: "", summary: "" };
}

function describe(subject: string, type: string, summary: string): Description {
  return { kind: "variable", signature: `${subject} : ${type}`, summary };
}

let last: { readonly file: string; readonly text: string; readonly answers: readonly Answer[] } | null = null;

/** The pointer asks many times about one text. */
function analyse({ files }: Project, file: string): NonNullable<typeof last> {
  const text = files.find(({ path }) => path === file)?.text ?? "";
  if (last?.file !== file || last.text !== text) {
    const answers = runSession(new SourceFile(file, file, text), { write() {}, fail() {}, evaluate: false });
    last = { file, text, answers };
  }
  return last;
}

/** The innermost. */
function nodeAt({ declaration }: Answer, offset: number): Node | null {
  let found = null as Node | null;
  if (!declaration) return null;
  visit(declaration, (node) => {
    if (holds(node.span, offset) && (!found || sizeOf(node.span) <= sizeOf(found.span))) found = node;
  });
  return found;
}

function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

function sizeOf({ start, end }: Span): number {
  return end - start;
}
