import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import subsetFont from "subset-font";
import { fontUse } from "../../scripts/scene/font-use.ts";
import { measure, newRenderer, rendererFor } from "../../scripts/scene/renderer.ts";
import { toTakumi } from "../../scripts/scene/takumi.ts";
import { penOf } from "../../scripts/writers/pen/pen.ts";
import { write } from "../../scripts/writers/writers.ts";
import { READERS } from "./readers.ts";

export const nodesOf = (node) => (node.children ?? []).flatMap((child) => [child, ...nodesOf(child)]);

const STYLES = { Regular: 400, Medium: 500, Bold: 700 };

/** The reader takes one file a weight. Our Latin slices are that; the other slices stand behind them. */
async function fontsFor(scenes, folder) {
  const [fonts, fallbacks] = [{}, {}];
  const used = new Map();
  for (const [face, characters] of scenes.flatMap((scene) => [...fontUse(scene).faces]))
    if (!face.italic) used.set(face, (used.get(face) ?? "[]") + characters);
  for (const [face, characters] of used) {
    const isLatin = face.file.includes("-latin-wght");
    for (const [style, wght] of isLatin ? Object.entries(STYLES) : [["Regular", 400]]) {
      const file = join(folder, `${basename(face.file)}-${style}.ttf`);
      const options = { targetFormat: "sfnt", variationAxes: { wght } };
      writeFileSync(file, await subsetFont(readFileSync(face.file), characters, options));
      if (isLatin) fonts[`${face.family}|${style}`] = file;
      else fallbacks[basename(face.file)] = file;
    }
  }
  return { fonts, fallbacks };
}

async function ownPictures(scene, scale) {
  if (scene.deck) return write(scene, "png", { scale });
  // A long page at full size is more than the comparison can decode.
  const tree = toTakumi(scene.root, scene, { width: 1280, purpose: "picture" });
  const { height } = await measure(scene.root, scene, 1280);
  const options = { width: 1280 * scale, height: Math.round(height * scale), devicePixelRatio: scale };
  const whole = { ...tree, style: { ...tree.style, width: 1280 } };
  return [{ bytes: await (await rendererFor(scene)).render(whole, { ...options, format: "png" }) }];
}

/** Each scene's document, and for each of its frames the reader's picture and texts, and our own picture. */
export async function readByOpenPencil(scenes, folder, scale = 0.5) {
  const documents = await Promise.all(scenes.map(async (scene) => (await penOf(scene)).document));
  const jobs = documents.map((document, index) => {
    const path = join(folder, `${index}.pen`);
    writeFileSync(path, JSON.stringify(document));
    return { path, scale };
  });
  const input = JSON.stringify({ ...(await fontsFor(scenes, folder)), jobs });
  execFileSync(process.execPath, [join(READERS, "draw-pen.mjs")], { input });
  return Promise.all(
    jobs.map(async ({ path }, index) => {
      const ours = await ownPictures(scenes[index], scale);
      const frames = JSON.parse(readFileSync(`${path}.json`, "utf8")).map((texts, page) => ({
        texts,
        theirs: readFileSync(`${path}.${page}.png`),
        ours: ours[page].bytes,
      }));
      return { document: documents[index], frames };
    }),
  );
}

/** The texts that reach out of a frame that holds them, by more than rounding explains. */
export const strays = (texts, slack = 4) =>
  texts.flatMap(({ text, x, y, width, height, frames }) => {
    const beyond = (frame) =>
      Math.max(frame.x - x, frame.y - y, x + width - frame.x - frame.width, y + height - frame.y - frame.height);
    const frame = frames.find((one) => beyond(one) > slack);
    return frame ? `"${text.slice(0, 40)}" is ${Math.round(beyond(frame))} px outside "${frame.name}"` : [];
  });

/** The share of cells, on a coarse grid over both pictures, whose colours are alike. */
export async function likeness(a, b) {
  const renderer = await newRenderer([]);
  const size = { width: 160, height: Math.round((160 * a.readUInt32BE(20)) / a.readUInt32BE(16)) };
  const [first, second] = await Promise.all(
    [a, b].map((src) =>
      renderer.render({ type: "image", src, style: { ...size, objectFit: "fill" } }, { ...size, format: "raw" }),
    ),
  );
  let alike = 0;
  for (let at = 0; at < first.length; at += 4)
    if ([0, 1, 2].every((channel) => Math.abs(first[at + channel] - second[at + channel]) < 48)) alike++;
  return alike / (first.length / 4);
}

/** The texts in whose place the reader's picture is all one colour, as it is when a font lacks a character. */
export async function undrawn({ texts, theirs }, scale) {
  const size = { width: theirs.readUInt32BE(16), height: theirs.readUInt32BE(20) };
  const image = { type: "image", src: theirs, style: size };
  const pixels = await (await newRenderer([])).render(image, { ...size, format: "raw" });
  const isFlat = ({ x, y, width, height, frames }) => {
    const [left, top] = [(x - frames.at(-1).x) * scale, (y - frames.at(-1).y) * scale];
    const colours = new Set();
    for (let row = Math.ceil(top); row < top + height * scale - 1; row++)
      for (let column = Math.round(left); column < left + width * scale; column++)
        colours.add(pixels.readUInt32BE(4 * (row * size.width + column)));
    return colours.size < 2;
  };
  return texts.filter(isFlat).map(({ text }) => text);
}
