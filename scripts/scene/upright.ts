import type { PictureFile } from "../brief/pictures.ts";
import { newRenderer } from "./renderer.ts";

const LONGEST_SIDE = 3200;

/** For each EXIF orientation from 2 on: the matrix that shows it upright, its shift in widths and heights. */
const TURNS = [
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

/** A photograph that a camera has marked as turned, with its pixels turned. Browsers heed the mark; our engine and some Office readers do not. */
export async function upright(picture: PictureFile): Promise<PictureFile> {
  const [a, b, c, d, right = 0, down = 0] = TURNS[(picture.orientation ?? 1) - 2] ?? [];
  if (a === undefined) return picture;
  const zoom = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const size = { width: Math.round(picture.width * zoom), height: Math.round(picture.height * zoom) };
  const stored = a ? size : { width: size.height, height: size.width };
  const transform = `matrix(${[a, b, c, d, right * size.width, down * size.height]})`;
  const style = { position: "absolute", left: 0, top: 0, ...stored, transform, transformOrigin: "0 0" } as const;
  const children = [{ type: "image" as const, src: picture.bytes, style }];
  const bytes = await (await newRenderer([])).render(
    { type: "container", style: { display: "block", ...size }, children },
    { ...size, format: "jpeg", quality: 90 },
  );
  return { bytes, mime: "image/jpeg", ...size };
}
