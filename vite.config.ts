import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { BUILD_FOLDER } from "./scripts/build-folder.mjs";

export default defineConfig({
  // Relative, so that the site works under any path of a static host.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  // Monaco is one large chunk by nature, and loads only after the first output.
  build: { outDir: `${BUILD_FOLDER}/site`, emptyOutDir: true, chunkSizeWarningLimit: 4000 },
});
