/** A stretch of a module's source, in characters. */
export interface SrcInfo {
  readonly moduleId: string;
  readonly offset: number;
  readonly length: number;
}

/**
 * A list of src infos, linked from its last element backwards. Lists only grow at the end, and
 * every insertion extends the list of every node in a tree, so sharing the front keeps that cheap.
 */
export type SrcInfos = (SrcInfo & { readonly previous: SrcInfos }) | null;

export function srcAt(moduleId: string, offset: number, length: number): NonNullable<SrcInfos> {
  return { moduleId, offset, length, previous: null };
}

export function extendSrc(list: SrcInfos, extra: readonly SrcInfo[]): SrcInfos {
  let result = list;
  for (const { moduleId, offset, length } of extra) result = { moduleId, offset, length, previous: result };
  return result;
}

export function srcToArray(list: SrcInfos): SrcInfo[] {
  const infos: SrcInfo[] = [];
  for (let link = list; link; link = link.previous) infos.push(link);
  return infos.reverse();
}
