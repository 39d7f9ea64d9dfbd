import type { LanguageOptions, ViewName } from "../../api";
import { type ViewedProgram, viewProgram } from "../../testing/view-program";
import { open } from "../language";

const ALL_VIEWS: readonly ViewName[] = ["itree", "derivation", "splices", "marks", "program"];

export function viewSource(text: string, options: LanguageOptions = {}, views = ALL_VIEWS): ViewedProgram {
  return viewProgram(open(options), "main.hgmp", text, views);
}
