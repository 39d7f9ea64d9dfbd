import { ArrowLeft, ArrowRight, ChevronDown, ChevronUp, Eye, List, Pencil, X } from "lucide-react";
import { type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { setGalleryOpen } from "../examples/gallery-state";
import { useExpandedProgram } from "../share/expanded-program";
import { IconButton } from "../shell/IconButton";
import { changeProject, useProject } from "../state/project";
import { Contents } from "./Contents";
import type { Lesson, Stop } from "./lesson";
import { awaitsEdit, CHAPTERS, LESSONS, STOPS, withEdit } from "./lessons";
import { Paragraph } from "./Paragraph";
import { goToLesson } from "./state";
import { leaveTour } from "./visit";
import "./lesson.css";

type View = "lesson" | "contents" | "folded";

export function LessonPanel({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const [chosen, setChosen] = useState<{ lesson: Lesson; view: View }>({ lesson, view: "lesson" });
  const view = chosen.lesson === lesson ? chosen.view : "lesson";
  const toggle = (other: View): void => setChosen({ lesson, view: view === other ? "lesson" : other });
  const index = STOPS.findIndex((stop) => stop.includes(lesson));
  const stop = STOPS[index];
  // Previous and Next pass through each variant, so that nobody misses one.
  const position = LESSONS.indexOf(lesson);
  const [previous, next] = [LESSONS[position - 1], LESSONS[position + 1]];
  const chosenFromContents = (): void => {
    toggle("contents");
    document.getElementById("lesson-contents-button")?.focus();
  };
  return (
    <aside className="lesson" aria-label="Tour" data-view={view}>
      <div className="lesson-header">
        <IconButton
          id="lesson-contents-button"
          icon={List}
          label="Contents"
          aria-expanded={view === "contents"}
          onClick={() => toggle("contents")}
        />
        <h2 aria-live="polite">{lesson.title}</h2>
        <span className="lesson-fold">
          <IconButton
            icon={view === "folded" ? ChevronDown : ChevronUp}
            label={view === "folded" ? "Show the lesson" : "Fold the lesson away"}
            onClick={() => toggle("folded")}
          />
        </span>
        <IconButton icon={X} label="Leave the tour" onClick={leave} />
      </div>
      <progress aria-label="Progress through the tour" value={position + 1} max={LESSONS.length} />
      <div className="lesson-body">
        {view === "contents" ? (
          <Contents current={stop} onChoose={chosenFromContents} />
        ) : (
          <LessonText key={stop[0].name} lesson={lesson} stop={stop} />
        )}
        <div className="lesson-footer">
          <button type="button" className="button" disabled={!previous} onClick={() => goToLesson(previous.name)}>
            <ArrowLeft size={14} />
            Previous
          </button>
          <span className="muted">
            {index + 1} of {STOPS.length}
          </span>
          <button type="button" className="button primary" onClick={next ? () => goToLesson(next.name) : finish}>
            {next ? "Next" : "Finish"}
            <ArrowRight size={14} />
          </button>
        </div>
      </div>
    </aside>
  );
}

function LessonText({ lesson, stop }: { readonly lesson: Lesson; readonly stop: Stop }): ReactElement {
  const text = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: variants share the element, so that their buttons keep the focus
  useLayoutEffect(() => scrollToStart(text.current), [lesson]);
  return (
    <div className="lesson-text" ref={text}>
      <p className="lesson-chapter">{CHAPTERS.find(({ stops }) => stops.includes(stop))?.title}</p>
      {stop.length > 1 && (
        <fieldset className="segmented" aria-label="Variants">
          {stop.map(({ name, title, variant = title }) => (
            <button key={name} type="button" aria-pressed={name === lesson.name} onClick={() => goToLesson(name)}>
              {variant}
            </button>
          ))}
        </fieldset>
      )}
      {lesson.text.map((prose) => (
        <Paragraph key={prose} prose={prose} />
      ))}
      <h3>
        <Eye size={14} />
        Look
      </h3>
      <Paragraph prose={lesson.look} />
      <div className="lesson-attempt">
        <h3>
          <Pencil size={14} />
          Try
        </h3>
        <Paragraph prose={lesson.attempt} />
        <AttemptButton lesson={lesson} />
      </div>
      {lesson === LESSONS.at(-1) && (
        <Paragraph prose="That is the whole tour. **Finish** opens the examples, which take these ideas further." />
      )}
    </div>
  );
}

/** Makes the edit on the program as it stands, so the visitor's other changes are kept. */
function AttemptButton({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const project = useProject((state) => state.project);
  const expanded = useExpandedProgram(({ original }) => Boolean(original));
  const [made, setMade] = useState<{ before: typeof project; after: typeof project } | null>(null);
  const undoable = made?.after === project;
  const possible = !expanded && awaitsEdit(project, lesson);
  const act = (): void => {
    const after = made && undoable ? made.before : withEdit(project, lesson);
    setMade(undoable ? null : { before: project, after });
    changeProject(() => after, lesson.edit.file ?? project.main);
  };
  return (
    <button type="button" className="button" disabled={!undoable && !possible} onClick={act}>
      {undoable ? "Change it back" : "Do it for me"}
    </button>
  );
}

/** On a narrow screen it is the panel's body that scrolls, and that outlives a lesson. */
function scrollToStart(text: HTMLElement | null): void {
  text?.scrollTo(0, 0);
  text?.parentElement?.scrollTo(0, 0);
}

function leave(): void {
  leaveTour();
  document.getElementById("tour-button")?.focus();
}

function finish(): void {
  leave();
  setGalleryOpen(true);
}
