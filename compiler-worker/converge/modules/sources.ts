import type { Location, OriginSpan, Span } from "../../api";
import { MAX_SOURCE_FILES, MAX_SOURCE_LENGTH } from "../../source/limits";
import { SourceFile } from "../../source/source-file";
import { type SrcInfo, type SrcInfos, srcToArray } from "../../source/src-info";
import { sourceTooLong, tooManySourceFiles } from "../diagnostics/limits";
import { MAX_REPEATED_ORIGINS } from "../limits";
import type { Syntax } from "../syntax/parse";
import { isLibraryFile } from "./finder";
import { OriginRoles } from "./origin-roles";

export interface SourceEntry {
  readonly moduleId: string;
  readonly path: string;
  readonly displayPath: string;
  readonly text: string;
}

/** The text of every module read so far. Programs can make up src infos, so those of no known module are left out. */
export class Sources {
  private readonly files = new Map<string, SourceFile>();
  private readonly roles = new Map<SourceFile, OriginRoles>();
  private ownFileCount = 0;

  /** `syntax` is that of all but the library's files. */
  constructor(
    entries: readonly SourceEntry[] = [],
    private readonly syntax?: Syntax,
  ) {
    for (const { moduleId, path, displayPath, text } of entries)
      this.add(moduleId, new SourceFile(path, displayPath, text));
  }

  /** Plain data that the constructor takes back. */
  entries(): SourceEntry[] {
    return Array.from(this.files, ([moduleId, { path, displayPath, text }]) => ({ moduleId, path, displayPath, text }));
  }

  /** Every text that is compiled comes this way, so the limits on them are kept here. */
  add(moduleId: string, file: SourceFile): void {
    if (file.text.length > MAX_SOURCE_LENGTH) throw sourceTooLong(file.displayPath);
    // Only a file of the program's own has its path for an id.
    const isNewFile = moduleId === file.path && !this.files.has(moduleId);
    if (isNewFile && ++this.ownFileCount > MAX_SOURCE_FILES) throw tooManySourceFiles();
    this.files.set(moduleId, file);
  }

  fileOf(moduleId: string): SourceFile | undefined {
    return this.files.get(moduleId);
  }

  spans(src: SrcInfos): Span[] {
    return srcToArray(src).flatMap(
      ({ moduleId, offset, length }) => this.files.get(moduleId)?.span(offset, length) ?? [],
    );
  }

  /** The spans, each with the part that it played in making a node. */
  origins(src: SrcInfos): OriginSpan[] {
    return abridged(srcToArray(src)).flatMap((info, index) => {
      const file = this.files.get(info.moduleId);
      if (!file) return [];
      const span = file.span(info.offset, info.length);
      const role = this.rolesIn(file).roleOf(info, index === 0);
      return role ? { ...span, role } : span;
    });
  }

  locations(src: SrcInfos): Location[] {
    return srcToArray(src).flatMap(
      ({ moduleId, offset, length }) => this.files.get(moduleId)?.locate(offset, length) ?? [],
    );
  }

  /** For a hint: `'$<f()>' on line 4 of main.cv`. */
  describe(src: SrcInfos): string | null {
    const [first] = srcToArray(src);
    const file = first && this.files.get(first.moduleId);
    if (!file) return null;
    const text = file.excerpt(first.offset, first.length);
    const [start] = text.split("\n");
    const shown = start.length < text.length || start.length > 50 ? `${start.slice(0, 50)}…` : text;
    const name = file.displayPath.slice(file.displayPath.lastIndexOf("/") + 1);
    return `'${shown}' on line ${file.locate(first.offset, 0).line} of ${name}`;
  }

  private rolesIn(file: SourceFile): OriginRoles {
    const roles = this.roles.get(file) ?? new OriginRoles(file, isLibraryFile(file.path) ? undefined : this.syntax);
    this.roles.set(file, roles);
    return roles;
  }
}

/** A tree that grew by a thousand insertions has as many src infos on each node, nearly all the same. */
function abridged(infos: readonly SrcInfo[]): readonly SrcInfo[] {
  if (infos.length <= MAX_REPEATED_ORIGINS) return infos;
  const seen = new Map<number, SrcInfo>();
  return infos.filter((info) => {
    const earlier = seen.get(info.offset);
    if (earlier?.length === info.length && earlier.moduleId === info.moduleId) return false;
    seen.set(info.offset, info);
    return true;
  });
}
