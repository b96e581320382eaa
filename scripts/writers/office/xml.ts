// The small pieces that every part of the package is written with.
import type { Rect } from "../../scene/geometry.ts";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an element or an attribute, without the characters that XML cannot hold at all. */
export const escapeXml = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF\u00AD]|\p{Cs}/gu, "").replace(/[&<>"]/g, (char) => ESCAPES[char] ?? char);

/** A pixel of the scene is 1/96 inch. */
export const emu = (pixels: number): number => Math.round(pixels * 9525);

/** Hundredths of a point. */
export const centipoints = (pixels: number): number => Math.round(pixels * 75);

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const DRAWING = `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;
export const PRESENTATION = `${DRAWING} xmlns:p="${SCHEMAS}/presentationml/2006/main"`;

export const bounds = ({ x, y, width, height }: Rect): string =>
  `<a:off x="${emu(x)}" y="${emu(y)}"/><a:ext cx="${Math.max(0, emu(width))}" cy="${Math.max(0, emu(height))}"/>`;

export const transform = (rect: Rect): string => `<a:xfrm>${bounds(rect)}</a:xfrm>`;

export const preset = (name: string, guides: Record<string, number> = {}): string =>
  `<a:prstGeom prst="${name}"><a:avLst>${Object.entries(guides)
    .map(([guide, value]) => `<a:gd name="${guide}" fmla="val ${Math.round(value)}"/>`)
    .join("")}</a:avLst></a:prstGeom>`;

export const shapeTree = (shapes: string): string =>
  `<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes}</p:spTree>`;
