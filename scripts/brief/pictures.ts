import { readFileSync, statSync } from "node:fs";
import { imageSize } from "image-size";
import { inMegabytes, LIMITS } from "../base/limits.ts";
import { reportFile } from "../base/progress.ts";
import type { Project } from "../base/project.ts";
import { isRemote } from "../text/links.ts";
import { inert } from "./inert-svg.ts";

export interface PictureFile {
  bytes: Buffer;
  mime: string;
  width: number;
  height: number;
  /** As EXIF counts it. Above 1, its pixels are stored otherwise than it is shown. */
  orientation?: number;
}

export type PictureFault = { fault: "remote" | "missing" | "outside" } | { fault: "corrupt"; cause: string };

const MIME: Record<string, string> = {
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  svg: "image/svg+xml",
};

/** A drawing of our own as a picture. */
export const svgPicture = (width: number, height: number, content: string): PictureFile => ({
  bytes: Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${content}</svg>`,
  ),
  ...{ mime: "image/svg+xml", width, height },
});

/** Reads a local picture. Nothing is ever fetched. `keepsSvg` is for a caller that parses an SVG and never writes it out. */
export function loadPicture(
  written: string,
  locate: (path: string) => string,
  project: Project,
  keepsSvg: boolean = false,
): PictureFile | PictureFault {
  if (isRemote(written)) return { fault: "remote" };
  if (!project.has(locate(written))) return { fault: "outside" };
  reportFile(locate(written));
  let bytes: Buffer;
  try {
    const stats = statSync(locate(written));
    if (!stats.isFile()) return { fault: "missing" };
    if (stats.size > LIMITS.pictureBytes)
      return { fault: "corrupt", cause: `it is larger than ${inMegabytes(LIMITS.pictureBytes)}` };
    bytes = readFileSync(locate(written));
  } catch {
    return { fault: "missing" };
  }
  return pictureOf(bytes, keepsSvg);
}

export function pictureOf(bytes: Buffer, keepsSvg: boolean = false): PictureFile | PictureFault {
  try {
    const { type = "", width, height, orientation = 1 } = imageSize(bytes);
    const mime = MIME[type];
    if (!mime) return { fault: "corrupt", cause: `it is ${type.toUpperCase()}, not PNG, JPEG, GIF, WebP or SVG` };
    if (width * height > LIMITS.pixels)
      return { fault: "corrupt", cause: `it has more than ${LIMITS.pixels / 1e6} million pixels` };
    if (!width || !height || !isWhole(bytes, type)) return { fault: "corrupt", cause: "it is cut short or damaged" };
    return {
      bytes: type === "svg" && !keepsSvg ? inert(bytes) : bytes,
      mime,
      orientation,
      ...(orientation > 4 ? { width: height, height: width } : { width, height }),
    };
  } catch {
    return { fault: "corrupt", cause: "it is damaged, or no picture at all" };
  }
}

// A sound header says nothing of the rest, and a browser would draw half a picture without a word.
function isWhole(bytes: Buffer, type: string): boolean {
  if (type === "jpg") return bytes.lastIndexOf(Buffer.from([0xff, 0xd9])) > bytes.indexOf(Buffer.from([0xff, 0xda]));
  if (type === "gif") return bytes.subarray(-16).includes(0x3b);
  if (type === "webp") return bytes.readUInt32LE(4) + 8 <= bytes.length;
  if (type === "svg") return /<\/svg\s*>|<svg[^>]*\/>/.test(bytes.toString());
  const { inflateSync } = process.getBuiltinModule("node:zlib");
  const pixels: Buffer[] = [];
  for (let at = 8; at + 12 <= bytes.length; at += bytes.readUInt32BE(at) + 12) {
    const chunk = bytes.toString("latin1", at + 4, at + 8);
    if (chunk === "IDAT") pixels.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
    if (chunk === "IEND") return inflateSync(Buffer.concat(pixels), { maxOutputLength: LIMITS.pixels * 9 }).length > 0;
  }
  return false;
}
