import type { NativeModuleSpec } from "../runtime/native-module";

/** A module written in TypeScript, or the source of one written in Converge. */
export type LibraryModule = NativeModuleSpec | string;

/**
 * Every library module, by its id, which is its full import path. A name with no `::` is a built-in
 * module. Packages are implied: `Stdlib::XML::Nodes` makes `Stdlib` and `Stdlib::XML`.
 */
export const LIBRARY: ReadonlyMap<string, LibraryModule> = new Map<string, LibraryModule>([]);
