import { Class } from "../class";
import { addMethods, NativeModule, type NativeModuleSpec } from "../native-module";
import type { Runtime } from "../runtime";
import { BUILTIN_CLASSES, BUILTINS_MODULE, type BuiltinClassName } from "./builtins-module";
import { EXCEPTIONS_MODULE, type ExceptionClassName } from "./exceptions-module";

export type BuiltinClasses = Readonly<Record<BuiltinClassName, Class>>;
export type ExceptionClasses = Readonly<Record<ExceptionClassName, Class>>;

/** Gives a new world its built-in classes, its `null`, and the modules `Builtins` and `Exceptions`. */
export function bootstrap(runtime: Runtime): void {
  runtime.classes = makeBareClasses();
  const builtins = register(runtime, "Builtins", BUILTINS_MODULE);
  for (const [name, cls] of Object.entries(runtime.classes)) {
    cls.ownSlots(runtime).set("container", builtins);
    addMethods(runtime, cls, BUILTIN_CLASSES[name as BuiltinClassName].methods);
  }
  runtime.null = runtime.classes.Object.instantiate();

  const exceptions = register(runtime, "Exceptions", EXCEPTIONS_MODULE);
  const entries = EXCEPTIONS_MODULE.definitions.map(({ name }) => [name, exceptions.definedClass(name)]);
  runtime.exceptions = Object.fromEntries(entries);
}

/** With no container and no methods yet, since modules and functions are themselves instances of these. */
function makeBareClasses(): BuiltinClasses {
  const make = (metaclass: Class, name: BuiltinClassName, supers: Class[]): Class =>
    new Class(metaclass, name, "", supers, BUILTIN_CLASSES[name].layout);
  const notYetMade = null as unknown as Class;
  const root = make(notYetMade, "Object", []);
  const metaclass = make(notYetMade, "Class", [root]);
  for (const cls of [root, metaclass]) Object.assign(cls, { cls: metaclass });

  const made: Partial<BuiltinClasses> = { Object: root, Class: metaclass };
  const names = Object.keys(BUILTIN_CLASSES) as BuiltinClassName[];
  return Object.fromEntries(names.map((name) => [name, made[name] ?? make(metaclass, name, [root])])) as BuiltinClasses;
}

function register(runtime: Runtime, id: string, spec: NativeModuleSpec): NativeModule {
  const module = new NativeModule(runtime, { id, name: id, srcPath: "", file: null }, spec);
  runtime.modules.set(id, module);
  return module.initialise();
}
