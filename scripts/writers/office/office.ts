// What a presentation and a Word document have in common.
import type { PictureFile } from "../../brief/pictures.ts";
import { asPng } from "../../scene/renderer.ts";
import type { Scene } from "../../scene/scene.ts";
import type { Scheme } from "./colours.ts";
import type { OfficePackage } from "./package.ts";
import { escapeXml, SCHEMAS } from "./xml.ts";

export interface Typefaces {
  heading: string;
  body: string;
  mono: string;
}

/** What all parts of one file share. */
export interface Office {
  scene: Scene;
  file: OfficePackage;
  scheme: Scheme;
  typefaces: Typefaces;
  /** Such as en-US. */
  locale: string;
}

const LOCALES: Record<string, string> = { en: "en-US", de: "de-DE", zh: "zh-CN" };
const DRAWN_SIDE = 2000;

export const localeOf = (language: string): string =>
  LOCALES[language] ?? [language, new Intl.Locale(language).maximize().region].filter(Boolean).join("-");

/** Stores a picture under a folder of the package, and gives its path. One that not every Office reads is stored as PNG. */
export async function storePicture(file: OfficePackage, folder: string, picture: PictureFile): Promise<string> {
  const ending = /png|jpeg|gif/.exec(picture.mime)?.[0];
  const zoom = DRAWN_SIDE / Math.max(picture.width, picture.height, picture.mime.includes("svg") ? 0 : DRAWN_SIDE);
  const bytes = ending ? picture.bytes : await asPng(picture, zoom);
  const path = file.freePath(`${folder}/media/image`, ending ?? "png");
  file.addBytes(path, bytes);
  return path;
}

/** `counts` are further elements of the application's properties. */
export function addProperties({ file, scene, locale }: Office, counts: string = ""): void {
  const facts = Object.entries({
    title: scene.title,
    description: scene.description,
    creator: scene.author,
    language: locale,
  })
    .map(([name, value]) => (value ? `<dc:${name}>${escapeXml(value)}</dc:${name}>` : ""))
    .join("");
  file.addRelated(
    "",
    `${SCHEMAS}/package/2006/relationships/metadata/core-properties`,
    "docProps/core.xml",
    "application/vnd.openxmlformats-package.core-properties+xml",
    `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">${facts}</cp:coreProperties>`,
  );
  file.addRelated(
    "",
    "extended-properties",
    "docProps/app.xml",
    "extended-properties",
    `<Properties xmlns="${SCHEMAS}/officeDocument/2006/extended-properties"><Application>Briefsmith</Application>${counts}</Properties>`,
  );
}
