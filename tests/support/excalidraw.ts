// Excalidraw's own renderer, in Chromium, with nothing but its package to load from.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { READERS } from "./readers.ts";

const UTILS = join(READERS, "node_modules/@excalidraw/utils/dist/prod");
// Every request is answered from that folder; none reaches a socket.
const ORIGIN = "http://127.0.0.1";

export async function excalidrawIn(browser) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const url = route.request().url();
    if (url === `${ORIGIN}/`) return route.fulfill({ contentType: "text/html", body: "<body></body>" });
    if (url !== `${ORIGIN}/index.js`) return route.abort();
    return route.fulfill({ contentType: "text/javascript", body: readFileSync(join(UTILS, "index.js")) });
  });
  await page.goto(`${ORIGIN}/`);
  await page.evaluate('import("/index.js").then((utils) => { globalThis.utils = utils; })');

  /** The scene as a PNG, and where the ink of each text's lines lies with the fonts that the renderer loaded. */
  return async (scene, maxWidthOrHeight = 2400) => {
    const { png, inks, fonts } = await page.evaluate(
      async ([data, maxWidthOrHeight]) => {
        const config = { mimeType: "image/png", maxWidthOrHeight, padding: 0 };
        const blob = await globalThis.utils.exportToBlob({ data, config });
        const png = await new Promise((resolve) => {
          const reader = new FileReader();
          reader.onload = () => resolve(reader.result.split(",")[1]);
          reader.readAsDataURL(blob);
        });
        const pen = document.createElement("canvas").getContext("2d");
        const inks = data.elements
          .filter(({ type }) => type === "text")
          .map(({ id, text, x, y, width, fontSize, fontFamily, lineHeight, textAlign }) => {
            pen.font = `${fontSize}px ${{ 5: "Excalifont, Xiaolai", 6: "Nunito" }[fontFamily]}, "Segoe UI Emoji"`;
            const lines = text.split("\n");
            const widest = Math.max(...lines.map((line) => pen.measureText(line).width));
            const left = x + (width - widest) * { left: 0, center: 0.5, right: 1 }[textAlign];
            return { id, x: left, y, width: widest, height: lines.length * fontSize * lineHeight };
          });
        const fonts = [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family);
        return { png, inks, fonts };
      },
      [scene, maxWidthOrHeight],
    );
    return { png: Buffer.from(png, "base64"), inks, fonts };
  };
}

const overlap = (a, b, margin) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > margin &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > margin;

/** Text that is loose, leaves its shape or meets other text; arrows that are loose at an end. */
export function sceneFaults({ elements }, inks) {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const lists = (host, id) => host?.boundElements?.some((bound) => bound.id === id);
  const faults = byId.size < elements.length ? ["ids repeat"] : [];
  for (const [index, ink] of inks.entries()) {
    const { text, containerId, groupIds, fontSize } = byId.get(ink.id);
    const host = byId.get(containerId);
    if (!lists(host, ink.id)) faults.push(`loose: ${text}`);
    else if (host.type !== "arrow") {
      const share = { diamond: 0.5, ellipse: Math.SQRT1_2 }[host.type] ?? 1;
      const outside = (at, size) =>
        Math.abs(ink[at] + ink[size] / 2 - host[at] - host[size] / 2) + ink[size] / 2 - (host[size] * share) / 2;
      if (outside("x", "width") > -3 || outside("y", "height") > -3) faults.push(`leaves its shape: ${text}`);
      if (String(groupIds) !== String(host.groupIds)) faults.push(`not in its shape's group: ${text}`);
    }
    const other = inks.slice(0, index).find((one) => overlap(one, ink, fontSize * 0.25));
    if (other) faults.push(`overlap: ${text} / ${byId.get(other.id).text}`);
  }
  for (const { id, startBinding, endBinding } of elements.filter(({ type }) => type === "arrow"))
    if (![startBinding, endBinding].every((end) => lists(byId.get(end?.elementId), id)))
      faults.push(`loose arrow: ${id}`);
  return faults;
}
