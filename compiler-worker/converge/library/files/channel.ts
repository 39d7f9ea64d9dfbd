import { FileError, type Host, type OutputStream } from "../../../source/host";

/** Where an open file's text comes from and goes to. */
export interface Channel {
  readonly descriptor: number;
  /** Gives the next piece of text, or null at the end. Null itself if the file is not open for reading. */
  readonly read: (() => string | null) | null;
  /** Null if the file is not open for writing. */
  readonly write: ((text: string) => void) | null;
}

const MODE = /^[rwa](?:b?\+?|\+b)$/;
const OUTPUT_STREAMS: Readonly<Record<number, OutputStream>> = { 1: "stdout", 2: "stderr" };

/** Only the three standard streams can be opened, by their descriptors. Throws a `FileError`. */
export function openChannel(host: Host, path: string | number, mode: string): Channel {
  if (!MODE.test(mode)) throw new FileError("Invalid argument");
  if (typeof path === "string") throw new FileError("Operation not supported");
  const stream: OutputStream | undefined = OUTPUT_STREAMS[path];
  if (path !== 0 && !stream) throw new FileError("Bad file descriptor");
  const reads = mode.startsWith("r") || mode.includes("+");
  const writes = !mode.startsWith("r") || mode.includes("+");
  return {
    descriptor: path,
    read: reads && !stream ? () => host.readInput() : null,
    write: writes && stream ? (text) => host.write(stream, text) : null,
  };
}
