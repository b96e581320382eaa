import { checksumOf } from "../../base/checksum.ts";
import type { PictureFile } from "../../brief/pictures.ts";
import { asPng } from "../../scene/renderer.ts";

export interface PenImage {
  /** Relative to the .pen file. */
  url: string;
  bytes: Buffer;
}

const DRAWN_SIDE = 2000;

/** A picture as a PNG or JPEG, named by its content so that no document replaces another's. */
export async function imageOf(picture: PictureFile): Promise<PenImage> {
  const ending = /png|jpeg/.exec(picture.mime)?.[0];
  const longest = Math.max(picture.width, picture.height);
  const zoom = picture.mime.includes("svg") ? DRAWN_SIDE / longest : Math.min(1, (2 * DRAWN_SIDE) / longest);
  const bytes = ending ? picture.bytes : await asPng(picture, zoom);
  const hash = checksumOf(bytes, 16);
  return { url: `./images/picture-${hash}.${ending ?? "png"}`, bytes };
}
