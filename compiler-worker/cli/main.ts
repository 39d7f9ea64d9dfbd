import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { version } from "../../package.json";
import { LANGUAGES, languageOfFile, openLanguage } from "../languages";
import { internalError } from "../source/report";
import { type Command, HELP, parseCommand } from "./arguments";
import { CommandError } from "./command-error";
import { conclude, runFile } from "./run";
import { ProcessTerminal, type Terminal } from "./terminal";

void main();

async function main(): Promise<void> {
  const terminal = new ProcessTerminal();
  try {
    process.exitCode = await perform(parseCommand(process.argv.slice(2)), terminal);
  } catch (error) {
    process.exitCode = reportFault(error, terminal);
  }
  terminal.flush();
}

/** Returns the exit status. What `run` does not need is loaded on demand, to keep its start-up short. */
async function perform(command: Command, terminal: Terminal): Promise<number> {
  switch (command.name) {
    case "run":
      return runFile(await openLanguage(command), command.file, command.args, terminal, command.vm);
    case "expand":
    case "bytecode":
      return (await import("./inspect")).inspectFile(await openLanguage(command), command.name, command.file, terminal);
    case "steps": {
      const { step } = LANGUAGES[languageOfFile(command.file)];
      return (await import("./inspect")).printSteps(await openLanguage(command), step, command.file, terminal);
    }
    case "link": {
      const { name: _, files, base, ...choice } = command;
      return (await import("./link")).printLink(files, choice, base, terminal);
    }
    case "serve": {
      const site = resolve(realpathSync(process.argv[1]), "../../site");
      const address = await (await import("./serve")).serveSite(site, command.port);
      terminal.write("stdout", `Converge Playground is at ${address}\n`);
      return 0;
    }
    case "help":
      terminal.write("stdout", HELP);
      return 0;
    case "version":
      terminal.write("stdout", `converge ${version}\n`);
      return 0;
  }
}

function reportFault(error: unknown, terminal: Terminal): number {
  if (!(error instanceof CommandError)) return conclude(internalError(error), terminal);
  terminal.write("stderr", `converge: ${error.message}\n`);
  return error.status;
}
