/**
 * Takes the measures in turn, so that a change in the machine's speed touches them all, and gives the median of each.
 * @param {number} rounds
 * @param {(() => number | Promise<number>)[]} measures
 */
export async function alternate(rounds, ...measures) {
  /** @type {number[][]} */
  const samples = measures.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) samples[index].push(await measure());
  }
  return samples.map(median);
}

/** @param {number[]} values */
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** @param {number[]} values */
function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * @param {string} title
 * @param {string} measured
 * @param {string} against
 */
export function printHeading(title, measured, against) {
  console.log(`\n${title}`);
  printCells("", measured, against, "ratio", "at most");
}

/**
 * Prints two figures and their ratio, and returns the ratio.
 * @param {string} name
 * @param {number[]} pair
 * @param {number} [target]
 */
export function printRatio(name, [measured, against], target) {
  const ratio = measured / against;
  printCells(name, measured.toFixed(1), against.toFixed(1), ...verdict(ratio, target));
  return ratio;
}

/**
 * @param {number[]} ratios
 * @param {number} [target]
 */
export function printMean(ratios, target) {
  printCells("geometric mean", "", "", ...verdict(geometricMean(ratios), target));
}

/**
 * @param {number} ratio
 * @param {number} [target]
 */
function verdict(ratio, target) {
  const shown = ratio.toFixed(ratio < 0.5 ? 3 : 2);
  return target === undefined ? [shown] : [shown, String(target), ratio <= target ? "met" : "MISSED"];
}

/** @type {(name: string, ...cells: string[]) => void} */
function printCells(name, ...cells) {
  console.log(`  ${name.padEnd(16)}${cells.map((cell) => cell.padStart(11)).join("")}`);
}
