import { resolve } from "node:path";
import react from "@vitejs/plugin-react";
import { defineConfig, normalizePath } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { BUILD_FOLDER } from "./scripts/build-folder.mjs";
import { contentSecurityPolicy } from "./scripts/content-security-policy.mjs";
import { fetchHelpersEarly, languageChunk } from "./scripts/engine-chunks.mjs";
import { subsetFonts } from "./scripts/subset-fonts.mjs";
import { trimMonaco } from "./scripts/trim-monaco.mjs";

export default defineConfig({
  // Relative, so that the site works under any path of a static host.
  base: "./",
  plugins: [
    react(),
    contentSecurityPolicy(),
    subsetFonts(),
    trimMonaco(),
    VitePWA({
      strategies: "injectManifest",
      srcDir: "src/offline",
      filename: "service-worker.ts",
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        globPatterns: ["**/*"],
        globIgnores: ["**/*.{map,webmanifest}", "service-worker.*"],
        maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
        rollupFormat: "iife",
      },
      manifest: {
        name: "Converge Playground",
        short_name: "Converge",
        theme_color: "#4a56d6",
        icons: [
          { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
          { src: "icon-192.png", sizes: "192x192", type: "image/png" },
          { src: "icon-512.png", sizes: "512x512", type: "image/png" },
          { src: "icon-512.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
        ],
      },
    }),
  ],
  worker: {
    format: "es",
    // Lazy chunks must not import the entry point, which some browsers would then evaluate a second time.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: "engine", test: /compiler-worker[\\/](source[\\/]|browser[\\/](?!instalments|inspector))/ },
            { name: languageChunk, debugName: "languages" },
          ],
        },
      },
    },
    plugins: () => [
      fetchHelpersEarly(),
      trimMonaco(),
      {
        name: "fetch-parts-on-demand",
        enforce: "pre",
        resolveId: {
          filter: { id: /\/on-demand\/access$/ },
          handler: () => normalizePath(resolve("compiler-worker/converge/on-demand/fetched.ts")),
        },
      },
    ],
  },
  // Monaco is one large chunk by nature, and loads only after the first output.
  build: { outDir: `${BUILD_FOLDER}/site`, emptyOutDir: true, chunkSizeWarningLimit: 4000 },
});
