import { type ReactElement, type ReactNode, useState } from "react";

/** Of a very long list, this many are shown at first, and this many more at each request. */
export const PAGE = 40;

interface PagedProps<Item> {
  readonly items: readonly Item[];
  readonly what: string;
  readonly children: (item: Item, index: number) => ReactNode;
}

export function Paged<Item>({ items, what, children }: PagedProps<Item>): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      {items.slice(0, shown).map(children)}
      <More hidden={items.length - shown} what={what} onClick={() => setShown(shown + PAGE)} />
    </>
  );
}

interface MoreProps {
  readonly hidden: number;
  readonly what: string;
  readonly onClick: () => void;
}

export function More({ hidden, what, onClick }: MoreProps): ReactElement | null {
  if (hidden <= 0) return null;
  return (
    <button type="button" className="link more" onClick={onClick}>
      Show more {what} ({hidden.toLocaleString("en")} hidden)
    </button>
  );
}
