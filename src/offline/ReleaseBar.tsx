import { RefreshCw, X } from "lucide-react";
import type { ReactElement } from "react";
import { IconButton } from "../shell/IconButton";
import { useRelease } from "./releases";

export function ReleaseBar(): ReactElement | null {
  const { offersReload } = useRelease();
  if (!offersReload) return null;
  return (
    <div className="notice" role="alert">
      <RefreshCw size={15} />
      <p>A new version of the playground is ready.</p>
      <button type="button" className="button" onClick={() => location.reload()}>
        Reload
      </button>
      <IconButton icon={X} label="Later" onClick={() => useRelease.setState({ offersReload: false })} />
    </div>
  );
}
