import type { ReactElement } from "react";
import type { DerivationView, Judgement, Relation } from "../../../compiler-worker/api";

interface Props {
  readonly derivation: DerivationView;
  readonly judgement: Judgement;
  /** Each of its terms is cut to so many characters. */
  readonly longest?: number;
}

export function Conclusion({ derivation, judgement, longest = Infinity }: Props): ReactElement {
  const relation = derivation.relations[judgement.relation];
  const termAt = (index: number): string => {
    const characters = [...derivation.terms[index].text];
    return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : characters.join("");
  };
  return (
    <>
      <span className="side">
        {relation.before && <span className="relation">{relation.before.text} </span>}
        {termAt(judgement.subject)}
      </span>{" "}
      <span className="side">
        <RelationSign relation={relation} /> {judgement.result < 0 ? "?" : termAt(judgement.result)}
      </span>
    </>
  );
}

/** An underscore starts a subscript. */
export function RuleName({ rule }: { readonly rule: string }): ReactElement {
  const [start, subscript, rest] = rule.split(/_(\w)/);
  return (
    <span className="rule-name">
      {start}
      {subscript && <sub>{subscript}</sub>}
      {rest}
    </span>
  );
}

export function RelationSign({ relation }: { readonly relation: Relation }): ReactElement {
  return (
    <span className="relation">
      {relation.symbol.text}
      {relation.subscript && <sub>{relation.subscript.text}</sub>}
    </span>
  );
}
