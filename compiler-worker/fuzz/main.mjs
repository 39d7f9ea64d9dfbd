// `npm run fuzz`: bundles the campaign, since Node cannot load TypeScript, and runs it. docs/testing.md has the options.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";

const outDir = mkdtempSync(join(tmpdir(), "converge-fuzz-"));
try {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: {
      ssr: "compiler-worker/fuzz/campaign.ts",
      outDir,
      sourcemap: true,
      rolldownOptions: { output: { entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" } },
    },
  });
  const args = [join(outDir, "campaign.mjs"), ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(outDir, { recursive: true });
}
