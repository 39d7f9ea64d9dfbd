import { Check, Copy, Download, MoveHorizontal } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import type { DerivationView as Derivation, Project } from "../../../compiler-worker/api";
import { saveFile } from "../../share/archive/save-file";
import { IconButton } from "../../shell/IconButton";
import { setNotice } from "../../state/notice";
import { RelationSign } from "./Conclusion";
import { shapeOf } from "./folding";
import { latexOf } from "./latex";
import { ProofTree } from "./ProofTree";
import "./derivation.css";

interface Props {
  readonly derivation: Derivation;
  /** The project into which its spans are offsets. */
  readonly project: Project;
}

export function DerivationView({ derivation, project }: Props): ReactElement {
  const { trees, judgements, relations, key, capped } = derivation;
  const shape = useMemo(() => shapeOf(judgements), [judgements]);
  const used = useMemo(() => new Set(judgements.map(({ relation }) => relation)), [judgements]);
  const [choice, setChoice] = useState<{ readonly title: string; readonly of: Derivation } | null>(null);
  const [wide, setWide] = useState(false);

  // What is folded belongs to one derivation, so a new one gets a new tree.
  const [drawn, setDrawn] = useState({ derivation, count: 0 });
  if (drawn.derivation !== derivation) setDrawn({ derivation, count: drawn.count + 1 });

  const isUnfinished = ({ root }: (typeof trees)[number]): boolean => judgements[root].result < 0;
  const chosen = trees.find(({ title }) => title === choice?.title);
  const tree = (choice?.of === derivation ? chosen : (trees.find(isUnfinished) ?? chosen)) ?? trees.at(0);

  return (
    <>
      <div className="proof-tools">
        <fieldset className="segmented" aria-label="Show the derivation for">
          {trees.map((other) => (
            <button
              key={other.title}
              type="button"
              aria-pressed={other === tree}
              onClick={() => setChoice({ title: other.title, of: derivation })}
            >
              {other.title}
              {isUnfinished(other) && <span className="dot error" role="img" aria-label="unfinished" />}
            </button>
          ))}
        </fieldset>
        <div className="pane-controls">
          <IconButton
            icon={MoveHorizontal}
            label="Keep premises side by side"
            aria-pressed={wide}
            onClick={() => setWide(!wide)}
          />
          <LatexExport key={drawn.count} derivation={derivation} />
        </div>
      </div>
      {tree && <ProofTree key={`${drawn.count} ${tree.root}`} {...{ derivation, project, shape, wide }} {...tree} />}
      <div className="pane-footer proof-legend">
        {relations.map(
          (relation, index) =>
            used.has(index) && (
              <span key={relation.meaning} className={`relation-${index}`}>
                {relation.before && <span className="relation">{relation.before.text} </span>}
                <RelationSign relation={relation} /> {relation.meaning}
              </span>
            ),
        )}
        {key && <p>{key}</p>}
        {capped && <p>{capped}</p>}
      </div>
    </>
  );
}

function LatexExport({ derivation }: Pick<Props, "derivation">): ReactElement {
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(latexOf(derivation));
      setCopied(true);
    } catch {
      setNotice({ message: "The browser did not allow copying. Download the LaTeX instead." });
    }
  }

  return (
    <>
      <IconButton icon={copied ? Check : Copy} label="Copy as LaTeX" onClick={copy} onBlur={() => setCopied(false)} />
      <span className="unseen" role="status">
        {copied && "Copied"}
      </span>
      <IconButton
        icon={Download}
        label="Download as LaTeX"
        onClick={() => saveFile("derivation.tex", latexOf(derivation), "application/x-tex")}
      >
        <span className="if-room">LaTeX</span>
      </IconButton>
    </>
  );
}
