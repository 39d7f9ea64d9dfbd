import { CircleAlert, Network } from "lucide-react";
import { lazy, type ReactElement, Suspense } from "react";
import { useProfile } from "../languages/current";
import { thirdViewOf } from "../languages/panes";
import { useRun } from "../state/run";
import { BytecodePane } from "./bytecode/BytecodePane";
import { EmptyState, Pane } from "./Pane";

const Derivation = lazy(() =>
  import("./derivation/DerivationView").then(
    ({ DerivationView }) => ({ default: DerivationView }),
    () => ({ default: Unloaded }),
  ),
);

/** How the program is run, in the form that its language has for that. */
export function ThirdPane(): ReactElement {
  return thirdViewOf(useProfile()) === "derivation" ? <DerivationPane /> : <BytecodePane />;
}

function DerivationPane(): ReactElement {
  const compiled = useRun((state) => state.compiled);
  const old = useRun((state) => state.compiledIsOld);
  const derivation = compiled?.modules[0]?.derivation;
  const empty = (
    <EmptyState icon={Network}>The rules that compile and run the program appear here, as a proof tree.</EmptyState>
  );
  return (
    <Pane name="bytecode" old={old && derivation !== undefined}>
      {compiled && derivation ? (
        <Suspense fallback={empty}>
          <Derivation derivation={derivation} project={compiled.project} />
        </Suspense>
      ) : (
        empty
      )}
    </Pane>
  );
}

function Unloaded(): ReactElement {
  return <EmptyState icon={CircleAlert}>This view could not be loaded. Check your connection and reload.</EmptyState>;
}
