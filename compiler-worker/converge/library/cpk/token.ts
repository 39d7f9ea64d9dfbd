// CPK::Token and CPK::Tokens.

import { fn } from "../../runtime/native";
import { type NativeModuleSpec, nativeClass } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { type DictObject, newDict } from "../../runtime/tables";
import type { List, Value } from "../../runtime/values";

export const TOKEN_MODULE_ID = "Stdlib::CPK::Token";

export const TOKEN: NativeModuleSpec = {
  summary: "The tokens that a tokenizer makes and a parser reads.",
  definitions: [
    nativeClass("Token", "A token, with the slots type, value and src_infos.", {
      methods: [
        fn(
          "init(self, type, value, src_infos)",
          "Sets the slots of those names.",
          (runtime, self, type, value, src) => {
            runtime.setSlot(self, "type", type);
            runtime.setSlot(self, "value", value);
            runtime.setSlot(self, "src_infos", src);
            return runtime.null;
          },
        ),
        fn("to_str(self)", "<TYPE value>, or <TYPE> if the value is null.", tokenText),
      ],
    }),
  ],
};

export const TOKENS: NativeModuleSpec = {
  summary: "Numbering the token types of a tokenizer of your own.",
  definitions: [
    fn("tokens_map(types: List)", "A Dict from each token type to its index in the List.", (runtime, types) =>
      numbered(runtime, types.items),
    ),
  ],
};

export function numbered(runtime: Runtime, types: readonly Value[]): DictObject {
  const dict = newDict(runtime);
  for (const [index, type] of types.entries()) dict.set(type, index);
  return dict;
}

export function tokenText(runtime: Runtime, token: Value): string {
  const type = plainText(runtime, runtime.getSlot(token, "type"));
  const value = runtime.getSlot(token, "value");
  return value === runtime.null ? `<${type}>` : `<${type} ${plainText(runtime, value)}>`;
}

/** How an error names a token: by its value, or by its type if it has none. */
export function tokenName(runtime: Runtime, token: Value): string {
  const value = runtime.findSlot(token, "value") ?? runtime.null;
  return plainText(runtime, value === runtime.null ? runtime.getSlot(token, "type") : value);
}

/** A String has no quotes. */
export function plainText(runtime: Runtime, value: Value): string {
  return typeof value === "string" ? value : runtime.toStr(value);
}

export function stringsIn(runtime: Runtime, list: List | undefined): string[] {
  return list?.items.map((item) => runtime.expectString(item)) ?? [];
}

export function oneSrcInfo(runtime: Runtime, moduleId: string, offset: number, length: number): List {
  return runtime.list([runtime.list([moduleId, offset, length])]);
}
