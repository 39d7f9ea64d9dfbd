// MetaML and Poly/ML lay their replies out differently. This brings both to one form.

const VALUE_REPLY = /^val (\S+) = (.*)$/;
const OTHER_REPLY = /^(datatype|and|con|type|eqtype|exception|infixr?|nonfix) /;
const TOKEN = /"(?:\\.|[^\\"])*"|->|[\w'~]+(?:\.\w[\w~]*)?|\S/g;

/** A line for each value, with its type, and for each line that is no reply. */
export function comparableLines(output: string): string[] {
  const lines = output.replace(/\n +/g, " ").trimEnd().split("\n");
  return lines.filter((line) => !OTHER_REPLY.test(line)).map(comparable);
}

function comparable(line: string): string {
  const reply = VALUE_REPLY.exec(line);
  if (!reply) return line;
  const tokens: string[] = reply[2].match(TOKEN) ?? [];
  const colon = tokens.indexOf(":");
  return `val ${reply[1]} = ${tokens.slice(0, colon).join(" ")} : ${comparableType(tokens.slice(colon + 1))}`;
}

/** Brackets every tuple and function and nothing else, and numbers the variables in order of appearance. */
function comparableType(tokens: string[]): string {
  // MetaML lists the variables first, as in `['a,'b]. 'a -> 'b`.
  if (tokens[0] === "[") tokens.splice(0, tokens.indexOf(".") + 1);
  const variables: string[] = [];

  function separated(separator: string, part: () => string): string[] {
    const parts = [part()];
    while (tokens[0] === separator && tokens.shift()) parts.push(part());
    return parts;
  }

  function type(): string {
    return separated("->", tuple).reduceRight((result, parameter) => `(${parameter} -> ${result})`);
  }

  function tuple(): string {
    return grouped(separated("*", application), " * ");
  }

  function application(): string {
    let text = atom();
    while (/^\w/.test(tokens[0] ?? "")) text += ` ${tokens.shift()}`;
    return text;
  }

  function atom(): string {
    const token = tokens.shift() ?? "";
    if (token === "(" || token === "{") {
      const parts = separated(",", token === "(" ? type : () => `${tokens.splice(0, 2).join("")} ${type()}`);
      tokens.shift();
      return token === "(" ? grouped(parts, ", ") : `{${parts.join(", ")}}`;
    }
    if (token.startsWith("'") && !variables.includes(token)) variables.push(token);
    return token.replace(/(?<=^'+)\w+/, `${variables.indexOf(token)}`);
  }

  return [type(), ...tokens].join(" ");
}

function grouped(parts: readonly string[], separator: string): string {
  return parts.length === 1 ? parts[0] : `(${parts.join(separator)})`;
}
