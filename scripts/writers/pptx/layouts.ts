// The master and its layouts. A slide takes its background, its title's look and its number from them.
import type { Rect } from "../../scene/geometry.ts";
import type { Page } from "../../scene/scene.ts";
import type { Paint, Surface } from "../../theme/palette.ts";
import { centipoints, emu, PRESENTATION, preset, shapeTree, transform } from "../office/xml.ts";
import type { DeckFile } from "./canvas.ts";

export type Slot = "title" | "subtitle" | "body" | "number";

const NUMBER = 'type="sldNum" sz="quarter" idx="12"';
const COVER = { title: 'type="ctrTitle"', subtitle: 'type="subTitle" idx="1"' };

/** The attributes of each placeholder that a page may fill. */
export const PLACEHOLDERS: Record<Page["purpose"], Partial<Record<Slot, string>>> = {
  cover: COVER,
  closing: COVER,
  section: { title: 'type="title"', subtitle: 'type="body" idx="1"', number: NUMBER },
  content: { title: 'type="title"', body: 'idx="1"', number: NUMBER },
};

export const MASTER = "ppt/slideMasters/slideMaster1.xml";

export interface Layout {
  purpose: Page["purpose"];
  surface: Surface;
  hasBody: boolean;
}

const NAMES = {
  cover: ["Title Slide", "title"],
  closing: ["Closing", "title"],
  section: ["Section Header", "secHead"],
};

export class Layouts {
  private readonly all: Layout[] = [];

  constructor(private readonly deckFile: DeckFile) {}

  /** The path of a layout, which is added when it is first asked for. */
  pathOf(layout: Layout): string {
    const known = this.all.findIndex(
      (other) =>
        other.purpose === layout.purpose && other.surface === layout.surface && other.hasBody === layout.hasBody,
    );
    return `ppt/slideLayouts/slideLayout${known < 0 ? this.all.push(layout) : known + 1}.xml`;
  }

  write(): void {
    const { file, scheme } = this.deckFile;
    const entries = this.all.map((layout, index) => {
      const path = this.pathOf(layout);
      file.relate(path, "slideMaster", MASTER);
      file.addXml(path, "presentationml.slideLayout", this.layoutXml(layout));
      return `<p:sldLayoutId id="${2147483649 + index}" r:id="${file.relate(MASTER, "slideLayout", path)}"/>`;
    });
    file.relate(MASTER, "theme", "ppt/theme/theme1.xml");
    const plain: Layout = { purpose: "content", surface: "light", hasBody: true };
    const shapes = this.placeholders(plain)
      .replace('<p:ph idx="1"', '<p:ph type="body" idx="1"')
      .replace('idx="12"', 'idx="4"');
    const styles = `<p:titleStyle>${this.levels("title", plain)}</p:titleStyle><p:bodyStyle>${this.levels("body", plain)}</p:bodyStyle><p:otherStyle>${this.otherStyle()}</p:otherStyle>`;
    file.addXml(
      MASTER,
      "presentationml.slideMaster",
      `<p:sldMaster ${PRESENTATION}><p:cSld>${this.background("light")}${shapeTree(shapes)}</p:cSld><p:clrMap ${scheme.mapping}/><p:sldLayoutIdLst>${entries.join("")}</p:sldLayoutIdLst><p:hf hdr="0" ftr="0" dt="0"/><p:txStyles>${styles}</p:txStyles></p:sldMaster>`,
    );
  }

  /** How a new text box looks. */
  otherStyle(): string {
    return `<a:defPPr><a:defRPr lang="${this.deckFile.locale}"/></a:defPPr><a:lvl1pPr>${this.letters(24, "ink", "light", "+mn")}</a:lvl1pPr>`;
  }

  private layoutXml(layout: Layout): string {
    const { purpose, surface, hasBody } = layout;
    const [name, type] =
      purpose !== "content" ? NAMES[purpose] : hasBody ? ["Title and Content", "obj"] : ["Title Only", "titleOnly"];
    const isFirst = this.all.find((other) => other.purpose === purpose && other.hasBody === hasBody) === layout;
    const background = surface === "light" ? "" : this.background(surface);
    return `<p:sldLayout ${PRESENTATION} type="${type}" preserve="1"><p:cSld name="${name}${isFirst ? "" : ` (${surface})`}">${background}${shapeTree(this.placeholders(layout, true))}</p:cSld><p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr></p:sldLayout>`;
  }

  private background(surface: Surface): string {
    return `<p:bg><p:bgPr>${this.deckFile.scheme.fill("ground", surface)}<a:effectLst/></p:bgPr></p:bg>`;
  }

  private placeholders(layout: Layout, isLayout: boolean = false): string {
    const { width, height } = this.deckFile.scene.deck;
    const margin = width / 16;
    const across = (y: number, tall: number): Rect => ({ x: margin, y, width: width - 2 * margin, height: tall });
    const isContent = layout.purpose === "content";
    const rects: Record<Slot, Rect> = {
      title: isContent ? across(84, 104) : across(170, 250),
      subtitle: across(440, 120),
      body: across(204, height - 290),
      number: { x: width - margin - 80, y: height - 48, width: 80, height: 22 },
    };
    const slots = (Object.entries(PLACEHOLDERS[layout.purpose]) as [Slot, string][]).filter(
      ([slot]) => slot !== "body" || layout.hasBody,
    );
    return slots
      .map(([slot, attributes], index) => {
        // What a layout does not say it takes from the master, so that a change there reaches every slide.
        const isOwn = slot === "number" || (isLayout && (!isContent || layout.surface !== "light"));
        const words =
          slot === "number"
            ? '<a:fld id="{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}" type="slidenum"><a:rPr/><a:t>‹#›</a:t></a:fld>'
            : `<a:r><a:rPr lang="en-US"/><a:t>${slot === "title" ? "Title" : "Text"}</a:t></a:r>`;
        const body = `<a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="${slot === "title" && !isContent ? "b" : "t"}"><a:normAutofit/></a:bodyPr><a:lstStyle>${isOwn ? this.levels(slot, layout) : ""}</a:lstStyle>`;
        return `<p:sp><p:nvSpPr><p:cNvPr id="${index + 2}" name="${slot}"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph ${attributes}/></p:nvPr></p:nvSpPr><p:spPr>${transform(rects[slot])}${preset("rect")}</p:spPr><p:txBody>${body}<a:p>${words}</a:p></p:txBody></p:sp>`;
      })
      .join("");
  }

  private levels(slot: Slot, { purpose, surface }: Layout): string {
    const { scheme, scene } = this.deckFile;
    const plain = (align: string, letters: string): string =>
      `<a:lvl1pPr marL="0" indent="0" algn="${align}"><a:lnSpc><a:spcPct val="${slot === "title" ? 95_000 : 110_000}"/></a:lnSpc><a:buNone/>${letters}</a:lvl1pPr>`;
    if (slot === "title")
      return plain(
        "l",
        this.letters(purpose === "content" ? 44 : 76, "ink", surface, "+mj", scene.theme.headingWeight >= 600),
      );
    if (slot !== "body")
      return plain(slot === "number" ? "r" : "l", this.letters(slot === "number" ? 14 : 28, "muted", surface, "+mn"));
    const colour = scheme.fill("accentText", surface).replace(/<\/?a:solidFill>/g, "");
    return [1, 2, 3, 4, 5]
      .map(
        (level) =>
          `<a:lvl${level}pPr marL="${emu(level * 28)}" indent="${emu(-26)}" algn="l"><a:spcBef><a:spcPts val="900"/></a:spcBef><a:buClr>${colour}</a:buClr><a:buFont typeface="Arial"/><a:buChar char="${level > 1 ? "–" : "•"}"/>${this.letters(level > 1 ? 20 : 24, "ink", surface, "+mn")}</a:lvl${level}pPr>`,
      )
      .join("");
  }

  private letters(size: number, paint: Paint, surface: Surface, family: string, isBold: boolean = false): string {
    const fonts = `<a:latin typeface="${family}-lt"/><a:ea typeface="${family}-ea"/><a:cs typeface="${family}-cs"/>`;
    return `<a:defRPr sz="${centipoints(size)}" b="${Number(isBold)}" kern="1000">${this.deckFile.scheme.fill(paint, surface)}${fonts}</a:defRPr>`;
  }
}
