// Long programs to type in. Each ends inside `main`, where a further line may follow.

export const LINES = 4000;

const MACROS = `func power(n, x):
    if n == 0:
        return [| 1 |]
    return [| $c{x} * $c{power(n - 1, x)} |]

func clamp(value, high):
    return [| ((result := $c{value}) < \${CEI::lift(high)} & result) | \${CEI::lift(high)} |]
`;

/** @returns {string} */
export function plainProgram() {
  return longProgram("import Sys\n", (index) => [`x * x + ${index}`, `total + limit % ${index + 2}`]);
}

/** Two splices in every twelve lines. @returns {string} */
export function splicedProgram() {
  return longProgram(`import CEI, Sys\n\n${MACROS}`, (index) => [
    `$c<power(${2 + (index % 4)}, [| &x |])>`,
    `$c<clamp([| &total + &limit |], ${index})>`,
  ]);
}

/**
 * @param {string} head
 * @param {(index: number) => [string, string]} expressions
 * @returns {string}
 */
function longProgram(head, expressions) {
  const lines = head.split("\n");
  for (let index = 0; lines.length < LINES - 3; index++) {
    const [term, result] = expressions(index);
    lines.push(
      `func tally_${index}(items, limit := ${index}):`,
      "    total := 0",
      '    seen := Dict{"first" : items[0], "count" : items.len()}',
      "    for x := items.iter():",
      '        if x % 2 == 0 & x < seen["count"] + limit:',
      `            total += ${term}`,
      "        elif x > 100:",
      '            Sys::println("too large: ", x.to_str())',
      "        else:",
      "            total -= [x, limit, total][x % 3]",
      `    return ${result}`,
      "",
    );
  }
  return [...lines, "func main():", "    Sys::println(tally_7([1, 2, 3, 4]))", "    "].join("\n");
}
