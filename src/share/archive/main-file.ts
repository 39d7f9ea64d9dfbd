import type { ProjectFile } from "../../../compiler-worker/api";
import { profileOfPath } from "../../languages";

/** The likeliest file to run, or undefined if none is in any language. Each sign outweighs all those after it. */
export function chooseMainFile(files: readonly ProjectFile[]): string | undefined {
  const sources = files.filter(({ path }) => profileOfPath(path));
  const imported = new Set(
    sources.flatMap(({ text }) => text.match(/^[ \t]*import\b.*/gm) ?? []).flatMap((line) => line.split(/\W+/)),
  );
  const ranked = sources.map(({ path, text }) => {
    const module = path.slice(path.lastIndexOf("/") + 1, path.lastIndexOf("."));
    const signs = [
      Number(definesMain(text)),
      Number(module.toLowerCase() === "main"),
      Number(!imported.has(module)),
      -path.split("/").length,
    ];
    return { path, signs };
  });
  ranked.sort((a, b) => b.signs.map((sign, index) => sign - a.signs[index]).find((lead) => lead !== 0) ?? 0);
  return ranked[0]?.path;
}

/** A whole program may be indented, so the top level is that of its first line of code. */
function definesMain(text: string): boolean {
  const margin = /^([ \t]*)(?!\/\/|#!)\S/m.exec(text)?.[1] ?? "";
  return new RegExp(`^${margin}func\\s+main\\s*\\(`, "m").test(text);
}
