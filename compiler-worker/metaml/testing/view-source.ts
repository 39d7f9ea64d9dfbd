import type { ViewName } from "../../api";
import { type ViewedProgram, viewProgram } from "../../testing/view-program";
import { open } from "../language";

const ALL_VIEWS: readonly ViewName[] = ["itree", "splices", "marks", "program"];

export function viewSource(text: string, views = ALL_VIEWS): ViewedProgram {
  return viewProgram(open(), "main.mml", text, views);
}
