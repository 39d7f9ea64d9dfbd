import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "vite";
import { BUILD_FOLDER } from "./scripts/build-folder.mjs";
import { languageChunk } from "./scripts/engine-chunks.mjs";

const COMMAND_FILE = "converge.cjs";

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

// The `converge` command. It is CommonJS because Node starts that sooner than an ES module.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: `${BUILD_FOLDER}/cli`,
    emptyOutDir: true,
    target: "node20",
    rolldownOptions: {
      input: { converge: "compiler-worker/cli/launch.ts", main: "compiler-worker/cli/main.ts" },
      output: {
        format: "cjs",
        strict: true,
        entryFileNames: "[name].cjs",
        chunkFileNames: "[name].cjs",
        codeSplitting: {
          groups: [
            { name: "source", test: /compiler-worker[\\/]source[\\/]/ },
            { name: languageChunk, debugName: "languages" },
          ],
        },
        postBanner: (chunk) => (chunk.fileName === COMMAND_FILE ? "#!/usr/bin/env node" : ""),
      },
    },
  },
  plugins: [
    {
      name: "ascii-only",
      generateBundle(_options, bundle) {
        for (const chunk of Object.values(bundle)) {
          if (chunk.type === "chunk") chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escaped);
        }
      },
    },
    {
      name: "executable-command",
      writeBundle({ dir = "" }) {
        const command = resolve(dir, COMMAND_FILE);
        chmodSync(command, 0o755);
        // A process of its own has V8's default flags, as the command will.
        execFileSync(process.execPath, ["scripts/write-code-cache.mjs", command]);
      },
    },
  ],
});
