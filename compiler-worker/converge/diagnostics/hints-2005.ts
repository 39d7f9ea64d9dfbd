// For a program in the 2005 dialect that is read as a modern one.

import type { Fix } from "../../api";

/** It comes straight after a hint that gives the modern spelling, and brings the offer to switch. */
export const WORKS_IN_2005 = "This is how Converge was written in 2005, and the 2005 dialect accepts it.";

const SWITCH: Fix = { kind: "options", title: "Switch to the 2005 dialect", options: { dialect: "2005" } };

export function offersToSwitch(hints: readonly string[]): Fix[] {
  return hints.includes(WORKS_IN_2005) ? [SWITCH] : [];
}

export function from2005(modernSpelling: string): string[] {
  return [modernSpelling, WORKS_IN_2005];
}

const TREE_POSITION = "A tree's position is in its slot 'src_infos'.";

/** By the name of a slot or definition that only the 2005 library has. */
const MEMBERS: ReadonlyMap<string, string> = new Map([
  ["iterate", "Write 'iter()'."],
  ["conforms_to", "For 'x.conforms_to(C)', write 'C.conformed_by(x)'."],
  ["contains", "Write 'find(x)'."],
  ["pp", "To print a tree, write 'CEI::pp_itree(tree)'."],
  ["src_file", TREE_POSITION],
  ["src_offset", TREE_POSITION],
  ["CEI::name", "A name is a String: write 'CEI::ivar(\"x\")'."],
  ["CEI::src_info_to_var", "To add src infos to a quote's tree, write '[<src_infos>| … |]'."],
  ["VM::loaded_module_names", "To look for a module, write 'VM::find_module(id)'."],
]);

/** `name` is that of a slot, or `M::x` for a definition. */
export function memberHints2005(name: string): string[] | null {
  const hint = MEMBERS.get(name);
  return hint ? from2005(hint) : null;
}
