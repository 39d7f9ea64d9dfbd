import { FileError } from "../../../source/host";
import type { Class } from "../../runtime/class";
import { exception } from "../../runtime/errors";
import type { Runtime } from "../../runtime/runtime";
import { concatenate } from "../../runtime/text";
import { type Int, NativeObject, type Raised } from "../../runtime/values";
import { splitsCharacter } from "../../runtime/wide-text";
import { type Channel, openChannel } from "./channel";

/** An instance of `POSIX_File::File`. */
export class OpenFile extends NativeObject {
  private channel: Channel | null;
  /** The piece of text last taken from the channel, and how much of it has been used. */
  private piece = "";
  private used = 0;

  constructor(
    private readonly runtime: Runtime,
    cls: Class,
    private readonly path: string | Int,
    mode: string,
  ) {
    super(cls);
    this.ownSlots(runtime).set("path", path);
    try {
      this.channel = openChannel(runtime.host, typeof path === "string" ? path : Number(path), mode);
    } catch (error) {
      throw error instanceof FileError ? this.refusal(error.message) : error;
    }
  }

  /** Raises if the file has been closed. */
  expectOpen(): Channel {
    if (this.channel === null) throw this.fault("File previously closed.");
    return this.channel;
  }

  close(): void {
    this.expectOpen();
    this.channel = null;
  }

  write(text: string): void {
    const { write } = this.expectOpen();
    if (text === "") return;
    if (write === null) throw this.fault("Write error.");
    write(text);
  }

  /** At most `count` characters. */
  read(count: number): string {
    const { read } = this.expectOpen();
    if (count < 0) throw this.fault("Can not read less than 0 bytes from file.");
    if (read === null) throw this.fault("Read error.");
    let text = "";
    for (let wanted = count; wanted > 0 && this.refill(read); ) {
      let end = this.used;
      for (; wanted > 0 && end < this.piece.length; wanted--) end += splitsCharacter(this.piece, end + 1) ? 2 : 1;
      text = concatenate(this.runtime, text, this.take(end));
    }
    return text;
  }

  /** With its line end. Undefined at the end of the file. */
  readLine(): string | undefined {
    const { read } = this.expectOpen();
    if (read === null) throw this.refusal("Bad file descriptor");
    let line = "";
    while (this.refill(read)) {
      const lineEnd = this.piece.indexOf("\n", this.used);
      line = concatenate(this.runtime, line, this.take(lineEnd < 0 ? this.piece.length : lineEnd + 1));
      if (lineEnd >= 0) return line.endsWith("\r\n") ? `${line.slice(0, -2)}\n` : line;
    }
    return line === "" ? undefined : line;
  }

  /** The exception for what the system refuses, with the reason in the C library's words. */
  refusal(reason: string): Raised {
    return this.fault(typeof this.path === "string" ? `File '${this.path}': ${reason}.` : reason);
  }

  private fault(message: string): Raised {
    return exception(this.runtime, "File_Exception", message);
  }

  /** Whether there is unused text, after asking for more if need be. */
  private refill(read: () => string | null): boolean {
    while (this.used === this.piece.length) {
      const piece = read();
      if (piece === null) return false;
      this.piece = this.runtime.admitText(piece);
      this.used = 0;
    }
    return true;
  }

  private take(end: number): string {
    const text = this.piece.slice(this.used, end);
    this.used = end;
    return text;
  }
}
