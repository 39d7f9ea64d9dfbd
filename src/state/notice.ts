import { create } from "zustand";

/** A message that stays until it is dismissed or replaced. */
export interface Notice {
  readonly message: string;
  readonly undo?: () => void;
}

export const useNotice = create<{ readonly notice: Notice | null }>(() => ({ notice: null }));

export function setNotice(notice: Notice | null): void {
  useNotice.setState({ notice });
}
