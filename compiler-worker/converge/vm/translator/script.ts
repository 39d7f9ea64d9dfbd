/**
 * Makes a JavaScript function. Every value that it needs is handed in and named by a number, so the only text of a
 * program's that its source ever holds is a slot's name, as a string literal.
 */
export class Script {
  private readonly names = new Map<unknown, string>();

  /** The expression for a value. V8 treats it as a constant. */
  use(value: unknown): string {
    const name = this.names.get(value) ?? `$${this.names.size}`;
    this.names.set(value, name);
    return name;
  }

  /** Throws an `EvalError` where the host forbids this. */
  make<T>(body: string): T {
    const constants = [...this.names.values()].map((name, index) => `const ${name} = values[${index}];`).join("");
    // V8 shares what it learns between scripts of the same text, which would mix up one world's classes with another's.
    const distinction = `// ${Math.random()}`;
    return new Function("values", `"use strict"; ${constants}\n${body}\n${distinction}`)([...this.names.keys()]);
  }
}

export function property(key: string): string {
  return `[${JSON.stringify(key)}]`;
}

/** `a0`, `a1`… */
export function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}
