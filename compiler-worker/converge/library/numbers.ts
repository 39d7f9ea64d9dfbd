import { convertToInt } from "../runtime/builtins/number-methods";
import { fn } from "../runtime/native";
import type { NativeModuleSpec } from "../runtime/native-module";

export const NUMBERS: NativeModuleSpec = {
  summary: "Reading numbers.",
  definitions: [
    fn("parse(x)", "The Int for decimal or 0x text, or for a number. It never gives a Float.", convertToInt),
  ],
};
