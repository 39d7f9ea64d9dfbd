import type { ConformanceCase } from "./cases";

/** What a run did, with the case's own files named by their paths within the case. */
export interface CaseResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

interface Place {
  readonly file: string;
  readonly line: number;
  /** As a `.err` file spells it: `at t.cv:7:11+4`. */
  readonly text: string;
}

const LOCATION = /File "([^"]+)", line (\d+), column (\d+), length (\d+)/g;
/** A syntax error may point at the token after the one that Converge 2.1 names. */
const SYNTAX_SLACK_LINES = 2;

/** The first way in which a result differs from the recorded one, or null if it conforms. */
export function findDifference(recorded: ConformanceCase, { status, stdout, stderr }: CaseResult): string | null {
  if (status !== recorded.status) return `want exit ${recorded.status}, got ${status}`;
  if (stdout !== recorded.stdout) return `output, ${firstDifference(recorded.stdout.split("\n"), stdout.split("\n"))}`;
  if (status === 0) return null;

  const details = (keyword: string): string[] => recorded.errorDetails.filter((line) => line.startsWith(`${keyword} `));
  const places = placesIn(stderr).filter(({ file }) => recorded.project.files.some(({ path }) => path === file));

  const [near] = details("near");
  if (near && !isNear(near, places.at(0))) {
    return `want an error ${near}, got one ${places.at(0)?.text ?? "with no location"}`;
  }
  const want = details("at");
  const got = places.map(({ text }) => text);
  if (want.length > 0 && got.join() !== want.join()) return `locations, ${firstDifference(want, got)}`;

  const message = details("says").at(0)?.slice("says ".length);
  return message && !stderr.includes(message) ? `the error should say: ${message}` : null;
}

function placesIn(stderr: string): Place[] {
  return [...stderr.matchAll(LOCATION)].map(([, file, line, column, length]) => ({
    file,
    line: Number(line),
    text: `at ${file}:${line}:${column}+${length}`,
  }));
}

function isNear(near: string, place: Place | undefined): boolean {
  const [file, line] = near.slice("near ".length).split(":");
  return place?.file === file && place.line >= Number(line) && place.line <= Number(line) + SYNTAX_SLACK_LINES;
}

function firstDifference(want: readonly string[], got: readonly string[]): string {
  const differing = want.findIndex((text, index) => text !== got[index]);
  const index = differing < 0 ? want.length : differing;
  return `line ${index + 1}: want ${JSON.stringify(want[index])}, got ${JSON.stringify(got[index])}`;
}
