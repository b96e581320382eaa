// Word's lists. Each numbered one counts by itself.
import { colour, val, WORD } from "./xml.ts";

export const INDENT = 360;
const LEVELS = 9;
const MARKS = { bullet: "•", done: "☑", open: "☐" };

export type Mark = keyof typeof MARKS;

export class Numbering {
  private readonly counted: { start: number; level: number }[] = [];

  /** The id of a list with these marks, or of a new one that counts from this number. */
  idOf(mark: Mark | number, level: number): number {
    const marks = Object.keys(MARKS);
    return typeof mark === "number"
      ? marks.length + this.counted.push({ start: mark, level })
      : marks.indexOf(mark) + 1;
  }

  toXml(paint: string): string {
    const abstract = (id: number, mark?: string): string => {
      const levels = Array.from({ length: LEVELS }, (_, level) => {
        const form = mark
          ? val("numFmt", "bullet") + val("lvlText", mark)
          : val("numFmt", "decimal") + val("lvlText", `%${level + 1}.`);
        return `<w:lvl w:ilvl="${level}">${val("start", 1)}${form}${val("lvlJc", "left")}<w:pPr><w:ind w:left="${INDENT * (level + 1)}" w:hanging="${INDENT}"/></w:pPr><w:rPr>${colour(paint)}</w:rPr></w:lvl>`;
      });
      return `<w:abstractNum w:abstractNumId="${id}">${val("multiLevelType", "multilevel")}${levels.join("")}</w:abstractNum>`;
    };
    const marks = Object.values(MARKS);
    const lists = [
      ...marks.map((_, index) => val("abstractNumId", index + 1)),
      ...this.counted.map(
        ({ start, level }) =>
          `${val("abstractNumId", 0)}<w:lvlOverride w:ilvl="${level}">${val("startOverride", start)}</w:lvlOverride>`,
      ),
    ];
    return `<w:numbering ${WORD}>${abstract(0)}${marks.map((mark, index) => abstract(index + 1, mark)).join("")}${lists.map((list, index) => `<w:num w:numId="${index + 1}">${list}</w:num>`).join("")}</w:numbering>`;
  }
}

export const listed = (id: number, level: number): string =>
  `<w:numPr>${val("ilvl", level)}${val("numId", id)}</w:numPr>`;

export const levelAt = (depth: number): number => Math.min(LEVELS - 1, depth);
