// A query of their own keeps these copies apart from the files that load singly, so that they arrive in one request.
const FILES = import.meta.glob<string>("./*/**/*", { query: "?raw&search", import: "default", eager: true });

/** All the source text of each example, by name. */
export const SOURCE_TEXTS: ReadonlyMap<string, string> = Object.entries(FILES).reduce((texts, [path, text]) => {
  const name = path.split("/")[1];
  return texts.set(name, `${texts.get(name) ?? ""}${text}\n`);
}, new Map<string, string>());
