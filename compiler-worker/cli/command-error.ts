const USAGE_STATUS = 2;

/** A reason why the command can not do what it was asked. The user sees it as one line. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: number = 1,
  ) {
    super(message);
  }
}

export function usageError(message: string): CommandError {
  return new CommandError(`${message} (see 'converge --help')`, USAGE_STATUS);
}

/** The `code` of an error from the operating system: `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Why a system call failed, in the C library's words. */
export function systemReason(error: unknown): string {
  const code = errorCode(error);
  if (code === "EISDIR") return "Is a directory";
  if (code === "ERR_INVALID_ARG_VALUE") return "Invalid argument";
  if (code === "ERR_OUT_OF_RANGE") return "Bad file descriptor";
  if (code === "ELOOP") return "Too many levels of symbolic links";
  if (code === "ENAMETOOLONG") return "File name too long";
  // For the rest, Node has the same words in lower case: "ENOENT: no such file or directory, open 'x'".
  const message = error instanceof Error ? error.message : String(error);
  const reason = /\bE[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
  return reason.charAt(0).toUpperCase() + reason.slice(1);
}
