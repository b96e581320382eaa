import type { PictureFile } from "../../brief/pictures.ts";
import { walk } from "../../scene/build.ts";
import type { ImageNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import type { Scene } from "../../scene/scene.ts";
import { storePicture } from "../office/office.ts";
import type { OfficePackage } from "../office/package.ts";
import { preset, transform } from "../office/xml.ts";
import type { Canvas } from "./canvas.ts";

/** Stores each picture once, and gives its path. */
export async function storePictures(file: OfficePackage, { root }: Scene): Promise<Map<PictureFile, string>> {
  const paths = new Map<PictureFile, string>();
  for (const picture of new Set(walk(root).flatMap((node) => (node.type === "image" ? node.picture : []))))
    paths.set(picture, await storePicture(file, "ppt", picture));
  return paths;
}

export function pictureShape(canvas: Canvas, placed: Placed<ImageNode>): string {
  const { picture, label, style } = placed.node;
  const surplus = picture.width / picture.height / (placed.width / placed.height);
  const [sides, ends] = [1 - 1 / surplus, 1 - surplus].map((share) => Math.max(0, Math.round(share * 50_000)));
  const shape = style.radius
    ? preset("roundRect", { adj: Math.min(50_000, (100_000 * style.radius) / Math.min(placed.width, placed.height)) })
    : preset("rect");
  const blip = `<a:blip r:embed="${canvas.relate("image", canvas.deckFile.pictures.get(picture) ?? "")}"/><a:srcRect l="${sides}" t="${ends}" r="${sides}" b="${ends}"/><a:stretch><a:fillRect/></a:stretch>`;
  return `<p:pic><p:nvPicPr>${canvas.identity("Picture", label || null)}<p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/></p:nvPicPr><p:blipFill>${blip}</p:blipFill><p:spPr>${transform(placed)}${shape}</p:spPr></p:pic>`;
}
