import type { Project } from "../../../compiler-worker/api";

/** The shell command that runs a project once it is unpacked. Each option is the flag of the same name. */
export function commandFor({ main, options = {} }: Project): string {
  const flags = Object.entries(options).map(([name, value]) => (value === true ? `--${name}` : `--${name} ${value}`));
  const path = main.startsWith("-") ? `./${main}` : main;
  const word = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  return ["converge run", ...flags, word].join(" ");
}
