import { type ReactElement, useMemo } from "react";
import type { Listing } from "../../../compiler-worker/api";
import { Paged } from "../Paged";
import { hangingIndent } from "../RowList";
import { ListingLine } from "./ListingLine";
import { indentationOf, indexListing, segmentsOf } from "./lines";

/** A listing that flows with what is around it. */
export function Snippet({ listing }: { readonly listing: Listing }): ReactElement {
  const indexed = useMemo(() => indexListing(listing), [listing]);
  return (
    <div className="snippet">
      <Paged items={indexed.lineStarts} what="lines">
        {(start, line) => {
          const segments = segmentsOf(indexed, line);
          return (
            <div key={start} className="row wrapping" style={hangingIndent(indentationOf(segments) + 2)}>
              <ListingLine listing={listing} segments={segments} />
            </div>
          );
        }}
      </Paged>
    </div>
  );
}
