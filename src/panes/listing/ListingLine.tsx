import { type MouseEvent, type ReactElement, useEffect } from "react";
import type { Listing } from "../../../compiler-worker/api";
import { pointAt, usePointer } from "../../state/pointer";
import { select, useSelection, viewedProject } from "../../state/selection";
import { useSettings } from "../../state/settings";
import { type Segment, selfOrAncestor } from "./lines";
import { describeVariable, freshClass, isPointedVariable, variableOf } from "./variables";

interface Props {
  readonly listing: Listing;
  readonly segments: readonly Segment[];
  /** The classes that give a node its background. */
  readonly shade?: (node: number) => string;
}

/** One line of any listing: coloured, with hygiene marked, and linked to the pointer and the selection. */
export function ListingLine({ listing, segments, shade }: Props): ReactElement {
  const lit = useSelection((state) => state.highlights.nodes.items);
  const pointed = usePointer((state) => state.pointed);
  const rawNames = useSettings((settings) => settings.rawNames);
  // An element that is removed under the pointer is never told that the pointer has left.
  useEffect(() => () => void (usePointer.getState().pointed?.listing === listing && pointAt(null)), [listing]);

  const content = segments.map(({ start, text, token, node }) => {
    if (node < 0 && !token) return text;
    const variable = variableOf(listing, token);
    const isRaw = rawNames && variable !== null && variable.fresh >= 0;
    const classes = [
      token && `code-${token.style}`,
      node >= 0 && shade?.(node),
      freshClass(variable),
      variable?.module && "original-name",
      token?.captured && "captured",
      isPointedVariable(listing, token, pointed) && (token?.binds ? "same-variable binder" : "same-variable"),
      selfOrAncestor(listing, node, (index) => lit.has(listing.nodes[index])) && "lit",
      pointed?.listing === listing && selfOrAncestor(listing, node, (index) => index === pointed.node) && "hovered",
    ];
    // The list as a whole takes the keyboard; these only make the pointer more precise.
    const pointer = {
      onMouseEnter: () => pointAt({ listing, node, token, project: viewedProject() }),
      onMouseLeave: () => pointAt(null),
      onClick: (event: MouseEvent) => {
        event.stopPropagation();
        if (node >= 0) select({ kind: "node", listing, index: node });
      },
    };
    return (
      <span
        key={start}
        className={classes.filter(Boolean).join(" ")}
        title={describeVariable(listing, token) ?? listing.nodes[node]?.kind}
        {...pointer}
      >
        {isRaw ? variable.raw : text}
      </span>
    );
  });
  return <>{content}</>;
}
