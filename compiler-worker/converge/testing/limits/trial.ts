// Takes one program as far as the page would, and tells how it ended. An error of JavaScript's is thrown.

import type { Project, RunEvent, VmMode } from "../../../api";
import { createEngine } from "../../../browser/engine";
import { createInspector } from "../../../browser/inspector";
import { hasRoomFor } from "../../../cli/node-memory";
import { converge } from "../../language";
import { runProject, transcript } from "../run-source";

export interface Trial {
  readonly files: Readonly<Record<string, string>>;
  readonly vm?: VmMode;
  /** Also makes every view, and asks the editor's services. */
  readonly inspected?: boolean;
}

export async function attempt({ files, vm, inspected }: Trial): Promise<string> {
  const project = { main: "main.cv", files: Object.entries(files).map(([path, text]) => ({ path, text })) };
  return inspected ? inspect(project) : transcript(runProject(project, { vm, hasRoomFor }));
}

async function inspect(project: Project): Promise<string> {
  const events: RunEvent[] = [];
  createEngine(converge(), Date.now).run({ project, views: ["itree", "bytecode", "splices", "program"] }, (e) =>
    events.push(e),
  );
  const inspector = createInspector(() => converge());
  let stdout = "";
  for (const event of events) {
    if (event.type === "output") stdout += event.chunks.map(({ text }) => text).join("");
    if (event.type === "finished") stdout = transcript({ stdout, outcome: event.outcome });
    if (event.type !== "expanded" || event.expansion.steps.length === 0) continue;
    const { record } = event.expansion;
    await inspector.loadRecord(typeof record === "string" ? record : await record.text());
    const last = event.expansion.steps.length - 1;
    if (inspector.viewStep(last).inner.steps.length > 0) inspector.viewInnerStep(last, 0);
  }
  const file = project.main;
  const offset = project.files[0].text.lastIndexOf("println");
  await inspector.consult("complete", [project, file, offset]);
  await inspector.consult("hover", [project, file, offset]);
  await inspector.consult("rename", [project, file, project.files[0].text.lastIndexOf("main()"), "renamed"]);
  await inspector.consult("traps", [project, file]);
  return stdout;
}
