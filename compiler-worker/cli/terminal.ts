import { readSync, writeSync } from "node:fs";
import type { OutputStream } from "../source/host";
import { PacedOutput } from "../source/paced-output";
import { errorCode, systemReason } from "./command-error";

/** The command's standard streams. */
export interface Terminal {
  write(stream: OutputStream, text: string): void;
  /** The next piece of standard input, or null at its end. */
  readInput(): string | null;
  /** Lets buffered output leave if it has waited long enough. Says whether any is left. */
  poll(): boolean;
  /** Whether reports on standard error may use colour. */
  styled(): boolean;
  /** Sends what is buffered, and gives the descriptors that another process should have as its standard streams. */
  lend?(): [stdin: number, stdout: number, stderr: number];
}

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;
const READ_BYTES = 65_536;
const RETRY_MS = 2;
/** What a shell reports for a command that SIGPIPE ended, as it does `cat` in `cat FILE | head`. */
const CLOSED_PIPE_STATUS = 141;

/**
 * The process's own streams. A run never returns to the event loop, so they are used synchronously:
 * `process.stdout` could queue a program's whole output in memory, and is slow to set up besides.
 */
export class ProcessTerminal implements Terminal {
  private readonly output = new PacedOutput((batch) => {
    for (const { stream, text } of batch) writeFully(stream, text);
  }, Date.now);
  private decoder: InstanceType<typeof TextDecoder> | null = null;

  write(stream: OutputStream, text: string): void {
    this.output.write(stream, text);
  }

  poll(): boolean {
    return this.output.poll();
  }

  flush(): void {
    this.output.flush();
  }

  lend(): [number, number, number] {
    this.flush();
    return [DESCRIPTORS.stdin, DESCRIPTORS.stdout, DESCRIPTORS.stderr];
  }

  readInput(): string | null {
    // A prompt must be visible before the program waits for its answer.
    this.flush();
    this.decoder ??= new TextDecoder();
    for (;;) {
      const bytes = readSome();
      const text = this.decoder.decode(bytes, { stream: bytes.length > 0 });
      if (text !== "") return text;
      if (bytes.length === 0) return null;
    }
  }

  styled(): boolean {
    if (process.env.NO_COLOR || process.env.TERM === "dumb") return false;
    return process.getBuiltinModule("node:tty").isatty(DESCRIPTORS.stderr);
  }
}

function writeFully(stream: OutputStream, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(DESCRIPTORS[stream], bytes, written);
    } catch (error) {
      if (errorCode(error) === "EAGAIN") pause();
      else abandon(stream, error);
    }
  }
}

/** Ends the process rather than throwing, so that a program can not catch this and print on for ever. */
function abandon(stream: OutputStream, error: unknown): never {
  // A parent process's pipe may be a socket, which has a code of its own for a reader that has gone.
  const code = errorCode(error);
  if (code === "EPIPE" || code === "ECONNRESET") process.exit(CLOSED_PIPE_STATUS);
  if (stream === "stdout") writeFully("stderr", `converge: can not write the output: ${systemReason(error)}\n`);
  process.exit(1);
}

/** No bytes means the end of the input. */
function readSome(): Uint8Array {
  const bytes = Buffer.allocUnsafe(READ_BYTES);
  for (;;) {
    try {
      return bytes.subarray(0, readSync(DESCRIPTORS.stdin, bytes));
    } catch (error) {
      const code = errorCode(error);
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return bytes.subarray(0, 0);
      if (code === "EAGAIN") pause();
      else {
        writeFully("stderr", `converge: can not read the input: ${systemReason(error)}\n`);
        process.exit(1);
      }
    }
  }
}

/** Waits a moment for a descriptor that another process has made non-blocking. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
}
