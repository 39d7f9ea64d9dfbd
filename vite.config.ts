import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative, so that the site works under any path of a static host.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  // Monaco is one large chunk by nature, and loads only after the first output.
  build: { outDir: "dist/site", chunkSizeWarningLimit: 4000 },
});
