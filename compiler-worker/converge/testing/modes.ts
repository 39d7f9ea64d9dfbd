import type { VmMode } from "../../api";

/** Every way to run a program. The first is the one that the others must agree with. */
export const MODES: readonly { readonly name: string; readonly vm: VmMode | undefined }[] = [
  { name: "interpret", vm: "interpret" },
  { name: "translate", vm: "translate" },
  { name: "default", vm: undefined },
];
