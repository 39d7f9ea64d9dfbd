import type { ReactElement, ReactNode } from "react";
import { PANE_TITLES } from "../panes/Pane";
import { revealPane } from "../shell/reveal-pane";
import { type Piece, type Prose, piecesOf } from "./lesson";

export function Paragraph({ prose }: { readonly prose: Prose }): ReactElement {
  return <p>{piecesOf(prose).map(show)}</p>;
}

function show(piece: Piece, key: number): ReactNode {
  if (piece.kind === "pane") {
    const title = PANE_TITLES[piece.pane];
    return (
      <button
        key={key}
        type="button"
        className="pane-name"
        title={`Point out the ${title} pane`}
        onClick={() => revealPane(piece.pane)}
      >
        {title}
      </button>
    );
  }
  if (piece.kind === "code") return <code key={key}>{piece.text}</code>;
  return piece.kind === "strong" ? <strong key={key}>{piece.text}</strong> : piece.text;
}
