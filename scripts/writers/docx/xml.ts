// The small pieces that a Word document is written with.
import { DRAWING, escapeXml, SCHEMAS } from "../office/xml.ts";

export const WORD = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:wp="${SCHEMAS}/drawingml/2006/wordprocessingDrawing" ${DRAWING}`;
export const MAIN = "word/document.xml";

/** Twentieths of a point. */
export const twips = (pixels: number): number => Math.round(pixels * 15);

export const val = (name: string, value: string | number): string => `<w:${name} w:val="${escapeXml(String(value))}"/>`;

const hex = (paint: string): string => paint.slice(1, 7).toUpperCase();

export const colour = (paint: string): string => val("color", hex(paint));

export const shading = (paint: string): string => `<w:shd w:val="clear" w:color="auto" w:fill="${hex(paint)}"/>`;

export const border = (side: string, paint: string, points: number, space: number = 0): string =>
  `<w:${side} w:val="single" w:sz="${points * 8}" w:space="${space}" w:color="${hex(paint)}"/>`;

/** `properties` follow the style, in the schema's order. */
export const paragraph = (style: string | undefined, content: string, properties: string = ""): string =>
  `<w:p><w:pPr>${style ? val("pStyle", style) : ""}${properties}</w:pPr>${content}</w:p>`;

export const plainRun = (text: string, properties: string = ""): string =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${text
    .split("\n")
    .map((line) => `<w:t xml:space="preserve">${escapeXml(line)}</w:t>`)
    .join("<w:br/>")}</w:r>`;

export const TAB = "<w:r><w:tab/></w:r>";

const fieldMark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

export const FIELD_END = fieldMark("end");

export const fieldStart = (code: string): string =>
  `${fieldMark("begin")}<w:r><w:instrText xml:space="preserve"> ${code} </w:instrText></w:r>${fieldMark("separate")}`;

/** `shown` stands there until a reader works the field out. */
export const field = (code: string, shown: string): string => fieldStart(code) + plainRun(shown) + FIELD_END;
