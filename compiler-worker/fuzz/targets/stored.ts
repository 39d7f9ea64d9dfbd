// Damaged links, zips and drafts. Each is refused in plain words, or opens as a project that can be saved again.

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { assembleProject } from "../../../src/share/archive/assemble";
import { MANIFEST } from "../../../src/share/archive/manifest";
import { unzip } from "../../../src/share/archive/unzip";
import { UploadError } from "../../../src/share/archive/upload";
import { zipProject } from "../../../src/share/archive/zip-project";
import { decodeDraft, encodeDraft } from "../../../src/share/drafts/format";
import { pack } from "../../../src/share/format/packing";
import { decodePermalink, encodePermalink } from "../../../src/share/format/permalink";
import { parseLink } from "../../../src/share/links";
import { refusalOf } from "../../../src/share/refusals";
import type { Project } from "../../api";
import type { Dice } from "../../testing/dice";
import { mutate } from "../mutate";
import { checkRun, checkWording } from "../pipeline";
import { several, type Target, Violation } from "../target";

const ODD_PATHS = [
  "",
  "a",
  "a/b.cv",
  "main.cv",
  "main.cv/a",
  "../a.cv",
  "/a.cv",
  "MAIN.CV",
  "__proto__",
  "\ud800.cv",
  MANIFEST,
];
const ODD_VALUES: readonly unknown[] = [null, true, -1, 2, 1.5, 1e300, [], [null], {}, { toString: 1 }, ...ODD_PATHS];
const FRAGMENTS = ["%", "%25", "%ff", "#", "=", "v2", "code", "-", "_", " ", ").", "{", "]", '"', "\\"];
const VIEW = { panes: ["itree"], file: "main.cv", selection: { file: "main.cv", start: 0, end: 1 }, step: 1 };
/** A zip holds dates, and an input must be the same whenever it is made. */
const ZIP_OPTIONS = { mtime: new Date(2000, 0) };

export function links(projects: readonly Project[]): Target<null> {
  return {
    generate(dice) {
      const project = dice.pick(projects);
      if (dice.oneIn(2)) {
        return {
          text: `#v1=${pack(strToU8(damagedJson(dice, { ...project, options: {}, view: VIEW })))}`,
          setting: null,
        };
      }
      const code = `#code=${encodeURIComponent(project.files[0].text)}`;
      const link = dice.oneIn(4) ? dice.pick([code, "#example=hello"]) : encodePermalink({ project, view: VIEW });
      return { text: damagedText(dice, link), setting: null };
    },
    check({ text }) {
      const link = parseLink(text);
      if (link.kind !== "permalink") return link.kind;
      const decoded = decodePermalink(link.payload);
      if (decoded.kind === "opened") checkOpened(decoded.project);
      else checkWording(refusalOf(decoded), "");
      return decoded.kind;
    },
  };
}

export function drafts(projects: readonly Project[]): Target<null> {
  return {
    generate(dice) {
      const project = dice.pick(projects);
      const text = encodeDraft({ savedAt: 1, project, activeFile: project.main, example: null, name: "a" });
      return { text: dice.oneIn(3) ? damagedText(dice, text) : damagedJson(dice, JSON.parse(text)), setting: null };
    },
    check({ text }) {
      const draft = decodeDraft(text);
      if (typeof draft === "string") return draft;
      checkOpened(draft.project);
      return "opened";
    },
  };
}

/** The text is the zip's bytes in hexadecimal. */
export function zips(projects: readonly Project[]): Target<null> {
  return {
    generate(dice) {
      const entries = unzipSync(zipProject({ ...dice.pick(projects), input: "a" }));
      if (dice.oneIn(3)) entries[MANIFEST] = strToU8(damagedJson(dice, JSON.parse(strFromU8(entries[MANIFEST]))));
      if (dice.oneIn(3)) entries[dice.pick(["a", "a/b.cv", "main.cv/a", "../a.cv", "MAIN.CV"])] = strToU8("x := 1");
      const bytes = Array.from(zipSync(entries, { ...ZIP_OPTIONS, level: dice.pick([0, 6] as const) }));
      // The directory, where most of the structure is, comes last.
      const place = (): number => bytes.length - 1 - dice.below(dice.oneIn(2) ? 150 : bytes.length);
      for (const at of several(dice, 3, place))
        bytes.splice(at, 1, ...(dice.oneIn(8) ? [] : [dice.pick([0, 255, dice.below(256)])]));
      return { text: bytes.map((byte) => byte.toString(16)).join(" "), setting: null };
    },
    check({ text }) {
      try {
        const bytes = Uint8Array.from(text.split(" "), (digits) => Number.parseInt(digits, 16));
        const { project, skipped } = assembleProject(unzip(bytes));
        for (const { reason } of skipped) checkWording(reason, "");
        checkOpened(project);
        return "opened";
      } catch (thrown) {
        if (!(thrown instanceof UploadError)) throw thrown;
        checkWording(thrown.message, "");
        return "refused";
      }
    },
  };
}

/** Most damage that is let through leaves the project as it was. */
const FOUND_FIT = new Set<string>();

function checkOpened(project: Project): void {
  const key = JSON.stringify(project);
  if (FOUND_FIT.has(key)) return;
  const again = decodePermalink(encodePermalink({ project, view: {} }).slice("#v1=".length));
  if (again.kind !== "opened" || again.project.files.length !== project.files.length) {
    throw new Violation("A project that opened cannot be shared.");
  }
  checkRun(project);
  FOUND_FIT.add(key);
}

function damagedText(dice: Dice, text: string): string {
  if (dice.oneIn(4)) return text.slice(0, dice.below(text.length));
  return mutate(dice, text, { donors: [text], fragments: FRAGMENTS, operands: FRAGMENTS });
}

function damagedJson(dice: Dice, data: unknown): string {
  const damage = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null || dice.oneIn(10)) return dice.pick([undefined, ...ODD_VALUES]);
    if (Array.isArray(value)) {
      return value.toSpliced(dice.below(value.length), dice.below(2), damage(dice.pick(value)));
    }
    const key = dice.pick([...Object.keys(value), dice.pick(["__proto__", "language", "input", "options"])]);
    return { ...value, [key]: damage(Object.getOwnPropertyDescriptor(value, key)?.value) };
  };
  return JSON.stringify(dice.oneIn(3) ? damage(damage(data)) : damage(data)) ?? "";
}
