// In 2005 a tree comes from one file and one offset (§3.9). Here those are a view of its first src info.

import { decodeSource } from "../../../source/decode";
import { FileError } from "../../../source/host";
import { MAX_SOURCE_BYTES } from "../../../source/limits";
import { SourceFile } from "../../../source/source-file";
import { extendSrc, type SrcInfo, type SrcInfos, srcAt, srcToArray } from "../../../source/src-info";
import { readSrcInfos } from "../../expand/src-info-values";
import { TreeObject } from "../../expand/tree-object";
import type { Node } from "../../itree/nodes";
import { exception, typeError } from "../../runtime/errors";
import type { Runtime } from "../../runtime/runtime";
import { isInt, type Result, type Value } from "../../runtime/values";

export interface Position {
  readonly file: string;
  readonly offset: number;
}

const NOWHERE: Position = { file: "", offset: 0 };
const TOKEN = /^(?:\w+|"[^"\n]*"|[^\s\w]=?)/;
const LONGEST_TOKEN = 80;
/** What can stand between a left operand and its operator. */
const BEFORE_OPERATOR = /^(?:[\s)\\]|\/\/.*)*/;

export function positionOf(runtime: Runtime, node: Node): Position {
  return positionIn(runtime, node.src, "lhs" in node ? node.lhs.src : null);
}

export function findPositionSlot(runtime: Runtime, tree: TreeObject, name: string): Result {
  if (name !== "src_file" && name !== "src_offset") return undefined;
  const { file, offset } = positionOfObject(runtime, tree);
  return name === "src_file" ? runtime.admitText(file) : offset;
}

export function srcOfTree(runtime: Runtime, tree: TreeObject, src: SrcInfos): SrcInfos {
  const file = tree.slots?.get("src_file");
  const offset = tree.slots?.get("src_offset");
  if (file === undefined && offset === undefined) return src;
  const old = positionOfObject(runtime, tree);
  return srcAtPosition(runtime, file ?? old.file, offset ?? old.offset, src);
}

/** No report can show a place in a file that does not exist, so `fallback` follows such a place. */
export function srcAtPosition(runtime: Runtime, name: Value, offset: Value, fallback: SrcInfos): SrcInfos {
  if (typeof name !== "string") throw typeError(runtime, "String", name, "src_file");
  if (!isInt(offset)) throw typeError(runtime, "Int", offset, "src_offset");
  if (typeof offset !== "number" || offset < 0) {
    throw exception(runtime, "Type_Exception", `${offset} is not an offset in a file.`);
  }
  const id = idOfFile(runtime, name);
  const file = id === null ? undefined : runtime.compiler.sources.fileOf(id);
  if (id === null || !file) return extendSrc(srcAt(name, offset, 0), srcToArray(fallback));
  const [token] = TOKEN.exec(file.excerpt(offset, LONGEST_TOKEN)) ?? [""];
  return srcAt(id, offset, [...token].length);
}

function positionOfObject(runtime: Runtime, tree: TreeObject): Position {
  if (tree.untouchedNode) return positionOf(runtime, tree.untouchedNode);
  const srcOf = (object: TreeObject): SrcInfos =>
    object.untouchedNode?.src ?? extendSrc(null, readSrcInfos(runtime, runtime.getRawSlot(object, "src_infos")));
  const { original } = tree;
  const left = tree.slots?.get("lhs");
  // The operator stays where it was written, whatever has become of the operand.
  const leftSrc = original && "lhs" in original ? original.lhs.src : left instanceof TreeObject ? srcOf(left) : null;
  return positionIn(runtime, srcOf(tree), leftSrc);
}

/** An operation is where its operator is, and anything else where it starts. */
function positionIn(runtime: Runtime, src: SrcInfos, leftOperand: SrcInfos): Position {
  const [first] = srcToArray(src);
  if (!first) return NOWHERE;
  const file = runtime.compiler.sources.fileOf(first.moduleId);
  if (!file) return { file: first.moduleId, offset: first.offset };
  // An operand that was inserted has the insertion among its src infos.
  const left = srcToArray(leftOperand).findLast((info) => endsWithin(info, first));
  const name = nameOfFile(mainFolder(runtime), file);
  if (!left) return { file: name, offset: first.offset };
  const [gap] = BEFORE_OPERATOR.exec(file.excerpt(endOf(left), endOf(first) - endOf(left))) ?? [""];
  return { file: name, offset: endOf(left) + [...gap].length };
}

function endOf({ offset, length }: SrcInfo): number {
  return offset + length;
}

function endsWithin(inner: SrcInfo, outer: SrcInfo): boolean {
  return inner.moduleId === outer.moduleId && inner.offset >= outer.offset && endOf(inner) < endOf(outer);
}

/** Its path from the main module's folder, so that it is the same in the page and under the command. */
function nameOfFile(folder: string, { path, displayPath }: Pick<SourceFile, "path" | "displayPath">): string {
  return path.startsWith(folder) ? path.slice(folder.length) : displayPath;
}

/** With a final `/`. The main module is the first to be read. */
function mainFolder({ compiler }: Runtime): string {
  const [{ path }] = compiler.sources.entries();
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** A file that is no module of the program is looked for beside the main one, and read so that reports can quote it. */
function idOfFile(runtime: Runtime, name: string): string | null {
  const { compiler, host } = runtime;
  const folder = mainFolder(runtime);
  const known = compiler.sources.entries().find((entry) => nameOfFile(folder, entry) === name);
  if (known) return known.moduleId;
  try {
    const path = folder + name;
    if (host.files.kind(path) !== "file") return null;
    const id = host.files.canonical(path);
    if (compiler.sources.fileOf(id)) return id;
    const bytes = host.files.read(id);
    if (bytes.length > MAX_SOURCE_BYTES) return null;
    compiler.sources.add(id, new SourceFile(id, host.displayPath(id), decodeSource(bytes)));
    return id;
  } catch (error) {
    if (error instanceof FileError) return null;
    throw error;
  }
}
