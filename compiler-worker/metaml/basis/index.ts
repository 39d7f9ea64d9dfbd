// All the values that a program can use without declaring them.

import { COMPARISONS } from "./comparisons";
import type { BasisEntry } from "./entry";
import { GENERAL } from "./general";
import { LISTS } from "./lists";
import { NUMBERS } from "./numbers";
import { STRINGS } from "./strings";

export type { BasisEntry };

export const BASIS: readonly BasisEntry[] = [...GENERAL, ...COMPARISONS, ...NUMBERS, ...LISTS, ...STRINGS];
