// What every importer makes of its file.
import { checksumOf } from "../../base/checksum.ts";
import { type Finding, fileWarning } from "../../base/finding.ts";

export interface Slide {
  html: string;
  /** Where the slide was written in Markdown already. */
  markdown?: string;
  notes: string;
}

/** Its HTML may hold anything; only what a story has is taken from it. */
export interface Converted {
  html?: string;
  slides?: Slide[];
  meta?: Record<string, string | null | undefined>;
}

const ENDINGS: [start: RegExp, ending: string][] = [
  [/^\x89PNG/, "png"],
  [/^\xFF\xD8/, "jpg"],
  [/^GIF8/, "gif"],
  [/^RIFF.{4}WEBP/s, "webp"],
  [/<svg[\s>]/, "svg"],
];

/** Collects the pictures and the warnings of all the files of one story. */
export class ImportExtras {
  readonly pictures = new Map<string, Buffer>();
  readonly findings: Finding[] = [];
  path = "";

  /** The path under which the story names a picture. It comes from its content, so stories can share a folder. */
  keep(bytes: Uint8Array): string {
    const own = Buffer.from(bytes);
    const ending = ENDINGS.find(([start]) => start.test(own.toString("latin1", 0, 600)))?.[1];
    if (!ending) {
      this.omit("A picture that is not PNG, JPEG, GIF, WebP or SVG", "Replace it by a PNG.");
      return "";
    }
    const name = `pictures/${checksumOf(own, 12)}.${ending}`;
    this.pictures.set(name, own);
    return name;
  }

  omit(what: string, fix: string): void {
    this.findings.push(fileWarning("import-omitted", this.path, 1, `${what} is left out.`, fix));
  }
}

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

export const tableOf = (rows: string[][]): string =>
  `<table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table>`;

/** Items that only know their level, as nested lists. */
export function listOf(items: { html: string; level: number; start?: number }[]): string {
  const open: string[] = [];
  let html = "";
  for (const { html: own, level, start } of items) {
    const tag = start === undefined ? "ul" : "ol";
    const depth = Math.min(level + 1, open.length + 1);
    while (open.length > depth || (open.length === depth && open.at(-1) !== tag)) html += `</li></${open.pop()}>`;
    if (open.length === depth) html += "</li>";
    else html += `<${open[open.push(tag) - 1]}${start ? ` start="${start}"` : ""}>`;
    html += `<li>${own}`;
  }
  return html + open.reduceRight((closing, tag) => `${closing}</li></${tag}>`, "");
}
