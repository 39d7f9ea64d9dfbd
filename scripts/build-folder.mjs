/** Where the site and the command are built. Runs that share a checkout each set their own. */
export const BUILD_FOLDER = process.env.BUILD_DIR || "dist";
