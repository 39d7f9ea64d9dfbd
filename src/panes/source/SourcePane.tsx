import { type CSSProperties, type ReactElement, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { mountEditor } from "../../editor/editor";
import { useProfile } from "../../languages/current";
import { paneTitles } from "../../languages/panes";
import type { Profile } from "../../languages/profile";
import { useScreen } from "../../shell/screen";
import { useRun } from "../../state/run";
import { FileTabs } from "./FileTabs";
import { MarksFooter } from "./MarksFooter";
import { PlainEditor, WayOut } from "./PlainEditor";

/** Monaco waits for the first result so as not to compete with it, but no longer than this. */
const LONGEST_WAIT_MS = 2000;

export function SourcePane(): ReactElement {
  const hasResult = useRun((state) => state.report !== null);
  const touch = useScreen((screen) => screen.touch);
  const [monaco, setMonaco] = useState<{ mount: typeof mountEditor; caret: number | null } | null>(null);
  const profile = useProfile();
  const plain = useRef<HTMLTextAreaElement>(null);
  const container = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (monaco || touch) return;
    const load = async (): Promise<void> => {
      // If Monaco cannot be fetched, the plain editor stays, and everything can still be edited and run.
      const editor = await import("../../editor/editor").catch(() => null);
      const caret = plain.current === document.activeElement ? (plain.current?.selectionStart ?? null) : null;
      if (editor) setMonaco((loaded) => loaded ?? { mount: editor.mountEditor, caret });
    };
    const timer = setTimeout(load, hasResult ? 0 : LONGEST_WAIT_MS);
    return () => clearTimeout(timer);
  }, [hasResult, monaco, touch]);

  useLayoutEffect(
    () => (container.current && !touch ? monaco?.mount(container.current, monaco.caret) : undefined),
    [monaco, touch],
  );

  return (
    <section className="pane" aria-label={paneTitles(profile).source} style={wordsOf(profile)}>
      <FileTabs />
      {monaco && !touch ? (
        <>
          <div className="editor-frame">
            <div ref={container} className="editor" />
            <WayOut />
          </div>
          <MarksFooter listsNotes={false} />
        </>
      ) : (
        <PlainEditor ref={plain} />
      )}
    </section>
  );
}

/** The editor's margin and tags get their text from the style sheet. */
function wordsOf({ step, roles }: Profile): CSSProperties {
  const words = [
    ["step-sign", step.sign],
    ...Object.entries(roles ?? {}).map(([role, name]) => [`${role}-name`, name]),
  ];
  return Object.fromEntries(words.map(([name, text]) => [`--${name}`, JSON.stringify(text)]));
}
