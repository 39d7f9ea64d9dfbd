import { Check } from "lucide-react";
import type { ReactElement } from "react";
import type { Stop } from "./lesson";
import { CHAPTERS, STOPS } from "./lessons";
import { useProgress } from "./progress";
import { lessonAddress } from "./state";

interface Props {
  readonly current: Stop;
  readonly onChoose: () => void;
}

export function Contents({ current, onChoose }: Props): ReactElement {
  const seen = useProgress((progress) => progress.seen);
  return (
    <nav className="lesson-contents" aria-label="Lessons">
      {CHAPTERS.map(({ title, stops }) => (
        <div key={title}>
          <h3>{title}</h3>
          <ol>
            {stops.map((stop) => (
              <li key={stop[0].name}>
                <a
                  href={lessonAddress(stop[0].name)}
                  aria-current={stop === current ? "step" : undefined}
                  ref={stop === current ? scrollIntoView : undefined}
                  onClick={onChoose}
                >
                  <span className="muted">{STOPS.indexOf(stop) + 1}</span>
                  {stop[0].title}
                  {stop.some(({ name }) => seen.includes(name)) && <Check size={14} role="img" aria-label="seen" />}
                </a>
              </li>
            ))}
          </ol>
        </div>
      ))}
    </nav>
  );
}

function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}
