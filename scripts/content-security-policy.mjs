// docs/security.md explains the policy.
const POLICY = [
  "default-src 'self'",
  // Monaco writes its theme and its layout as inline styles, and draws its underlines with `data:` images.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/**
 * Only in a build, since Vite's development server needs inline scripts.
 * @returns {import("vite").Plugin}
 */
export function contentSecurityPolicy() {
  return {
    name: "content-security-policy",
    apply: "build",
    // It must come before whatever it governs, and the character set must be in the first 1,024 bytes.
    transformIndexHtml: (html) =>
      html.replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
  };
}
