import { readFileSync } from "node:fs";
import { fontUse } from "../../scene/font-use.ts";
import type { Scene } from "../../scene/scene.ts";
import { escapeHtml } from "../../text/escape.ts";
import { readsFromRight } from "../../text/language.ts";
import type { FontFace } from "../../theme/fonts.ts";

/** A whole HTML file, with the scene's fonts inside it. */
export async function htmlDocument(
  scene: Scene,
  { css, head = "", body }: { css: string; head?: string; body: string },
): Promise<Buffer> {
  const fonts = await Promise.all([...fontUse(scene).faces].map(([face, characters]) => fontRule(face, characters)));
  const { accent, ground } = scene.theme.palettes.light;
  const favicon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" r="7" fill="${accent}"/></svg>`;
  const meta = (key: "name" | "property", name: string, content: string | undefined): string =>
    content ? `<meta ${key}="${name}" content="${escapeHtml(content)}">\n` : "";
  const tags = [
    meta("name", "viewport", "width=device-width, initial-scale=1"),
    meta("name", "description", scene.description),
    meta("name", "author", scene.author),
    meta("name", "generator", "Briefsmith"),
    meta("name", "theme-color", ground),
    meta("property", "og:type", "article"),
    meta("property", "og:title", scene.title),
    meta("property", "og:description", scene.description),
    meta("name", "twitter:card", "summary"),
    meta("name", "twitter:title", scene.title),
    meta("name", "twitter:description", scene.description),
  ];
  return Buffer.from(`<!doctype html>
<html lang="${scene.language}"${scene.flow && readsFromRight(scene.language) ? ' dir="rtl"' : ""}>
<head>
<meta charset="utf-8">
<title>${escapeHtml(scene.title)}</title>
${tags.join("")}<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(favicon)}">
<style>
${css}
</style>
<style>
${fonts.join("\n")}
</style>
${head}</head>
<body>
${body}
</body>
</html>
`);
}

async function fontRule(face: FontFace, characters: string): Promise<string> {
  // A collection cannot be cut down. It is the system's, and a browser falls back on such fonts by itself.
  if (/\.ttc$/i.test(face.file)) return "";
  let bytes: Buffer = readFileSync(face.file);
  // Our fonts come in small slices; a user's whole font is cut down to the characters in use.
  if (!face.range) bytes = await (await import("subset-font")).default(bytes, characters, { targetFormat: "woff2" });
  const codes = [...new Set(characters)].map((character) => character.codePointAt(0) ?? 0).sort((a, b) => a - b);
  // Chinese slices overlap, so each claims only what it was chosen for. A Latin one stays whole, for editing the page.
  const range =
    face.range && face.range.length < 400 ? face.range : codes.map((code) => `U+${code.toString(16)}`).join(",");
  const traits = `font-style:${face.italic ? "italic" : "normal"};font-weight:${face.weight.join(" ")};unicode-range:${range}`;
  return `@font-face{font-family:"${face.family}";${traits};src:url(data:font/woff2;base64,${bytes.toString("base64")}) format("woff2")}`;
}
