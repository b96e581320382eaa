import { OfficePackage } from "./package.ts";
import { escapeXml, SCHEMAS } from "./xml.ts";

export type Cell = string | number | null;

const SHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

/** A, B … Z, AA for 0, 1 … 25, 26. */
export const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

/** The workbook that opens for "Edit Data". Words are stored as strings, so none is ever taken for a formula. */
export function workbook(rows: Cell[][]): Buffer {
  const file = new OfficePackage();
  const strings: string[] = [];
  const data = rows.map((cells, row) => {
    const written = cells.map((value, column) => {
      const place = `r="${columnName(column)}${row + 1}"`;
      if (typeof value === "string") return `<c ${place} t="s"><v>${strings.push(value) - 1}</v></c>`;
      return value === null ? "" : `<c ${place}><v>${value}</v></c>`;
    });
    return `<row r="${row + 1}">${written.join("")}</row>`;
  });
  const [book, sheet, shared] = ["xl/workbook.xml", "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"];
  file.relate("", "officeDocument", book);
  file.addXml(
    book,
    "spreadsheetml.sheet.main",
    `<workbook ${SHEET} xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"><sheets><sheet name="Sheet1" sheetId="1" r:id="${file.relate(book, "worksheet", sheet)}"/></sheets></workbook>`,
  );
  file.addXml(
    sheet,
    "spreadsheetml.worksheet",
    `<worksheet ${SHEET}><cols><col min="1" max="${rows[0]?.length ?? 1}" width="24" customWidth="1"/></cols><sheetData>${data.join("")}</sheetData></worksheet>`,
  );
  file.relate(book, "sharedStrings", shared);
  file.addXml(
    shared,
    "spreadsheetml.sharedStrings",
    `<sst ${SHEET} count="${strings.length}" uniqueCount="${strings.length}">${strings.map((text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`).join("")}</sst>`,
  );
  return file.toBytes();
}
