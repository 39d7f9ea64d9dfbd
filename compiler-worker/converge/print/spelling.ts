// How keywords, names and literals are written.

import type { NodeOf } from "../itree/nodes";

export const KEYWORDS = {
  INot: "not",
  IReturn: "return",
  IYield: "yield",
  IRaise: "raise",
  IAssert: "assert",
  IFail: "fail",
  IBreak: "break",
  IContinue: "continue",
  IPass: "pass",
  IIf: "if",
  INDIf: "ndif",
  IWhile: "while",
  IFor: "for",
} as const;

/** A plain `func` is bound in a class body and nowhere else. */
export function functionKeyword({ is_bound }: NodeOf<"IFunc_Defn">, inClass: boolean): string {
  if (Boolean(is_bound) === inClass) return "func";
  return is_bound ? "bound_func" : "unbound_func";
}

/** The last part of the module's path, without its extension. */
export function moduleNameOf({ src_path }: NodeOf<"IMod_Id_Import">): string {
  return (src_path.split(/\/|::/).at(-1) ?? "").replace(/\.[^.]*$/, "");
}
