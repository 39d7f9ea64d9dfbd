const DEPTH = 100_000;

/** Each way to recurse, as definitions and an expression that goes 100,000 calls deep and counts them. */
const WAYS: Readonly<Record<string, readonly [definitions: string, expression: string]>> = {
  calls: ["func down(n):\n  n > 0 | return 0\n  return down(n - 1) + 1", `down(${DEPTH})`],
  apply: ["func down(n, *rest):\n  n > 0 | return 0\n  return down.apply([n - 1, n]) + 1", `down(${DEPTH})`],
  new: [
    "class Link:\n  func init(self, n):\n    self.depth := (n > 0 & Link.new(n - 1).depth + 1 | 0)",
    `Link.new(${DEPTH}).depth`,
  ],
  operators: [
    `class Down:
  func +(self, n):
    return n > 0 & (self < n - 1) + 1 | 0
  func <(self, n):
    return n > 0 & self[n - 1] + 1 | 0
  func get(self, n):
    return n > 0 & self * (n - 1) + 1 | 0
  func *(self, n):
    return n > 0 & (self + (n - 1)) + 1 | 0`,
    `Down.new() + ${DEPTH}`,
  ],
  generators: [
    `func down(n):
  if n == 0:
    for yield (-2 | -1 | 0)
  else:
    for yield down(n - 1) + 1
  fail
func last():
  for depth := down(${DEPTH})
  return depth`,
    "last()",
  ],
  exceptions: [
    `func down(n):
  n == 0 & raise Exceptions::User_Exception.new("bottom")
  return down(n - 1)
func caught():
  try:
    down(${DEPTH})
  catch Exceptions::User_Exception into e:
    calls := -3
    for e.iter_call_chain() & calls += 1
    return calls`,
    "caught()",
  ],
};

/** Each goes down twice, so that the default mode makes the second descent with hot code. */
export const DEEP_PROGRAMS: readonly { readonly way: string; readonly text: string; readonly output: string }[] =
  Object.entries(WAYS).map(([way, [definitions, expression]]) => ({
    way,
    text: `import Exceptions, Sys\n${definitions}\nfunc main():\n${`  Sys::println(${expression})\n`.repeat(2)}`,
    output: `${DEPTH}\n`.repeat(2),
  }));
