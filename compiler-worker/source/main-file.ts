import type { Failure } from "../api";
import { decodeSource } from "./decode";
import { errorAt } from "./failure";
import { FileError, type Host } from "./host";
import { inFigures, MAX_SOURCE_BYTES, MAX_SOURCE_LENGTH } from "./limits";
import { SourceFile } from "./source-file";

/** The text of a program that is one file, or why it cannot be had. */
export function readMainFile(host: Host, mainPath: string): SourceFile | Failure {
  let displayPath = host.displayPath(mainPath);
  try {
    const path = host.files.canonical(mainPath);
    displayPath = host.displayPath(path);
    const bytes = host.files.read(path);
    const text = bytes.length > MAX_SOURCE_BYTES ? null : decodeSource(bytes);
    if (text !== null && text.length <= MAX_SOURCE_LENGTH) return new SourceFile(path, displayPath, text);
    return errorAt(`'${displayPath}' has more than ${inFigures(MAX_SOURCE_LENGTH)} characters, which is the limit.`);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return errorAt(`Can't read '${displayPath}': ${error.message}`);
  }
}
