import { GraduationCap, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { DEFAULT_EXAMPLE } from "../examples";
import { IconButton } from "../shell/IconButton";
import { useProject } from "../state/project";
import { declineInvitation, useProgress } from "./progress";
import { FIRST_LESSON, goToLesson, useTour } from "./state";
import "./entry.css";

export function TourButton(): ReactElement {
  const touring = useTour(({ open }) => open !== null);
  const latest = useProgress(({ seen }) => seen.at(-1));
  const leave = (): void => void import("./visit").then(({ leaveTour }) => leaveTour());
  return (
    <button
      type="button"
      id="tour-button"
      className="button tour-button"
      aria-pressed={touring}
      title={touring ? "Leave the tour" : latest ? "Resume the tour" : "Learn Converge in short lessons"}
      onClick={touring ? leave : () => goToLesson(latest ?? FIRST_LESSON)}
    >
      Tour
    </button>
  );
}

/** It lives in the status bar, where it takes no room from the panes. Someone who followed a link came for that. */
export function TourInvitation(): ReactElement | null {
  const isNew = useProgress(({ seen, invitationDeclined }) => seen.length === 0 && !invitationDeclined);
  const onFrontPage = useProject(({ example }) => example === DEFAULT_EXAMPLE);
  if (!isNew || !onFrontPage) return null;
  return (
    <span className="tour-invitation">
      <GraduationCap size={14} />
      <span>New to Converge?</span>
      <button type="button" className="link" onClick={() => goToLesson(FIRST_LESSON)}>
        Take the tour
      </button>
      <IconButton icon={X} label="Dismiss the invitation" onClick={declineInvitation} />
    </span>
  );
}

export function WithLesson({ children }: { readonly children: ReactNode }): ReactElement {
  const { open } = useTour();
  return (
    <div className="with-lesson">
      {open && <open.Panel lesson={open.lesson} />}
      {children}
    </div>
  );
}
