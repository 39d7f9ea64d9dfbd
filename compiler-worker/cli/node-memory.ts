// V8 ends the process when its heap is full, so a growing List is stopped some way before that.

/** Past the first share of the heap, garbage is collected. What is left must be under the second. */
const SHARE_TO_COLLECT_AT = 0.7;
const SHARE_TO_STOP_AT = 0.6;

export function hasRoomFor(bytes: number): boolean {
  if (shareUsedWith(bytes) < SHARE_TO_COLLECT_AT) return true;
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  process.getBuiltinModule("node:vm").runInNewContext("gc()");
  return shareUsedWith(bytes) < SHARE_TO_STOP_AT;
}

function shareUsedWith(bytes: number): number {
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
  return (used + bytes) / limit;
}
