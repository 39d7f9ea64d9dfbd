// Targets that start from real programs, in any language.

import type { LanguageServices, Project, Span } from "../../api";
import { filesOf, type Place, withText } from "../corpus";
import { type Material, mutate } from "../mutate";
import { scattered, type Target, Violation } from "../target";

export interface Language extends Omit<Material, "donors"> {
  /** As a target's `check`. */
  check(project: Project): string;
  readonly services?: Partial<LanguageServices>;
}

export function mutatedPrograms(language: Language, projects: readonly Project[]): Target<Place> {
  const files = filesOf(projects);
  const material = { ...language, donors: files.map(({ text }) => text) };
  return {
    generate(dice) {
      const { text, path, project } = dice.pick(files);
      return { text: mutate(dice, text, material), setting: { path, project } };
    },
    check: ({ text, setting }) => checkAsEdited(language, setting, text, text.length >> 1),
  };
}

/** What typing each file from its start produces. */
export function prefixes(language: Language, projects: readonly Project[]): Target<Place> {
  const files = filesOf(projects);
  const size = files.reduce((sum, { text }) => sum + text.length + 1, 0);
  return {
    size,
    generate(_dice, index) {
      // Few prefixes are programs, so the list starts at one that is: the whole of the first file.
      let length = (files[0].text.length + scattered(index, size)) % size;
      let file = 0;
      while (length > files[file].text.length) length -= files[file++].text.length + 1;
      const { text, path, project } = files[file];
      return { text: text.slice(0, length), setting: { path, project } };
    },
    check: ({ text, setting }) => checkAsEdited(language, setting, text, text.length),
  };
}

function checkAsEdited({ check, services }: Language, place: Place, text: string, cursor: number): string {
  const project = withText(place, text);
  if (services) consult(services, project, place.path, cursor);
  return check(project);
}

function consult(services: Partial<LanguageServices>, project: Project, path: string, cursor: number): void {
  services.complete?.(project, path, cursor);
  const renamed = services.rename?.(project, path, cursor, "renamed");
  const places = services.placesToRename?.(project, path, cursor);
  const spans = [
    services.hover?.(project, path, cursor)?.span,
    services.definition?.(project, path, cursor),
    ...(services.traps?.(project, path) ?? []).map(({ span }) => span),
    ...[renamed, places].flatMap((answer) => (!answer || "refusal" in answer ? [] : answer)),
  ];
  const stray = spans.find((span) => span && !isInside(project, span));
  if (stray) throw new Violation(`A service gave a span outside its file.\n${JSON.stringify(stray)}`);
}

function isInside({ files }: Project, { file, start, end }: Span): boolean {
  return start >= 0 && start <= end && end <= (files.find(({ path }) => path === file)?.text.length ?? -1);
}
