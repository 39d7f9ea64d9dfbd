import { ChevronsDown, Minus } from "lucide-react";
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { DerivationView, Project } from "../../../compiler-worker/api";
import { clearSelection, type SelectionState, select, useSelection } from "../../state/selection";
import { Conclusion, RuleName } from "./Conclusion";
import { drawnInOrder, findIn, firstFolding, fold, isUnfolded, reveal, type Shape, unfold } from "./folding";
import { judgementsAbout, selectedSpan } from "./pointing";

/** In characters. The selected judgement is shown at length above the tree. */
const LONGEST_TERM = { stacked: 72, wide: 24 };

interface Props {
  readonly derivation: DerivationView;
  readonly project: Project;
  readonly shape: Shape;
  readonly root: number;
  readonly title: string;
  /** Premises stay side by side, as on paper, where they would otherwise be stacked to fit the pane. */
  readonly wide: boolean;
}

export function ProofTree({ derivation, project, shape, root, title, wide }: Props): ReactElement {
  const [folding, setFolding] = useState(() => firstFolding(shape, root));
  const [current, setCurrent] = useState(() =>
    Math.max(
      root,
      findIn(shape, root, ({ stuck }) => stuck !== undefined),
    ),
  );
  const [lit, setLit] = useState<ReadonlySet<number>>(new Set());
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();

  useEffect(() => {
    function follow(state: SelectionState): void {
      if (state.selection?.kind === "judgement") return;
      const span = selectedSpan(state, project);
      const found = span ? judgementsAbout(span, shape, root) : [];
      setLit(new Set(found));
      // While the user types, the tree keeps showing where the program got stuck.
      if (found.length === 0 || (state === first && shape.judgements[root].result < 0)) return;
      setFolding((before) => reveal(shape, before, found[0]));
      setCurrent(found[0]);
    }
    const first = useSelection.getState();
    follow(first);
    return useSelection.subscribe((now, before) => now.selection !== before.selection && follow(now));
  }, [project, shape, root]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: folding and layout move the current judgement
  useLayoutEffect(() => {
    const item = document.getElementById(`${id}-${current}`);
    if (scroller.current && item) scrollTo(item, scroller.current);
  }, [id, current, folding, wide]);

  function choose(index: number): void {
    const { span } = shape.judgements[index];
    if (span) select({ kind: "judgement", span, project });
    else clearSelection();
    setFolding((before) => reveal(shape, before, index));
    setCurrent(index);
    setLit(new Set([index]));
  }

  function toggle(index: number): void {
    setFolding(isUnfolded(shape, folding, index) ? fold(folding, index) : unfold(shape, folding, index));
    setCurrent(index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const drawn = drawnInOrder(shape, folding);
    const at = drawn.indexOf(current);
    const { parent } = shape.judgements[current];
    const unfolded = isUnfolded(shape, folding, current);
    const actions: Record<string, () => void> = {
      ArrowUp: () => choose(drawn[at - 1] ?? current),
      ArrowDown: () => choose(drawn[at + 1] ?? Math.max(parent, root)),
      ArrowRight: () => (unfolded ? choose(shape.premises[current][0]) : toggle(current)),
      ArrowLeft: () => (unfolded ? toggle(current) : choose(Math.max(parent, root))),
      Home: () => choose(drawn[0]),
      End: () => choose(root),
      Enter: () => choose(current),
      " ": () => toggle(current),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  }

  function inference(index: number): ReactElement {
    const judgement = shape.judgements[index];
    const unfolded = isUnfolded(shape, folding, index);
    const above = shape.above[index];
    // The tree takes the keys for all that is in it.
    const toggling = { onClick: () => toggle(index), "aria-hidden": true };
    const item = {
      id: `${id}-${index}`,
      role: "treeitem",
      "aria-level": shape.levels[index] + 1,
      "aria-expanded": above > 0 ? unfolded : undefined,
      "aria-selected": lit.has(index),
      onClick: () => choose(index),
    };
    return (
      <div
        key={index}
        className={`inference relation-${judgement.relation}`}
        data-stuck={judgement.stuck && ""}
        style={{ "--name-length": judgement.rule.length + (unfolded ? 2 : 0) } as CSSProperties}
      >
        <div className={index === current ? "conclusion current" : "conclusion"} {...item}>
          <span className="unseen">{judgement.rule}: </span>
          <Conclusion
            derivation={derivation}
            judgement={judgement}
            longest={wide ? LONGEST_TERM.wide : LONGEST_TERM.stacked}
          />
          {judgement.stuck && <span className="stuck-reason"> {judgement.stuck}</span>}
        </div>
        <div className={above > 0 ? "bar foldable" : "bar"} title={unfolded ? "Fold" : undefined} {...toggling}>
          <RuleName rule={judgement.rule} />
          {unfolded && <Minus size={11} />}
        </div>
        {(above > 0 || judgement.incomplete) && (
          <div className={unfolded ? "premises unfolded" : "premises"}>
            {unfolded && shape.premises[index].map(inference)}
            {!unfolded && above > 0 && (
              <span className="folded" title="Unfold" {...toggling}>
                + {above.toLocaleString("en")} above
              </span>
            )}
            {judgement.incomplete && (unfolded || above === 0) && (
              <span className="left-out" aria-hidden>
                not recorded
              </span>
            )}
          </div>
        )}
      </div>
    );
  }

  const below = shape.levels[folding.base];
  const chosen = shape.judgements[current];
  return (
    <>
      {lit.has(current) && (
        <p className={`proof-detail relation-${chosen.relation}`} role="note">
          <RuleName rule={chosen.rule} /> <Conclusion derivation={derivation} judgement={chosen} />
        </p>
      )}
      <div
        ref={scroller}
        className={wide ? "proof wide" : "proof"}
        role="tree"
        aria-label={title}
        aria-activedescendant={`${id}-${current}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {inference(folding.base)}
      </div>
      {below > 0 && (
        <p className="proof-below">
          <button type="button" className="link" onClick={() => choose(shape.judgements[folding.base].parent)}>
            {below.toLocaleString("en")} more {below === 1 ? "level" : "levels"} below
          </button>
          <button type="button" className="link" onClick={() => choose(root)}>
            <ChevronsDown size={13} />
            To the conclusion
          </button>
        </p>
      )}
    </>
  );
}

/** `scrollIntoView` would move the whole page too, where the playground is embedded. */
function scrollTo(item: HTMLElement, scroller: HTMLElement): void {
  const margin = 44;
  const inner = item.getBoundingClientRect();
  const outer = scroller.getBoundingClientRect();
  if (inner.bottom + margin > outer.bottom) scroller.scrollTop += inner.bottom + margin - outer.bottom;
  else if (inner.top - margin < outer.top) scroller.scrollTop += inner.top - margin - outer.top;
  if (inner.left < outer.left || inner.right > outer.right)
    scroller.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
}
