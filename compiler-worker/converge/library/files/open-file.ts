import { FileError } from "../../../source/host";
import type { Class } from "../../runtime/class";
import { exception } from "../../runtime/errors";
import { checkStringLength } from "../../runtime/limits";
import type { Runtime } from "../../runtime/runtime";
import { type Int, NativeObject, type Raised } from "../../runtime/values";
import { type Channel, openChannel } from "./channel";
import { bytesAfter, continuesCharacter, decodeBytes, encodeText } from "./file-text";

const READ_BYTES = 16_384;
const LINE_FEED = 0x0a;

/** An instance of `POSIX_File::File`. Writes are not buffered, so nothing is lost however a program ends. */
export class OpenFile extends NativeObject {
  private channel: Channel | null;
  /** The bytes last read from the channel, and how many of them have been used. */
  private ahead: Uint8Array = new Uint8Array();
  private used = 0;

  constructor(
    private readonly runtime: Runtime,
    cls: Class,
    private readonly path: string | Int,
    mode: string,
  ) {
    super(cls);
    this.ownSlots(runtime).set("path", path);
    const target = typeof path === "string" ? path : Number(path);
    this.channel = onFile(runtime, path, () => openChannel(runtime.host, target, mode));
  }

  /** Raises if the file has been closed. */
  expectOpen(): Channel {
    if (this.channel === null) throw this.fault("File previously closed.");
    return this.channel;
  }

  close(): void {
    const { handle } = this.expectOpen();
    this.channel = null;
    onFile(this.runtime, this.path, () => handle.close());
  }

  write(text: string): void {
    const { handle, writes, binary, stream } = this.expectOpen();
    if (text === "") return;
    if (!writes) throw this.fault("Write error.");
    if (stream && !binary) {
      this.runtime.host.write(stream, text);
      return;
    }
    const bytes = encodeText(text, binary);
    if (!bytes) throw this.fault("A file opened with 'b' takes only characters with codes from 0 to 255.");
    if (handle.position !== null) this.seek(handle.position - (this.ahead.length - this.used));
    onFile(this.runtime, this.path, () => handle.write(bytes));
  }

  seek(offset: Int): void {
    const { handle } = this.expectOpen();
    if (handle.position === null) throw refusal(this.runtime, this.path, "Illegal seek");
    if (typeof offset !== "number" || offset < 0) throw refusal(this.runtime, this.path, "Invalid argument");
    handle.position = offset;
    this.used = this.ahead.length;
  }

  /** At most `count` characters. */
  read(count: number): string {
    const channel = this.expectOpen();
    if (count < 0) throw this.fault("Can not read less than 0 bytes from file.");
    if (!channel.reads) throw this.fault("Read error.");
    if (count === 0) return "";
    let wanted = count;
    let owed = 0;
    const findEnd = (bytes: Uint8Array, start: number): number => {
      for (let at = start; at < bytes.length; at++) {
        if (owed > 0 && continuesCharacter(bytes[at])) owed--;
        else if (wanted-- === 0) return at;
        else owed = channel.binary ? 0 : bytesAfter(bytes[at]);
      }
      return wanted === 0 && owed === 0 ? bytes.length : -1;
    };
    try {
      return this.readUntil(channel, count === Infinity ? () => -1 : findEnd);
    } catch (error) {
      throw error instanceof FileError ? this.fault("Read error.") : error;
    }
  }

  /** With its line end. Undefined at the end of the file. */
  readLine(): string | undefined {
    const channel = this.expectOpen();
    if (!channel.reads) throw refusal(this.runtime, this.path, "Bad file descriptor");
    const line = onFile(this.runtime, this.path, () =>
      this.readUntil(channel, (bytes, start) => bytes.indexOf(LINE_FEED, start) + 1 || -1),
    );
    if (line === "") return undefined;
    return line.endsWith("\r\n") ? `${line.slice(0, -2)}\n` : line;
  }

  /** `findEnd` gives -1 to ask for more. Nothing is read before it is needed, since a read may wait for the user. */
  private readUntil({ handle, binary }: Channel, findEnd: (bytes: Uint8Array, start: number) => number): string {
    const pieces: Uint8Array[] = [];
    for (let end = -1, length = 0; end < 0; ) {
      if (this.used === this.ahead.length) {
        this.ahead = handle.read(READ_BYTES);
        this.used = 0;
        if (this.ahead.length === 0) break;
      }
      end = findEnd(this.ahead, this.used);
      const piece = this.ahead.subarray(this.used, end < 0 ? undefined : end);
      this.used += piece.length;
      length += piece.length;
      checkStringLength(this.runtime, length);
      pieces.push(piece);
    }
    return this.runtime.admitText(decodeBytes(pieces, binary));
  }

  private fault(message: string): Raised {
    return exception(this.runtime, "File_Exception", message);
  }
}

/** Raises what the system refuses as a `File_Exception`. */
export function onFile<Result>(runtime: Runtime, path: string | Int, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw error instanceof FileError ? refusal(runtime, path, error.message) : error;
  }
}

function refusal(runtime: Runtime, path: string | Int, reason: string): Raised {
  return exception(runtime, "File_Exception", typeof path === "string" ? `File '${path}': ${reason}.` : reason);
}
