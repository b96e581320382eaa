// An Office file: a zip of parts, with their content types and the relationships between them.
import { posix } from "node:path";
import { escapeXml, SCHEMAS } from "./xml.ts";
import { zipped } from "./zip.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const OFFICE = "application/vnd.openxmlformats-officedocument.";
const BY_EXTENSION: Record<string, string> = {
  rels: "application/vnd.openxmlformats-package.relationships+xml",
  xml: "application/xml",
  png: "image/png",
  jpeg: "image/jpeg",
  gif: "image/gif",
  odttf: `${OFFICE}obfuscatedFont`,
  fntdata: "application/x-fontdata",
  xlsx: `${OFFICE}spreadsheetml.sheet`,
};

export class OfficePackage {
  private readonly parts = new Map<string, Buffer>();
  private readonly types = new Map<string, string>();
  private readonly relationships = new Map<string, Map<string, number>>();

  /** `type` is a whole media type, or what follows Office's common prefix. */
  addXml(path: string, type: string, xml: string): void {
    this.parts.set(path, Buffer.from(DECLARATION + xml));
    this.types.set(path, type.includes("/") ? type : `${OFFICE}${type}+xml`);
  }

  /** Adds a part, and gives the id under which `from` refers to it. */
  addRelated(from: string, relation: string, path: string, type: string, xml: string): string {
    this.addXml(path, type, xml);
    return this.relate(from, relation, path);
  }

  addBytes(path: string, bytes: Buffer): void {
    this.parts.set(path, bytes);
  }

  /** The first free path of the form `stem1.ending`. */
  freePath(stem: string, ending: string): string {
    return `${stem}${[...this.parts.keys()].filter((path) => path.startsWith(stem)).length + 1}.${ending}`;
  }

  /** The id under which `from` ("" for the package itself) refers to a part or, by a hyperlink, to an address. */
  relate(from: string, type: string, target: string): string {
    const whole = type.includes("/") ? type : `${SCHEMAS}/officeDocument/2006/relationships/${type}`;
    const place =
      type === "hyperlink"
        ? `Target="${escapeXml(target)}" TargetMode="External"`
        : `Target="${posix.relative(posix.dirname(`/${from}`), `/${target}`)}"`;
    const entry = `Type="${whole}" ${place}`;
    const entries = this.relationships.get(from) ?? new Map<string, number>();
    if (!entries.has(entry)) entries.set(entry, entries.size + 1);
    this.relationships.set(from, entries);
    return `rId${entries.get(entry)}`;
  }

  toBytes(): Buffer {
    const lists = [...this.relationships].map(([from, entries]): [string, Buffer] => [
      posix.join(posix.dirname(from), "_rels", `${posix.basename(from)}.rels`),
      Buffer.from(
        `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${[...entries]
          .map(([entry, id]) => `<Relationship Id="rId${id}" ${entry}/>`)
          .join("")}</Relationships>`,
      ),
    ]);
    const all = [...lists, ...this.parts];
    const defaults = Object.entries(BY_EXTENSION)
      .filter(([extension]) => all.some(([path]) => path.endsWith(`.${extension}`)))
      .map(([extension, type]) => `<Default Extension="${extension}" ContentType="${type}"/>`);
    const overrides = [...this.types].map(([path, type]) => `<Override PartName="/${path}" ContentType="${type}"/>`);
    const types = `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">${[...defaults, ...overrides].join("")}</Types>`;
    return zipped([["[Content_Types].xml", Buffer.from(types)], ...all]);
  }
}
