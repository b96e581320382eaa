// The parts of a Word or PowerPoint file.
import { posix } from "node:path";
import { strFromU8, type Unzipped, unzipSync } from "fflate";
import { DomUtils, parseDocument } from "htmlparser2";
import { InputError } from "../../base/finding.ts";
import { inMegabytes, LIMITS } from "../../base/limits.ts";
import type { Element, HtmlNode } from "../html.ts";
import { escaped, tableOf } from "./converted.ts";

export const all = (name: string, within: HtmlNode | HtmlNode[] | undefined): Element[] =>
  within ? DomUtils.getElementsByTagName(name, within) : [];

export const childrenOf = (parent: Element | undefined, name?: string): Element[] =>
  (parent?.children ?? []).filter((node): node is Element => "attribs" in node && node.name === (name ?? node.name));

export const textIn = (node: HtmlNode | undefined): string => (node ? DomUtils.textContent(node) : "");

export class OfficeFile {
  readonly parts: Unzipped;

  /** Each part gets only as much room as the file declares for it, so one that lies about its size cannot grow. */
  constructor(bytes: Buffer, path: string) {
    let [unpacked, markup] = [0, 0];
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      // Films, sounds and embedded files are of no use to a story.
      if (!/\.(?:xml|rels|png|jpe?g|gif|webp|svg|emf|wmf|tiff?|bmp)$/i.test(name)) return false;
      unpacked += originalSize;
      markup += /\.(?:xml|rels)$/i.test(name) ? originalSize : 0;
      const most =
        unpacked > LIMITS.unpackedBytes ? LIMITS.unpackedBytes : markup > LIMITS.markupBytes && LIMITS.markupBytes;
      if (most)
        throw new InputError(`The file unpacks to more than ${inMegabytes(most)}.`, "Split it into parts.", path);
      return true;
    };
    try {
      unzipSync(bytes, { filter: (part) => filter(part) && false });
      [unpacked, markup] = [0, 0];
      this.parts = unzipSync(bytes, { filter });
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(
        "This zip file is cut short or damaged.",
        "Open it in its own program, and save it again.",
        path,
      );
    }
  }

  tree(path: string | undefined): HtmlNode[] {
    const part = this.parts[path ?? ""];
    return part ? parseDocument(strFromU8(part), { xmlMode: true }).children : [];
  }

  /** What a part refers to, by id: other parts by their paths, and addresses as they are. */
  relations(path: string): Map<string | undefined, { type: string; target: string }> {
    const list = this.tree(posix.join(posix.dirname(path), "_rels", `${posix.basename(path)}.rels`));
    return new Map(
      all("Relationship", list).map(({ attribs: { Id, Type = "", Target = "", TargetMode } }) => [
        Id,
        {
          type: posix.basename(Type),
          target: TargetMode ? Target : posix.resolve("/", posix.dirname(path), Target).slice(1),
        },
      ]),
    );
  }

  /** A chart as the table of its values. */
  chart(path: string | undefined): string {
    const tree = this.tree(path);
    const points = (holder: Element | undefined): string[] => {
      const values: string[] = [];
      for (const point of all("c:pt", holder))
        values[Math.min(999, Number(point.attribs.idx) || 0)] ??= textIn(point).trim();
      return Array.from(values, (value) => value ?? "");
    };
    const series = all("c:ser", tree).map((one) => {
      const format = textIn(all("c:formatCode", all("c:val", one))[0]);
      const [before = "", after = ""] = (all("c:numFmt", one)[0]?.attribs.formatCode ?? "")
        .split(/General|[#0][#0,.]*/)
        .map((part) => /"(.*)"/.exec(part)?.[1]);
      const shown = (value: string): string =>
        format.includes("%")
          ? `${Number((Number(value) * 100).toPrecision(10))}%`
          : (Number(value) < 0 ? "−" : "") + before + Math.abs(Number(Number(value).toPrecision(10))) + after;
      return {
        name: all("c:v", childrenOf(one, "c:tx")).map(textIn).join(" "),
        categories: points([...all("c:cat", one), ...all("c:xVal", one)][0]),
        values: points([...all("c:val", one), ...all("c:yVal", one)][0]).map((value) => value && shown(value)),
      };
    });
    const title = all("a:t", childrenOf(all("c:chart", tree)[0], "c:title"))
      .map(textIn)
      .join("");
    const rows = (series[0]?.values ?? []).map((_, row) => [
      series[0]?.categories[row] ?? "",
      ...series.map(({ values }) => values[row] ?? ""),
    ]);
    const table = tableOf([["", ...series.map(({ name }) => name)], ...rows].map((cells) => cells.map(escaped)));
    return rows.length ? (title && `<p><i>${escaped(title)}</i></p>`) + table : "";
  }
}
