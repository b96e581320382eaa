// Pictures, and charts of Office's own.
import { imageSize } from "image-size";
import type { PictureFile } from "../../brief/pictures.ts";
import { box } from "../../scene/build.ts";
import { magnify } from "../../scene/magnify.ts";
import type { ChartData, SceneNode } from "../../scene/node.ts";
import { FLUID_SPAN } from "../../scene/ranges.ts";
import { rendererFor } from "../../scene/renderer.ts";
import { toTakumi } from "../../scene/takumi.ts";
import { addChart, chartReference } from "../office/chart.ts";
import { type Office, storePicture } from "../office/office.ts";
import { emu, escapeXml, preset, SCHEMAS, transform } from "../office/xml.ts";
import { MAIN } from "./xml.ts";

const SHARPNESS = 2.5;
const TALLEST = 760;

export class Drawings {
  private count = 0;

  constructor(private readonly office: Office) {}

  /** A picture in the text, or behind it at the top of the page. */
  async picture(file: PictureFile, alt: string, room: number, isBehind: boolean = false): Promise<string> {
    const width = Math.min(room, file.width, (TALLEST * file.width) / file.height);
    const height = (width * file.height) / file.width;
    const id = this.office.file.relate(MAIN, "image", await storePicture(this.office.file, "word", file));
    const picture = `<pic:pic xmlns:pic="${SCHEMAS}/drawingml/2006/picture"><pic:nvPicPr><pic:cNvPr id="0" name="Picture"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="${id}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>${transform({ x: 0, y: 0, width, height })}${preset("rect")}</pic:spPr></pic:pic>`;
    return this.frame("picture", picture, { width, height, alt }, isBehind);
  }

  /** What Word has no form for, drawn in this width. */
  async drawn(node: SceneNode, width: number): Promise<PictureFile> {
    const { scene } = this.office;
    const tree = toTakumi(box({ width, fill: "ground" }, [magnify(node, 1)]), scene, {
      width: FLUID_SPAN[1],
      purpose: "picture",
      isPage: true,
    });
    const options = { width: Math.round(width * SHARPNESS), devicePixelRatio: SHARPNESS, lang: scene.language };
    const bytes = await (await rendererFor(scene)).render(tree, { ...options, format: "png" });
    return { ...imageSize(bytes), bytes, mime: "image/png" };
  }

  chart(data: ChartData, alt: string, width: number): string {
    const { type, categories, series } = data;
    // A reader leaves out every other name where those that wrap would touch.
    const lines = Math.min(3, Math.ceil(Math.max(...categories.map(({ length }) => length)) / 19));
    const pitch = Math.max(type === "bar" ? 12 + 16 * series.length : 38, 8 + 17 * lines);
    const isLying = type === "bar" || type === "stacked";
    const height = isLying
      ? Math.min(TALLEST, 24 + categories.length * pitch + (series.length > 1 ? 30 : 0))
      : type === "radar"
        ? 360
        : 260;
    const id = this.office.file.relate(MAIN, "chart", addChart(this.office, "word", data, "light", 12.7));
    return this.frame("chart", chartReference(id), { width, height, alt });
  }

  private frame(
    kind: string,
    content: string,
    { width, height, alt }: { width: number; height: number; alt: string },
    isBehind: boolean = false,
  ): string {
    const id = ++this.count;
    const extent = `<wp:extent cx="${emu(width)}" cy="${emu(height)}"/>`;
    const graphic = `<wp:docPr id="${id}" name="${kind} ${id}" descr="${escapeXml(alt)}"/><a:graphic><a:graphicData uri="${SCHEMAS}/drawingml/2006/${kind}">${content}</a:graphicData></a:graphic>`;
    const corner = ["H", "V"].map(
      (axis) => `<wp:position${axis} relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:position${axis}>`,
    );
    const placed = isBehind
      ? `<wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="0" behindDoc="1" locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>${corner.join("")}${extent}<wp:wrapNone/>${graphic}</wp:anchor>`
      : `<wp:inline distT="0" distB="0" distL="0" distR="0">${extent}${graphic}</wp:inline>`;
    return `<w:r><w:drawing>${placed}</w:drawing></w:r>`;
  }
}
