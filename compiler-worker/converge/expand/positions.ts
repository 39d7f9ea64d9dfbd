// Where a splice or an insertion stands decides what it must give.

import { isExpression, type Kind, type Node } from "../itree/nodes";
import type { Place } from "../itree/traverse";

interface PositionRule {
  /** Whether a List is spread here. */
  readonly spreads?: true;
  /** The nodes that fit. Any other fault is left to the well-formedness check. */
  readonly fits: (node: Node) => boolean;
  /** What a splice may give, where that differs. */
  readonly spliceFits?: (node: Node) => boolean;
}

function oneOf(...kinds: readonly Kind[]): (node: Node) => boolean {
  return (node) => kinds.includes(node.kind);
}

const isNameLike = oneOf("IVar", "IGet", "ISlot_Lookup");

const STATEMENT = { spreads: true, fits: (node: Node) => isExpression(node) || node.kind === "IPass" } as const;

const RULES = {
  expression: { fits: isExpression },
  statement: STATEMENT,
  definition: STATEMENT,
  field: { spreads: true, fits: oneOf("IFunc_Defn", "IClass_Defn", "IAssignment", "IPass"), spliceFits: () => true },
  functionName: { fits: oneOf("IVar"), spliceFits: isNameLike },
  className: { fits: oneOf("IVar"), spliceFits: isNameLike },
  name: { fits: isExpression, spliceFits: isNameLike },
  parameter: { spreads: true, fits: oneOf("IParam") },
  parameterWithDefault: { fits: oneOf("IParam", "IVar") },
  renameItem: { spreads: true, fits: oneOf("IRename") },
  renameFrom: { fits: oneOf("IVar", "IModule_Lookup"), spliceFits: oneOf("IVar", "IModule_Lookup") },
  renameTo: { fits: oneOf("IVar"), spliceFits: isNameLike },
  target: { spreads: true, fits: isExpression, spliceFits: isNameLike },
  lookupStart: { fits: oneOf("IVar", "IMod_Id_Import") },
  lookupPart: { fits: oneOf("IVar"), spliceFits: isNameLike },
  slotName: { fits: () => false },
} as const satisfies Record<string, PositionRule>;

export type Position = keyof typeof RULES;

export function ruleFor(position: Position): PositionRule {
  return RULES[position];
}

export function positionOf(place: Place | null): Position {
  if (!place) return "expression";
  const { parent, field, index } = place;
  switch (field.holds) {
    case "statement":
      return parent.kind === "IModule" ? "definition" : "statement";
    case "field":
    case "parameter":
    case "target":
    case "slotName":
      return field.holds;
    case "rename":
      return "renameItem";
    case "renamed":
      return "renameFrom";
    case "lookupPart":
      return index === 0 ? "lookupStart" : "lookupPart";
    case "name":
      if (parent.kind === "IParam") return "parameterWithDefault";
      if (parent.kind === "IRename") return "renameTo";
      if (field.name !== "name") return "name";
      return parent.kind === "IFunc_Defn" ? "functionName" : "className";
    default:
      return "expression";
  }
}
