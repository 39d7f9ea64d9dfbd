import { CEI } from "../../library/cei/cei";
import type { NativeModuleSpec } from "../../runtime/native-module";
import { FACTORIES } from "./factories";
import { NAMES } from "./names";
import { SRC_INFO_TO_VAR } from "./src-info-to-var";

const OWN = [...NAMES, ...FACTORIES, SRC_INFO_TO_VAR];
const REPLACED: ReadonlySet<string> = new Set(OWN.map(({ name }) => name));

export const CEI_2005: NativeModuleSpec = {
  summary: CEI.summary,
  definitions: [...CEI.definitions.filter(({ name }) => !REPLACED.has(name)), ...OWN],
};
