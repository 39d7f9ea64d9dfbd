import { readFileSync } from "node:fs";

/** The inside of a capped process. Each ending is printed as it comes, so that a crash can be put down to its trial. */
export async function answerTrials<Trial>(attempt: (trial: Trial) => string | Promise<string>): Promise<void> {
  const trials: Record<string, Trial> = JSON.parse(readFileSync(0, "utf8"));
  for (const [name, trial] of Object.entries(trials)) console.log(JSON.stringify([name, await attempt(trial)]));
}
