import type { ReactElement, ReactNode } from "react";
import { useProfile } from "../languages/current";
import { paneTitles } from "../languages/panes";
import type { Profile } from "../languages/profile";
import { revealPane } from "../shell/reveal-pane";
import { type Piece, type Prose, piecesOf } from "./lesson";

export function Paragraph({ prose }: { readonly prose: Prose }): ReactElement {
  const profile = useProfile();
  return <p>{piecesOf(prose).map((piece, key) => show(piece, key, profile))}</p>;
}

function show(piece: Piece, key: number, profile: Profile): ReactNode {
  if (piece.kind === "pane") {
    const title = paneTitles(profile)[piece.pane];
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
