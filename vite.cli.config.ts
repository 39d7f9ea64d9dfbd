import { chmodSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vite";
import { BUILD_FOLDER } from "./scripts/build-folder.mjs";

const COMMAND_FILE = "converge.cjs";

// The `converge` command. It is CommonJS because Node starts that sooner than an ES module.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: "compiler-worker/cli/main.ts",
    outDir: `${BUILD_FOLDER}/cli`,
    emptyOutDir: true,
    target: "node20",
    rolldownOptions: {
      output: {
        format: "cjs",
        entryFileNames: COMMAND_FILE,
        chunkFileNames: "[name].cjs",
        postBanner: (chunk) => (chunk.isEntry ? "#!/usr/bin/env node" : ""),
      },
    },
  },
  plugins: [
    {
      name: "executable-command",
      writeBundle: ({ dir = "" }) => chmodSync(join(dir, COMMAND_FILE), 0o755),
    },
  ],
});
