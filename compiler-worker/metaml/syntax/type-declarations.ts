import { MetamlError } from "../errors";
import type { Context } from "./context";
import { bindingStarts, datatypeNameAt } from "./lookahead";
import { spanOf, type Token } from "./tokens";
import type {
  Constructor,
  ConstructorBinding,
  DatatypeBinding,
  Declaration,
  ExceptionAlias,
  TypeBinding,
  TypeName,
} from "./tree";
import { isTypeName, typeExpression, typeParameters } from "./type-expressions";

interface GrowingTypeName extends TypeName {
  readonly constructors: Constructor[];
}

export function datatypeDeclaration(context: Context, keyword: Token): Declaration {
  const { tokens } = context;
  const ahead = bindingStarts(tokens).map((start) => datatypeNameAt(tokens, start));
  const names = new Map(ahead.map((token) => [token, newTypeName(token)]));
  context.scope = context.scope.withTypes(names.values());
  const seenTypes = new Set<string>();
  const seenConstructors = new Set<string>();
  const datatypes = tokens.separated("and", (): DatatypeBinding => {
    const first = tokens.peek();
    const parameters = typeParameters(context);
    const token = declaredType(context, seenTypes);
    if (tokens.accept("datatype")) {
      const message = "A datatype cannot be given a second name with 'datatype'.";
      const hints = ["Declare an abbreviation with 'type'."];
      throw new MetamlError("syntax", message, tokens.spanFrom(first), { hints });
    }
    const name = names.get(token) ?? newTypeName(token);
    const constructors = tokens.separated("|", () => constructorBinding(context, name, seenConstructors));
    return { name, parameters, constructors, span: tokens.spanFrom(first) };
  });
  return { kind: "datatype", datatypes, span: tokens.spanFrom(keyword) };
}

export function typeDeclaration(context: Context, keyword: Token): Declaration {
  const { tokens } = context;
  const seen = new Set<string>();
  const abbreviations = tokens.separated("and", (): TypeBinding => {
    const first = tokens.peek();
    const parameters = typeParameters(context);
    const name = newTypeName(declaredType(context, seen));
    return { name, parameters, type: typeExpression(context), span: tokens.spanFrom(first) };
  });
  return { kind: "type", abbreviations, span: tokens.spanFrom(keyword) };
}

export function exceptionDeclaration(context: Context, keyword: Token): Declaration {
  const seen = new Set<string>();
  const { tokens } = context;
  const exceptions: ConstructorBinding[] = [];
  const aliases: ExceptionAlias[] = [];
  tokens.separated("and", () => {
    const binding = constructorBinding(context, null, seen);
    if (binding.argument || !tokens.accept("=")) exceptions.push(binding);
    else aliases.push({ name: binding.con.name, con: existingException(context) ?? binding.con });
  });
  return { kind: "exception", exceptions, ...(aliases.length > 0 && { aliases }), span: tokens.spanFrom(keyword) };
}

function existingException(context: Context): Constructor | null {
  const name = context.declaredName("the name of an exception");
  const con = context.constructorNamed(name);
  if (con && !con.datatype) return con;
  context.report(`'${name.text}' is not an exception.`, name);
  return null;
}

function newTypeName(token: Token): GrowingTypeName {
  return { name: token.text, constructors: [], span: spanOf(token) };
}

/** Takes the `=` after the name too. */
function declaredType(context: Context, seen: Set<string>): Token {
  const { tokens } = context;
  const name = tokens.peek();
  if (!isTypeName(name)) throw tokens.unexpected("the name of a type");
  context.requireDistinct("type", tokens.take(), seen);
  tokens.expect("=");
  return name;
}

function constructorBinding(context: Context, datatype: GrowingTypeName | null, seen: Set<string>): ConstructorBinding {
  const { tokens } = context;
  const name = context.declaredName("the name of a constructor");
  context.requireDistinct("constructor", name, seen);
  const argument = tokens.accept("of") ? typeExpression(context) : null;
  const con: Constructor = {
    kind: "constructor",
    name: name.text,
    datatype,
    index: datatype?.constructors.length ?? 0,
    arity: argument ? 1 : 0,
    fixity: context.fixityOf(name),
    span: spanOf(name),
  };
  datatype?.constructors.push(con);
  return { con, argument, span: tokens.spanFrom(name) };
}
