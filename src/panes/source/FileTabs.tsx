import { CircleAlert, Ellipsis, Pencil, Play, Plus, Trash2 } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { problemsOf } from "../../editor/problems";
import { withMain } from "../../languages";
import { useProfile } from "../../languages/current";
import { IconButton } from "../../shell/IconButton";
import { Menu } from "../../shell/lazy-radix";
import { textOf, withFile, withFileRenamed, withoutFile } from "../../state/files";
import { setNotice } from "../../state/notice";
import { changeProject, showFile, useProject } from "../../state/project";
import { useRun } from "../../state/run";
import { FileNameDialog } from "./FileNameDialog";

export function FileTabs(): ReactElement {
  const paths = useProject(useShallow((state) => state.project.files.map((file) => file.path)));
  const active = useProject((state) => state.activeFile);
  const main = useProject((state) => state.project.main);
  const report = useRun((state) => state.report);
  const { hasSeveralFiles } = useProfile();
  const [naming, setNaming] = useState<"new" | "rename" | null>(null);
  const list = useRef<HTMLDivElement>(null);
  const errors = report ? problemsOf(report, report.project).filter(({ severity }) => severity === "error") : [];
  const position = paths.indexOf(active);

  useEffect(() => {
    const tab = list.current?.children[position];
    if (!(tab instanceof HTMLElement)) return;
    tab.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (list.current?.contains(document.activeElement)) tab.focus();
  }, [position]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "ArrowRight") showFile(paths[(position + 1) % paths.length]);
    else if (key === "ArrowLeft") showFile(paths[(position + paths.length - 1) % paths.length]);
    else if (key === "F2") setNaming("rename");
  }

  function name(path: string): void {
    changeProject(
      (project) => (naming === "new" ? withFile(project, path, "") : withFileRenamed(project, active, path)),
      path,
    );
  }

  return (
    <div className="pane-header file-bar">
      <div ref={list} className="tabs" role="tablist" aria-label="Files" onKeyDown={onKeyDown}>
        {paths.map((path) => (
          <button
            key={path}
            type="button"
            role="tab"
            aria-selected={path === active}
            tabIndex={path === active ? 0 : -1}
            onClick={() => showFile(path)}
            onDoubleClick={() => setNaming("rename")}
          >
            {path}
            {path === main && paths.length > 1 && (
              <Play size={9} fill="currentColor" role="img" aria-label="main file">
                <title>The main file</title>
              </Play>
            )}
            {errors.some(({ span }) => span.file === path) && (
              <CircleAlert className="sign error" size={12} role="img" aria-label="has an error" />
            )}
          </button>
        ))}
      </div>
      {hasSeveralFiles && <IconButton icon={Plus} label="New file" onClick={() => setNaming("new")} />}
      <div className="pane-controls">
        <Menu.Root modal={false}>
          <Menu.Trigger asChild>
            <IconButton icon={Ellipsis} label="File actions" />
          </Menu.Trigger>
          <Menu.Portal>
            <Menu.Content className="menu" align="end" sideOffset={4}>
              <Menu.Label className="menu-label">{active}</Menu.Label>
              <Menu.Item className="menu-item" onSelect={() => setNaming("rename")}>
                <Pencil size={14} /> Rename…
              </Menu.Item>
              <Menu.Item
                className="menu-item"
                disabled={active === main}
                onSelect={() => changeProject((project) => withMain(project, active))}
              >
                <Play size={14} /> Make it the main file
              </Menu.Item>
              <Menu.Item className="menu-item" disabled={paths.length === 1} onSelect={() => deleteFile(active)}>
                <Trash2 size={14} /> Delete
              </Menu.Item>
            </Menu.Content>
          </Menu.Portal>
        </Menu.Root>
      </div>
      {naming && (
        <FileNameDialog
          current={naming === "rename" ? active : null}
          paths={paths}
          onName={name}
          onClose={() => setNaming(null)}
        />
      )}
    </div>
  );
}

function deleteFile(path: string): void {
  const before = useProject.getState().project;
  changeProject((project) => withoutFile(project, path));
  const undo = (): void => {
    // A file made since may have taken the name, and must not be overwritten.
    let free = path;
    while (textOf(useProject.getState().project, free) !== undefined) free = free.replace(/(\.\w+)$/, "_restored$1");
    changeProject(
      (project) =>
        withMain(withFile(project, free, textOf(before, path) ?? ""), before.main === path ? free : project.main),
      free,
    );
  };
  setNotice({ message: `Deleted ${path}.`, undo });
}
