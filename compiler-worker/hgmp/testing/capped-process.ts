import { answerTrials } from "../../testing/answer-trials";
import { outputOf } from "./run-hgmp";

const SHOWN = 200;

await answerTrials(({ text, typed }: { text: string; typed?: boolean }) => outputOf(text, { typed }).slice(0, SHOWN));
