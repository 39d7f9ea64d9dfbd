// A Vite plugin that leaves out parts of Monaco which its core imports, but which the playground never turns on.

import { basename } from "node:path";

/** Each of these modules is wanted only for the class of the same name. */
const UNUSED =
  /monaco-editor\/.*\/(diffEditorWidget|multiDiffEditorWidget|viewGpuContext|viewLinesGpu|rulersGpu|treeSitterSyntaxTokenBackend)\.js$/;

/** The four algorithms that compare texts line by line. Only a diff editor asks for one. */
const DIFF_ALGORITHMS = /monaco-editor\/.*\/linesDiffComputers\.js$/;

/** A table of characters that look alike, in the editor and again in its worker. Only the Unicode highlighter reads it. */
const LOOKALIKES = /(?<=ambiguousCharacterData = new Lazy\(\(\) => \{[^}]*?JSON\.parse\()'.*'/;

/** @returns {import("vite").Plugin} */
export function trimMonaco() {
  return {
    name: "trim-monaco",
    apply: "build",
    enforce: "pre",
    load: {
      filter: { id: [UNUSED, DIFF_ALGORITHMS] },
      handler(id) {
        if (DIFF_ALGORITHMS.test(id)) return "export const linesDiffComputers = {};";
        const name = basename(id, ".js").replace(/^./, (initial) => initial.toUpperCase());
        return `export class ${name} { constructor() { throw new Error("${name} is left out of this build."); } }`;
      },
    },
    transform: {
      filter: { id: /monaco-editor\/.*\/common\/strings\.js$/ },
      handler: (code) => ({ code: code.replace(LOOKALIKES, `'{"_common":[],"_default":[]}'`), map: null }),
    },
  };
}
