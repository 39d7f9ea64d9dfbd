// Splits the engine so that a language is one chunk, which needs no other but the one that all languages share.
// Left to itself, the bundler would cut a language into a piece for each part of it that loads later.

import { basename } from "node:path";

const LANGUAGE_ENTRY = /compiler-worker[\\/](?!source)(\w+)[\\/]language\.ts$/;

/**
 * @typedef {{ getModuleInfo(id: string): { importers: string[] } | null }} Graph
 * @param {string} id
 * @param {Graph} graph
 * @returns {string | null} The language whose `language.ts` loads this module at once, if the module is its own.
 */
export function languageChunk(id, graph) {
  const reached = new Set([id]);
  for (const each of reached) {
    const name = LANGUAGE_ENTRY.exec(each)?.[1];
    if (name && id.replaceAll("\\", "/").includes(`compiler-worker/${name}/`)) return `${name}-language`;
    for (const importer of graph.getModuleInfo(each)?.importers ?? []) reached.add(importer);
  }
  return null;
}

/**
 * The bundler puts its own helpers in a tiny chunk, which the browser would ask for only once a language had arrived.
 * This has the worker's entry point ask at once, to save that round trip.
 * @returns {import("vite").Plugin}
 */
export function fetchHelpersEarly() {
  return {
    name: "fetch-helpers-early",
    renderChunk(code, { isEntry }, _options, { chunks }) {
      const helpers = Object.values(chunks).find(({ name }) => name === "rolldown-runtime");
      if (!isEntry || !helpers) return null;
      return `import("./${basename(helpers.fileName)}").catch(() => {});\n${code}`;
    },
  };
}
