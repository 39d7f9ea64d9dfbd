import type { PaneName } from "../state/settings";

/** `size` is the percentage of its parent that an area starts with. */
export type Area = { readonly size: number; readonly id: PaneName } | Split;

export interface Split {
  readonly size: number;
  readonly id: string;
  readonly orientation: "horizontal" | "vertical";
  readonly areas: readonly Area[];
}

const WIDE: Split = aboveSplices(
  35,
  { id: "source", size: 31 },
  { id: "itree", size: 26 },
  { id: "bytecode", size: 23 },
  rows("results", 20, { id: "output", size: 50 }, { id: "traceback", size: 50 }),
);

/** Four columns of code would each be too narrow to read. */
const COMPACT: Split = aboveSplices(
  30,
  { id: "source", size: 42 },
  rows("views", 34, { id: "itree", size: 55 }, { id: "bytecode", size: 45 }),
  rows("results", 24, { id: "output", size: 50 }, { id: "traceback", size: 50 }),
);

/** An upright tablet has height to spare, and width for two columns. */
const TALL: Split = rows(
  "all",
  100,
  columns(
    "columns",
    44,
    { id: "source", size: 62 },
    rows("results", 38, { id: "output", size: 50 }, { id: "traceback", size: 50 }),
  ),
  columns("views", 27, { id: "itree", size: 55 }, { id: "bytecode", size: 45 }),
  { id: "splices", size: 29 },
);

/** A proof tree grows sideways, and the terms beside it are short. */
const WITH_PROOF: Split = aboveSplices(
  27,
  rows("terms", 34, { id: "source", size: 68 }, { id: "itree", size: 32 }),
  { id: "bytecode", size: 42 },
  rows("results", 24, { id: "output", size: 40 }, { id: "traceback", size: 60 }),
);

export function layoutFor(screen: "tablet" | "laptop" | "wide", third: "bytecode" | "derivation" | undefined): Split {
  if (third === "derivation" && screen !== "tablet") return WITH_PROOF;
  const layout = { tablet: TALL, laptop: COMPACT, wide: WIDE }[screen];
  return third ? layout : withoutPanes(layout, ["bytecode"]);
}

/** The split without its closed panes, and without the splits that this leaves empty. */
export function withoutPanes(split: Split, closed: readonly PaneName[]): Split {
  const areas = split.areas.flatMap((area): Area[] => {
    if (!("areas" in area)) return closed.includes(area.id) ? [] : [area];
    const inner = withoutPanes(area, closed);
    return inner.areas.length > 0 ? [inner] : [];
  });
  return { ...split, areas };
}

function aboveSplices(size: number, ...areas: Area[]): Split {
  return rows("all", 100, columns("columns", 100 - size, ...areas), { id: "splices", size });
}

function columns(id: string, size: number, ...areas: Area[]): Split {
  return { id, size, orientation: "horizontal", areas };
}

function rows(id: string, size: number, ...areas: Area[]): Split {
  return { id, size, orientation: "vertical", areas };
}
