import { Fragment, type ReactElement, useSyncExternalStore } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { BytecodePane } from "../panes/bytecode/BytecodePane";
import { ITreePane } from "../panes/itree/ITreePane";
import { OutputPane } from "../panes/output/OutputPane";
import { SourcePane } from "../panes/source/SourcePane";
import { SplicesPane } from "../panes/splices/SplicesPane";
import { TracebackPane } from "../panes/traceback/TracebackPane";
import { type PaneName, useSettings } from "../state/settings";
import { COMPACT, type Split, WIDE, withoutPanes } from "./layout";

const PANES: Record<PaneName, ReactElement> = {
  source: <SourcePane />,
  itree: <ITreePane />,
  bytecode: <BytecodePane />,
  output: <OutputPane />,
  traceback: <TracebackPane />,
  splices: <SplicesPane />,
};

const wideScreen = matchMedia("(min-width: 1280px)");

export function Workspace(): ReactElement {
  const wide = useSyncExternalStore(watchScreen, () => wideScreen.matches);
  const closed = useSettings((settings) => settings.closedPanes);
  return (
    <main className="workspace">
      <SplitView split={withoutPanes(wide ? WIDE : COMPACT, closed)} />
    </main>
  );
}

function SplitView({ split }: { readonly split: Split }): ReactElement {
  const total = split.areas.reduce((sum, area) => sum + area.size, 0);
  return (
    <Group orientation={split.orientation}>
      {split.areas.map((area, index) => (
        <Fragment key={area.id}>
          {index > 0 && <Separator className="separator" aria-label="Resize panes" />}
          <Panel id={area.id} defaultSize={`${(100 * area.size) / total}%`} minSize="10%">
            {"areas" in area ? <SplitView split={area} /> : PANES[area.id]}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}

function watchScreen(onChange: () => void): () => void {
  wideScreen.addEventListener("change", onChange);
  return () => wideScreen.removeEventListener("change", onChange);
}
