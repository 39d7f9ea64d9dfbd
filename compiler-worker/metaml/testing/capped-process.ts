import { answerTrials } from "../../testing/answer-trials";
import { lastReplyOf } from "./run-metaml";

const SHOWN = 200;

await answerTrials((text: string) => lastReplyOf(text).slice(0, SHOWN));
