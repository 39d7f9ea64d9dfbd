import type { Node, NodeOf } from "../itree/nodes";
import { intFromBigInt } from "../runtime/arithmetic";
import type { Parser } from "./parser";
import { srcOf } from "./token-stream";
import type { Token } from "./tokens";

export function parseNumber(token: Token): Node {
  const text = token.value ?? "";
  const number = Number(text);
  if (token.type === "FLOAT") return { kind: "IFloat", src: srcOf(token), val: number };
  return { kind: "IInt", src: srcOf(token), val: Number.isSafeInteger(number) ? number : intFromBigInt(BigInt(text)) };
}

export function parseCollection(parser: Parser): Node {
  const first = parser.advance();
  if (first.type === "DICT{") {
    const entries = parser.listUpTo("}", () => parseEntry(parser));
    return { kind: "IDict", src: parser.srcFrom(first), elems: entries };
  }
  const elems = parser.listUpTo(first.type === "[" ? "]" : "}", () => parser.expression("list"));
  return { kind: first.type === "[" ? "IList" : "ISet", src: parser.srcFrom(first), elems };
}

function parseEntry(parser: Parser): NodeOf<"IDict_Elem"> {
  const key = parser.expression("list");
  const colon = parser.expect(":", "':' between a key and its value");
  return { kind: "IDict_Elem", src: srcOf(colon), key, val: parser.expression("list") };
}

/** What `__SRC_INFO__` stands for. */
export function srcInfosDisplay(token: Token): Node {
  const src = srcOf(token);
  const elems: Node[] = [
    { kind: "IString", src, val: token.moduleId },
    { kind: "IInt", src, val: token.offset },
    { kind: "IInt", src, val: token.length },
  ];
  return { kind: "IList", src, elems: [{ kind: "IList", src, elems }] };
}
