import type { LanguageOptions } from "../../compiler-worker/api";
import { reopen } from "../share/address";
import { openBlank, openDraft } from "../share/drafts/drafts";
import { listDrafts } from "../share/drafts/shelf";
import { setNotice } from "../state/notice";
import { type ProjectState, setOptions, useProject } from "../state/project";
import { dialectOf, profileOf, starterOf } from "./index";
import type { Dialect, Profile } from "./profile";

/** What each language last showed, which need not be a draft: an example or a link comes back too. */
const lastShown = new Map<Profile, ProjectState>();
useProject.subscribe((state) => lastShown.set(profileOf(state.project), state));

/** Another dialect of the same language keeps the text. Another language opens its latest work, or else its starter. */
export function chooseDialect(profile: Profile, dialect: Dialect): void {
  const { project } = useProject.getState();
  if (dialect === dialectOf(project)) return;
  if (profile === profileOf(project)) setOptions(inDialect(project.options, dialect));
  else openLatestIn(profile, dialect);
}

function inDialect(options: LanguageOptions | undefined, dialect: Dialect): LanguageOptions {
  return { ...options, dialect: dialect.options.dialect };
}

function openLatestIn(profile: Profile, dialect: Dialect): void {
  setNotice(null);
  const last = lastShown.get(profile);
  const latest = listDrafts().find(({ draft }) => typeof draft !== "string" && dialectOf(draft.project) === dialect);
  if (last && dialectOf(last.project) === dialect) reopen(last);
  else if (latest) openDraft(latest);
  else openBlank(starterOf({ language: profile.name, options: dialect.options }));
}
