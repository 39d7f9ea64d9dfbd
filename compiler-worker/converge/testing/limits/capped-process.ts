import { answerTrials } from "../../../testing/answer-trials";
import { attempt, type Trial } from "./trial";

await answerTrials((trial: Trial) => attempt(trial).catch((error: Error) => `${error.stack}`));
