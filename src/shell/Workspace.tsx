import { Fragment, type ReactElement, type RefObject, useEffect, useRef } from "react";
import { Group, type GroupImperativeHandle, Panel, Separator } from "react-resizable-panels";
import { useProfile } from "../languages/current";
import { thirdViewOf } from "../languages/panes";
import { ITreePane } from "../panes/itree/ITreePane";
import { OutputPane } from "../panes/output/OutputPane";
import { SourcePane } from "../panes/source/SourcePane";
import { SplicesPane } from "../panes/splices/SplicesPane";
import { ThirdPane } from "../panes/ThirdPane";
import { TracebackPane } from "../panes/traceback/TracebackPane";
import { useProject } from "../state/project";
import { hasFailed, useRun } from "../state/run";
import { type PaneName, useSettings } from "../state/settings";
import { layoutFor, type Split, withoutPanes } from "./layout";
import { PaneTabs } from "./PaneTabs";
import { usePaneAttention } from "./reveal-pane";
import { useScreen } from "./screen";

const PANES: Record<PaneName, ReactElement> = {
  source: <SourcePane />,
  itree: <ITreePane />,
  bytecode: <ThirdPane />,
  output: <OutputPane />,
  traceback: <TracebackPane />,
  splices: <SplicesPane />,
};

const ROOMY_OUTPUT = { output: 76, traceback: 24 };

export function Workspace(): ReactElement {
  const size = useScreen((screen) => screen.size);
  const closed = useSettings((settings) => settings.closedPanes);
  const third = thirdViewOf(useProfile());
  const pointedOut = usePaneAttention((state) => state.pointedOut);
  const render = (pane: PaneName): ReactElement => (
    <div className="pane-slot" data-pointed-out={pane === pointedOut || undefined}>
      {PANES[pane]}
    </div>
  );
  return (
    <main className="workspace">
      {size === "phone" ? (
        <PaneTabs render={render} />
      ) : (
        <SplitView key={`${size} ${third}`} split={withoutPanes(layoutFor(size, third), closed)} render={render} />
      )}
    </main>
  );
}

interface SplitProps {
  readonly split: Split;
  readonly render: (pane: PaneName) => ReactElement;
}

function SplitView({ split, render }: SplitProps): ReactElement {
  const total = split.areas.reduce((sum, area) => sum + area.size, 0);
  const group = useRoomForOutput(split);
  return (
    <Group orientation={split.orientation} groupRef={group}>
      {split.areas.map((area, index) => (
        <Fragment key={area.id}>
          {index > 0 && <Separator className="separator" aria-label="Resize panes" />}
          <Panel id={area.id} defaultSize={`${(100 * area.size) / total}%`} minSize="10%">
            {"areas" in area ? <SplitView split={area} render={render} /> : render(area.id)}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}

/** While Output also holds input or files, it borrows the room that an empty Traceback does not need. */
function useRoomForOutput(split: Split): RefObject<GroupImperativeHandle | null> {
  const group = useRef<GroupImperativeHandle>(null);
  const hasInput = useProject((state) => Boolean(state.project.input));
  const borrows = useRun(
    ({ takesInput, written, report }) =>
      split.id === "results" &&
      split.areas.length === 2 &&
      (takesInput || hasInput || written.length > 0) &&
      !hasFailed(report) &&
      !report?.warnings.length,
  );
  useEffect(() => {
    const before = group.current?.getLayout();
    if (!borrows || !before || !(before.output < ROOMY_OUTPUT.output && "traceback" in before)) return;
    group.current?.setLayout(ROOMY_OUTPUT);
    return () => {
      // A size that the visitor has chosen since is kept.
      if (group.current?.getLayout().output === ROOMY_OUTPUT.output) group.current.setLayout(before);
    };
  }, [borrows]);
  return group;
}
