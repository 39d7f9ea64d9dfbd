import type { BytecodeFunction, BytecodeListing, BytecodeOperand } from "../../api";
import type { Code, Constant, ModuleCode } from "../bytecode/code";
import { type Instruction, NONE, OPCODES, type Operand, operandsOf } from "../bytecode/opcodes";
import { hintOf } from "../expand/fresh-names";
import type { Node } from "../itree/nodes";
import type { Sources } from "../modules/sources";
import { floatLiteral, stringLiteral } from "../print/literals";
import type { NameTable } from "../print/name-table";
import { printSource } from "../print/source-layout";
import { Float } from "../runtime/values";

const MAX_EXCERPT_LENGTH = 40;

const OPCODE_SUMMARIES = Object.fromEntries(Object.entries(OPCODES).map(([name, { summary }]) => [name, summary]));

export interface BytecodeContext {
  readonly names: NameTable;
  readonly sources: Sources;
  /** How to show a module's id, which for a project's file is a whole path. */
  showModule(id: string): string;
}

interface Tables extends BytecodeContext {
  readonly globals: readonly string[];
  readonly indices: ReadonlyMap<Code, number>;
  /** Each hole of a quote names it, so it is printed only once. */
  readonly excerpts: Map<Node, string>;
}

export function listBytecode({ body, globals }: ModuleCode, context: BytecodeContext): BytecodeListing {
  const codes = inSourceOrder(body);
  const indices = new Map(codes.map((code, index) => [code, index]));
  const tables: Tables = { ...context, globals, indices, excerpts: new Map() };
  return { functions: codes.map((code) => listFunction(code, code === body, tables)), opcodes: OPCODE_SUMMARIES };
}

function inSourceOrder(body: Code): Code[] {
  const codes: Code[] = [];
  const pending = [body];
  for (let code = pending.pop(); code; code = pending.pop()) {
    codes.push(code);
    for (const inner of code.functions.toReversed()) pending.push(inner);
  }
  return codes;
}

function listFunction(code: Code, isModuleBody: boolean, tables: Tables): BytecodeFunction {
  const { names, sources } = tables;
  const parameters = code.parameters.map((name) => names.show(name));
  if (code.rest !== null) parameters.push(`*${names.show(code.rest)}`);
  return {
    title: isModuleBody ? code.title : `${titleOf(code, names)}(${parameters.join(", ")})`,
    spans: sources.spans(code.src),
    instructions: code.instructions.map((instruction) => ({
      opcode: instruction.opcode,
      operands: operandsOf(instruction).flatMap((operand) => listOperand(operand, instruction, code, tables)),
      spans: sources.spans(instruction.src),
    })),
    handlers: code.handlers,
  };
}

function titleOf({ title }: Code, names: NameTable): string {
  return title
    .split(".")
    .map((part) => (hintOf(part) === null ? part : names.show(part)))
    .join(".");
}

function listOperand(operand: Operand, instruction: Instruction, code: Code, tables: Tables): BytecodeOperand[] {
  const { names } = tables;
  switch (operand.kind) {
    case "result":
      return [{ kind: "result", text: register(operand.value, code, names).text }];
    case "register":
      return [register(operand.value, code, names)];
    case "fetched":
      return operand.value === NONE ? [] : [register(operand.value, code, names)];
    case "value":
      return [value(operand.value, code, names)];
    case "values":
      return operand.value.map((each) => value(each, code, names));
    case "cell":
      return [{ kind: "variable", text: names.show(code.cellNames[operand.value]) }];
    case "global":
      return [{ kind: "variable", text: names.show(tables.globals[operand.value]) }];
    case "choice":
      return [{ kind: "register", text: `choice${operand.value}` }];
    case "function": {
      const inner = code.functions[operand.value];
      return [{ kind: "function", text: titleOf(inner, names), target: tables.indices.get(inner) }];
    }
    case "quote": {
      const { tree } = code.quotes[operand.value];
      const text = tables.excerpts.get(tree) ?? excerpt(printSource([tree], names));
      tables.excerpts.set(tree, text);
      return [{ kind: "constant", text }];
    }
    case "count":
      return [{ kind: "constant", text: String(operand.value) }];
    case "name": {
      const isModule = instruction.opcode === "import";
      return [{ kind: "name", text: isModule ? tables.showModule(operand.value) : names.show(operand.value) }];
    }
    case "jump":
    case "fail":
      return operand.value === NONE ? [] : [address(operand.kind, operand.value)];
    case "jumps":
      return operand.value.map((target) => address("jump", target));
  }
}

function address(kind: "jump" | "fail", target: number): BytecodeOperand {
  return { kind, text: String(target), target };
}

/** The `%` keeps a temporary apart from any variable. */
function register(index: number, { registerNames }: Code, names: NameTable): BytecodeOperand {
  const name = registerNames[index];
  return name ? { kind: "variable", text: names.show(name) } : { kind: "register", text: `%${index}` };
}

function value(operand: number, code: Code, names: NameTable): BytecodeOperand {
  if (operand >= 0) return register(operand, code, names);
  return { kind: "constant", text: constantText(code.constants[~operand]) };
}

function constantText(constant: Constant): string {
  if (constant instanceof Float) return floatLiteral(constant.value);
  return typeof constant === "string" ? stringLiteral(constant) : String(constant);
}

/** A quote on one short line. */
function excerpt(quote: string): string {
  const characters = Array.from(quote.replace(/\s*\n\s*/g, " "));
  if (characters.length <= MAX_EXCERPT_LENGTH) return characters.join("");
  return `${characters.slice(0, MAX_EXCERPT_LENGTH - " … |]".length).join("")} … |]`;
}
