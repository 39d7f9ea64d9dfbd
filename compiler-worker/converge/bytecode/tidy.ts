// The emitter writes the same code for a construct wherever it stands. This takes out what that leaves
// over: jumps to jumps or to the next line, code that is never reached, and checks that cannot raise.

import type { SrcInfos } from "../../source/src-info";
import { type OpcodeName, opcodeSpec } from "./opcodes";

interface Address {
  readonly address: number;
}

/** An instruction whose jumps still name labels. */
export interface Draft {
  readonly opcode: OpcodeName;
  readonly src: SrcInfos;
  readonly numbers: number[];
  name: string;
  values: readonly number[];
  target: Address | null;
  arms: readonly Address[];
}

interface Tidied {
  readonly kept: readonly Draft[];
  addressOf(label: Address): number;
}

export function tidy(
  drafts: readonly Draft[],
  handlers: readonly { readonly from: Address; readonly target: Address }[],
  assignedOnEntry: readonly number[],
): Tidied {
  for (const draft of drafts) if (draft.target) draft.target = finalTarget(drafts, draft.target);
  const needed = findNeeded(drafts, handlers, assignedOnEntry);

  let following = drafts.length;
  for (let address = drafts.length - 1; address >= 0; address--) {
    const { opcode, target } = drafts[address];
    if (opcode === "jump" && target && target.address > address && target.address <= following) needed[address] = false;
    if (needed[address]) following = address;
  }

  const kept: Draft[] = [];
  const addresses = drafts.map((draft, address) => (needed[address] ? kept.push(draft) - 1 : kept.length));
  return { kept, addressOf: (label) => addresses[label.address] ?? kept.length };
}

function finalTarget(drafts: readonly Draft[], label: Address): Address {
  let target = label;
  for (let next = drafts[target.address]; next.opcode === "jump" && next.target; next = drafts[target.address]) {
    // Only forward jumps are followed, so an empty endless loop ends the search.
    if (next.target.address <= target.address) return next.target;
    target = next.target;
  }
  return target;
}

/**
 * One pass is enough. A loop is entered only at its head, and no variable ever becomes unassigned,
 * so a jump backwards brings nothing new.
 */
function findNeeded(
  drafts: readonly Draft[],
  handlers: readonly { readonly from: Address; readonly target: Address }[],
  assignedOnEntry: readonly number[],
): boolean[] {
  const bits = new Map<number, bigint>();
  for (const { opcode, numbers } of drafts) {
    if (opcode === "check" && !bits.has(numbers[0])) bits.set(numbers[0], 1n << BigInt(bits.size));
  }
  const adding = (set: bigint, register: number): bigint => {
    const bit = bits.get(register);
    return bit === undefined ? set : set | bit;
  };
  const arriving = new Array<bigint | undefined>(drafts.length + 1).fill(undefined);
  const flow = (address: number, assigned: bigint): void => {
    const before = arriving[address];
    arriving[address] = before === undefined ? assigned : before & assigned;
  };
  const handlerStarts = new Map(handlers.map(({ from, target }) => [target.address, from.address]));

  flow(0, assignedOnEntry.reduce(adding, 0n));
  return drafts.map(({ opcode, numbers, target, arms }, address) => {
    const first = numbers[0];
    const guarded = handlerStarts.get(address);
    const assigned = guarded === undefined ? arriving[address] : assignedThroughout(arriving, guarded, address);
    if (assigned === undefined) return false;
    if (target) flow(target.address, opcode === "jumpIfSet" ? adding(assigned, first) : assigned);
    for (const arm of arms) flow(arm.address, assigned);
    const { operands, ends } = opcodeSpec(opcode);
    const after = operands[0] === "result" || opcode === "check" ? adding(assigned, first) : assigned;
    if (!ends) flow(address + 1, after);
    return opcode !== "check" || after !== assigned;
  });
}

/** What a handler can rely on. The first instructions of its range may have been jumped over. */
function assignedThroughout(arriving: readonly (bigint | undefined)[], from: number, to: number): bigint | undefined {
  let common: bigint | undefined;
  for (let address = from; address < to; address++) {
    const assigned = arriving[address];
    if (assigned !== undefined) common = (common ?? assigned) & assigned;
  }
  return common;
}
