import { FileError, type FileHandle, type Host, type OpenMode, type OutputStream } from "../../../source/host";

/** Where an open file's bytes come from and go to. */
export interface Channel {
  readonly handle: FileHandle;
  readonly reads: boolean;
  readonly writes: boolean;
  /** Its Strings have one character for each byte. */
  readonly binary: boolean;
  /** Set if it is standard output or error, which take text as it is. */
  readonly stream: OutputStream | null;
}

/** As in C, `t` may stand where `b` does, and means nothing. */
const MODE = /^[rwa](?:[bt]?\+?|\+[bt])$/;
const STANDARD_PATHS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];
const STANDARD_STREAMS = [null, "stdout", "stderr"] as const;

/** Throws a `FileError`. */
export function openChannel(host: Host, path: string | number, mode: string): Channel {
  if (!MODE.test(mode)) throw new FileError("Invalid argument");
  const reads = mode.startsWith("r") || mode.includes("+");
  const writes = !mode.startsWith("r") || mode.includes("+");
  const binary = mode.includes("b");
  const descriptor = typeof path === "number" ? path : STANDARD_PATHS.indexOf(path);
  const stream: OutputStream | null | undefined = STANDARD_STREAMS[descriptor];
  if (stream !== undefined) {
    const handle = standardHandle(host, descriptor, stream);
    return { handle, reads: reads && !stream, writes: writes && !!stream, binary, stream };
  }
  const handle =
    typeof path === "number" ? host.files.adopt(path) : host.files.open(path, mode.replace(/[bt]/, "") as OpenMode);
  return { handle, reads, writes, binary, stream: null };
}

function standardHandle(host: Host, descriptor: number, stream: OutputStream | null): FileHandle {
  let encoder: InstanceType<typeof TextEncoder> | undefined;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return {
    descriptor,
    position: null,
    read() {
      encoder ??= new TextEncoder();
      return encoder.encode(host.readInput() ?? "");
    },
    write(bytes) {
      decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
      if (stream) host.write(stream, decoder.decode(bytes, { stream: true }));
    },
    close() {},
  };
}
