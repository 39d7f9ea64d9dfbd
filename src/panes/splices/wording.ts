export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function placeInOrder(index: number, count: number): string {
  return `${(index + 1).toLocaleString("en")} of ${count.toLocaleString("en")}`;
}
