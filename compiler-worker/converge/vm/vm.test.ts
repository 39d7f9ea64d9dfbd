import { describe, expect, test } from "vitest";
import { runMain, runSource, transcript } from "../testing/run-source";

describe("recursion 100,000 deep", () => {
  test.each([
    ["functions", "func f(n):\n    return (n == 0 & 0) | 1 + f(n - 1)", "f(100000)"],
    [
      "new",
      "class C:\n    func init(self, n):\n        self.n := ((n == 0 & 0) | 1 + C.new(n - 1).n)",
      "C.new(100000).n",
    ],
    [
      "operators",
      "class C:\n    func +(self, n):\n        return (n == 0 & 0) | 1 + (self + (n - 1))",
      "C.new() + 100000",
    ],
    ["apply", "func f(n):\n    return (n == 0 & 0) | 1 + f.apply([n - 1])", "f(100000)"],
    ["generators", "func g(n):\n    n == 0 & return 0\n    for yield g(n - 1) + 1", "g(100000)"],
  ])("through %s", (_, definitions, expression) => {
    expect(transcript(runMain(`Sys::println(${expression})`, definitions))).toBe("100000\n");
  });
});

describe("runaway recursion can be caught", () => {
  test.each([
    ["in a function", "func f():\n    f()", "f()"],
    ["in a list that holds itself", "l := []", "l.append(l) & l.to_str()"],
    ["through built-in code", "class C:\n    func to_str(self):\n        return [self].to_str()", "C.new().to_str()"],
  ])("%s", (_, definitions, statement) => {
    const source = `try:\n    ${statement}\ncatch Exceptions::VM_Exception into e:\n    Sys::println(e.msg)`;
    expect(transcript(runMain(source, definitions))).toBe("Stack overflow.\n");
  });
});

describe("endings", () => {
  test("exit's status is taken modulo 256", () => {
    expect([runMain("Sys::exit(-1)").status, runMain("Sys::exit()").status]).toEqual([255, 0]);
  });

  test("an exception whose to_str raises is named by its class", () => {
    const silent = "class Silent(Exceptions::Exception):\n    func init(self):\n        pass";
    expect(transcript(runMain("raise Silent.new()", silent))).toBe("Silent");
  });

  test("an init that fails raises in the caller of new", () => {
    const { outcome } = runMain("C.new()", "class C:\n    func init(self):\n        fail");
    expect(outcome.traceback.frames.map(({ name }) => name)).toEqual(["main"]);
    expect(outcome.traceback.message).toContain("attempting to return fail");
  });

  test("a resumed generator's caller is located at the call", () => {
    const { outcome } = runMain("for x := g() & x > 5", "func g():\n    yield 1\n    [][0]");
    expect(outcome.traceback.frames[0].locations[0]).toMatchObject({ column: 13, length: 3 });
  });
});

describe("modules", () => {
  test("imports may form a cycle", () => {
    const files = {
      "main.cv": "import Sys, A\nfunc main():\n    Sys::println(A::B::A::x)",
      "A.cv": "import B\nx := 3",
      "B.cv": "import A",
    };
    expect(transcript(runSource(files))).toBe("3\n");
  });

  test("a package's entry runs when first looked up, and one never named is not compiled", () => {
    const files = {
      "main.cv": "import Sys, P\nfunc main():\n    Sys::print(1)\n    Sys::print(P::M::x)",
      "P/M.cv": "import Sys\nx := Sys::print(2) & 3",
      "P/Broken.cv": "?",
    };
    expect(transcript(runSource(files))).toBe("123");
  });

  test("a body that raised runs afresh", () => {
    const load = "    try:\n        import A\n    catch Exceptions::Exception:\n        pass\n";
    const files = {
      "main.cv": `import Exceptions\nfunc load():\n${load}func main():\n    load()\n    load()`,
      "A.cv": "import Sys\n_ := Sys::print('a')\n_ := [][0]",
    };
    expect(transcript(runSource(files))).toBe("aa");
  });

  test("the names left after a file are not checked against it", () => {
    const files = { "main.cv": "import Sys, M::N\nfunc main():\n    N::println(1)", "M.cv": "import Sys as N" };
    expect(transcript(runSource(files))).toBe("1\n");
  });
});

describe("Ints past 2^53", () => {
  test.each([
    ["9007199254740993", "9007199254740993"],
    ["9223372036854775807 - 1", "9223372036854775806"],
    ["9223372036854775807 + 1", "-9223372036854775808"],
    ["3.pow(39)", "4052555153018976267"],
    ["2147483647 * 1103515245", "2369780942852698624"],
  ])("%s", (expression, text) => {
    expect(transcript(runMain(`Sys::print(${expression})`))).toBe(text);
  });
});
