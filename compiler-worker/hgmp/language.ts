import type { Failure, LanguageOptions, ModuleView, Outcome } from "../api";
import type { Build, CompileRequest, Language, Views } from "../source/language";
import { readMainFile } from "../source/main-file";
import { SourceFile } from "../source/source-file";
import { Context } from "./context";
import { diagnosticOf, HgmpError } from "./errors";
import { checkProgram, compile, parse, runProgram } from "./pipeline";
import type { Recorder } from "./recorder";
import { printTerm } from "./syntax/print";
import type { Term } from "./terms";
import { DerivationRecord } from "./views/derivation";
import { listProgram } from "./views/listing";
import { tintsOf } from "./views/marks";
import { replay } from "./views/replay";
import { NO_STEPS, StepRecord } from "./views/steps";

export function open({ typed }: LanguageOptions = {}): Language {
  return {
    compile(request: CompileRequest): Build {
      const file = readMainFile(request.host, request.mainPath);
      if (file instanceof SourceFile) return new HgmpBuild(file, request, typed === true);
      const expansion = request.views.includes("splices") ? NO_STEPS : null;
      return { failure: file, views: () => ({ modules: [], expansion }), run: () => file };
    },
    replay,
    services: () => ({}),
  };
}

class HgmpBuild implements Build {
  readonly failure: Failure | null;
  readonly viewsGrow?: true;
  private readonly context: Context;
  private readonly derivation: DerivationRecord | null;
  private readonly steps = new StepRecord();
  // Each of these is set when its stage is passed.
  private source?: Term;
  private compiled?: Term;
  private type: string | null = null;
  private program?: string;

  constructor(
    private readonly file: SourceFile,
    private readonly request: CompileRequest,
    typed: boolean,
  ) {
    const { host, views } = request;
    this.derivation = views.includes("derivation") ? new DerivationRecord() : null;
    if (this.derivation) this.viewsGrow = true;
    const write = (text: string): void => {
      this.steps.print(text);
      host.write("stdout", text);
    };
    const recorder = views.length > 0 ? recorderFor(this.derivation, this.steps) : null;
    this.context = new Context(file.text, { typed, write, poll: host.poll, recorder });

    this.failure = this.attempt(() => {
      this.source = parse(file);
      this.derivation?.startTree("Compile time");
      this.compiled = compile(this.source, this.context);
      this.derivation?.startTree("Types");
      this.type = checkProgram(this.compiled, this.context);
      if (views.includes("program")) this.program = `${printTerm(this.compiled, { lines: true })}\n`;
    });
  }

  run(): Outcome {
    const { compiled } = this;
    this.derivation?.startTree("Run time");
    const failure = this.failure ?? this.attempt(() => compiled && runProgram(compiled, this.context));
    return failure ?? { kind: "exit", status: 0 };
  }

  views(): Views {
    const { source, compiled, type, program, file, steps } = this;
    const wants = (view: CompileRequest["views"][number]): boolean => this.request.views.includes(view);
    if (!source) return { modules: [], expansion: wants("splices") ? NO_STEPS : null };
    const notes = type === null ? [] : [{ span: source.span, text: `: ${type}` }];
    const module: ModuleView = {
      file: file.displayPath,
      itree: compiled && wants("itree") ? listProgram(compiled, { source, done: steps.done }) : null,
      bytecode: null,
      ...(program !== undefined && { program }),
      ...(wants("marks") && { marks: { tints: tintsOf(source), notes } }),
      ...(this.derivation && { derivation: this.derivation.view(steps.done) }),
    };
    return { modules: [module], expansion: wants("splices") ? steps.expansion(source, file) : null };
  }

  private attempt(work: () => unknown): Failure | null {
    try {
      work();
      return null;
    } catch (error) {
      if (!(error instanceof HgmpError)) throw error;
      const failure: Failure = { kind: "error", diagnostic: diagnosticOf(error, this.file) };
      this.derivation?.fail(error.message);
      this.steps.fail(failure);
      return failure;
    }
  }
}

function recorderFor(derivation: DerivationRecord | null, steps: StepRecord): Recorder {
  return {
    get listening(): boolean {
      return derivation?.admitsPremise() ?? false;
    },
    begin: (relation, rule, input) => derivation?.begin(relation, rule, input),
    end: (output) => derivation?.end(output),
    beginStep: (step) => steps.begin(step),
    endStep: () => steps.end(),
  };
}
