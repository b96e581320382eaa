import type { PictureFile } from "../../brief/pictures.ts";
import type { DeckScene } from "../../scene/scene.ts";
import type { Surface } from "../../theme/palette.ts";
import type { Office } from "../office/office.ts";
import { escapeXml } from "../office/xml.ts";

/** What all parts of one presentation share. */
export interface DeckFile extends Office {
  scene: DeckScene;
  /** Where each picture is stored. */
  pictures: Map<PictureFile, string>;
}

/** One slide or page of notes while it is written. */
export class Canvas {
  private lastId = 1;

  constructor(
    readonly deckFile: DeckFile,
    readonly path: string,
    readonly surface: Surface = "light",
  ) {}

  nextId(): number {
    return ++this.lastId;
  }

  relate(type: string, target: string): string {
    return this.deckFile.file.relate(this.path, type, target);
  }

  /** A shape's id and name, and what a screen reader says for it; null marks it as one to pass over. */
  identity(name: string, description?: string | null, id: number = this.nextId()): string {
    const own = `id="${id}" name="${escapeXml(name.replace(/\s+/g, " "))}"`;
    if (description !== null) return `<p:cNvPr ${own}${description ? ` descr="${escapeXml(description)}"` : ""}/>`;
    return `<p:cNvPr ${own}><a:extLst><a:ext uri="{C183D7F6-B498-43B3-948B-1728B52AA6E4}"><adec:decorative xmlns:adec="http://schemas.microsoft.com/office/drawing/2017/decorative" val="1"/></a:ext></a:extLst></p:cNvPr>`;
  }
}
