import type { OriginSpan } from "../../api";
import { CompileError } from "../../source/compile-error";
import type { SourceFile } from "../../source/source-file";
import type { SrcInfo } from "../../source/src-info";
import type { Node } from "../itree/nodes";
import { walk } from "../itree/traverse";
import { parseModule, type Syntax } from "../syntax/parse";

type Role = OriginSpan["role"];

const MAY_HAVE_META_FORMS = /\$|\[d?\s*[|<]/;

/** Where a file's quotes, insertions, splices and DSL texts are, found from its text alone. */
export class OriginRoles {
  /** How many quotes each character is in. */
  private readonly levels: Uint16Array;
  private readonly inDslText: Uint8Array;
  /** The length and role of the insertion or splice that starts at an offset. */
  private readonly holes = new Map<number, readonly [length: number, role: Role]>();

  constructor(file: SourceFile, syntax?: Syntax) {
    const tree = MAY_HAVE_META_FORMS.test(file.text) ? parsed(file, syntax) : null;
    this.levels = new Uint16Array(tree ? file.length : 0);
    this.inDslText = new Uint8Array(this.levels.length);
    if (!tree) return;
    walk(tree, (node) => {
      if (node.src) this.note(node, node.src);
      return true;
    });
  }

  /** A node's first src info is where it was written, even if that is all one splice or insertion. */
  roleOf({ offset, length }: SrcInfo, isFirst: boolean): Role {
    const hole = isFirst ? undefined : this.holes.get(offset);
    if (hole?.[0] === length) return hole[1];
    if (this.inDslText[offset]) return "DSL";
    return this.levels[offset] > 0 ? "quote" : undefined;
  }

  private note(node: Node, { offset, length }: SrcInfo): void {
    const level = this.levels[offset];
    const setInside = (inner: number, from = offset + 1): unknown => this.levels.fill(inner, from, offset + length);
    if (node.kind === "IQuasi_Quotes") {
      const extra = node.extra_src_infos?.src;
      setInside(level + 1, extra?.previous === null ? extra.offset + extra.length : undefined);
    } else if (node.kind === "ISplice") {
      setInside(0);
      const text = node.dsl?.src;
      if (text) this.inDslText.fill(1, text.offset, text.offset + text.length);
      this.holes.set(offset, [length, "splice"]);
    } else if (node.kind === "IInsert" || node.kind === "IDynamic_Var") {
      setInside(Math.max(level - 1, 0));
      this.holes.set(offset, [length, "insertion"]);
    }
  }
}

function parsed(file: SourceFile, syntax?: Syntax): Node | null {
  try {
    return parseModule(file, "", "", undefined, syntax).tree;
  } catch (error) {
    if (error instanceof CompileError) return null;
    throw error;
  }
}
