// A Vite plugin that cuts the two fonts down to what the page can show.
// It does so before Vite reads them, so that the hash in a font's name is that of what is served.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { normalizePath } from "vite";

const require = createRequire(import.meta.url);
/** @type {(font: Buffer, text: string, options: object) => Promise<Buffer>} */
const subsetFont = require("subset-font");

const FONT_URL = /url\(["']?([^"')]*(?:jetbrains-mono|codicon)[^"')]*\.(?:woff2|ttf))["']?\)/;
const EDITOR = "src/editor/editor.ts";
/** Latin-1, punctuation, arrows and operators. Other characters come from the system's fonts. */
const TEXT_RANGES = [
  [0x20, 0xff],
  [0x2000, 0x2215],
];
/** Most of the text font is ligatures, which the page turns off because they disguise operators such as `[|`. */
const TEXT_OPTIONS = { targetFormat: "woff2", noLayoutClosure: true, variationAxes: { wght: { min: 400, max: 700 } } };

/** @returns {import("vite").Plugin} */
export function subsetFonts() {
  let folder = "";
  return {
    name: "subset-fonts",
    apply: "build",
    enforce: "pre",
    buildStart() {
      folder = mkdtempSync(join(tmpdir(), "converge-fonts-"));
    },
    buildEnd: () => rmSync(folder, { recursive: true, force: true }),
    transform: {
      filter: { id: /\.css$/, code: FONT_URL },
      async handler(css, id) {
        const [, url = ""] = FONT_URL.exec(css) ?? [];
        const font = readFileSync(url.startsWith("@") ? require.resolve(url) : resolve(dirname(id), url));
        const subset = url.endsWith(".ttf")
          ? await subsetFont(font, iconsNamedIn(textReachedFrom(resolve(EDITOR))), { targetFormat: "sfnt" })
          : await subsetFont(font, textCharacters(), TEXT_OPTIONS);
        const path = normalizePath(join(folder, basename(url)));
        writeFileSync(path, subset);
        return { code: css.replace(FONT_URL, () => `url("${path}")`), map: null };
      },
    },
  };
}

/** @returns {string} */
function textCharacters() {
  return TEXT_RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  ).join("");
}

/**
 * The text of a module, and of all of Monaco's and the editor's that it imports, directly or not.
 * @param {string} entry
 * @returns {string}
 */
function textReachedFrom(entry) {
  const paths = new Set([entry]);
  const texts = [];
  for (const path of paths) {
    const text = readFileSync(path, "utf8");
    texts.push(text);
    for (const [, name] of text.matchAll(/^(?:import|export|\})(?:.* from)? ["']([^"'?]+)["'];$/gm)) {
      if (name.startsWith("monaco-editor")) paths.add(require.resolve(name));
      else if (/^\..*\.(js|css)$/.test(name)) paths.add(resolve(dirname(path), name));
      else if (name.startsWith("./")) for (const found of sourceFile(resolve(dirname(path), name))) paths.add(found);
    }
  }
  return texts.join("\n");
}

/**
 * @param {string} stem
 * @returns {string[]}
 */
function sourceFile(stem) {
  return [`${stem}.ts`, `${stem}.tsx`].filter(existsSync);
}

/**
 * The characters of the Monaco icons that this code names.
 * @param {string} code
 * @returns {string}
 */
function iconsNamedIn(code) {
  const named = new Set([...code.matchAll(/(?:Codicon\.|codicon-|\$\()([\w-]+)/g)].map(([, name]) => name));
  const icons = [...code.matchAll(/(\w+): register\('([\w-]+)', (?:(0x\w+)|'([\w-]+)')\)/g)];
  if (icons.length === 0) throw new Error("Monaco's table of icons was not found");
  const isNamed = (/** @type {RegExpExecArray} */ [, key, id]) => named.has(key) || named.has(id);
  for (const icon of icons) if (isNamed(icon) && icon[4]) named.add(icon[4]);
  return icons.map((icon) => (isNamed(icon) && icon[3] ? String.fromCodePoint(Number(icon[3])) : "")).join("");
}
