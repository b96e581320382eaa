// The layers of a background or a mask.
import type { PictureFile } from "../../brief/pictures.ts";
import type { Colour, Mark } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import { IDENTITY, type Matrix } from "../../scene/matrix.ts";
import { SIDES } from "../accepted/properties.ts";
import { amountOf } from "../css/numbers.ts";
import type { Style } from "../css/style.ts";
import { addressOf, layersOf, type Token } from "../css/tokens.ts";
import { cutAtEdges } from "../lower/bands.ts";
import { boundsOf, holds, overlapOf, type Rounded, shapeOf, square } from "../outlines.ts";
import { gradientOf, wedgesOf } from "./gradients.ts";
import { clipped, solid } from "./groups.ts";
import { placeOf } from "./places.ts";

/** A box's edges, by the keywords that name them. */
export type Boxes = Record<"border-box" | "padding-box" | "content-box", Rounded>;
export type FindPicture = (address: string) => PictureFile | undefined;

const FEW_TILES = 60;

export function sizeIn(area: Rect, words: string[], natural?: { width: number; height: number }): [number, number] {
  const [first = "auto", second = "auto"] = words;
  const [width, height] = [amountOf(first, area.width), amountOf(second, area.height)];
  if (!natural) return [width ?? area.width, height ?? area.height];
  const shares = [area.width / natural.width, area.height / natural.height];
  const stated = width !== undefined ? width / natural.width : (height ?? natural.height) / natural.height;
  const zoom = first === "cover" ? Math.max(...shares) : first === "contain" ? Math.min(...shares) : stated;
  return [width ?? natural.width * zoom, height ?? natural.height * zoom];
}

/** One gradient or picture, once, filling `edge` as far as `tile` reaches. */
function imageMarks(image: Token | PictureFile, tile: Rect, edge: Rounded, matrix: Matrix, current: Colour): Mark[] {
  if ("bytes" in image)
    return clipped([{ kind: "picture", picture: image, frame: tile, matrix, label: "" }], edge, matrix);
  const isWhole = holds(tile, edge.rect);
  const shown = isWhole ? edge : square(overlapOf(tile, edge.rect));
  let marks: Mark[];
  if (image.text.includes("conic")) {
    const isDisc =
      shapeOf(shown, matrix, {}).corner === "ellipse" && Math.abs(shown.rect.width - shown.rect.height) < 0.01;
    const { wedges, isCut } = wedgesOf(image, tile, current, matrix, isDisc ? shown.rect.width / 2 : undefined);
    marks = isCut ? wedges : clipped(wedges, shown, matrix);
  } else {
    const gradient = gradientOf(image, tile, current);
    const [{ colour } = { colour: current }] = gradient.stops;
    const isFlat = gradient.stops.every((stop) => stop.colour.hex === colour.hex && stop.colour.alpha === colour.alpha);
    const shape = shapeOf(shown, matrix, { fill: isFlat ? solid(colour) : gradient });
    // A line that is drawn with a gradient keeps its weight at any scale only as a shape.
    const isRuled =
      gradient.kind === "linear" && gradient.spread === "pad" && gradient.stops.some((stop) => !stop.colour.alpha);
    marks = (isRuled && cutAtEdges(shape)) || [shape];
  }
  return isWhole ? marks : clipped(marks, edge, matrix);
}

export const isClippedToText = (style: Style): boolean => style.get("background-clip").includes("text");

export function layerMarks(
  of: "background" | "mask",
  style: Style,
  boxes: Boxes,
  matrix: Matrix,
  findPicture: FindPicture,
): Mark[] {
  if (of === "background" && isClippedToText(style)) return [];
  const layerOf = (part: string, index: number): Token[] => {
    const layers = layersOf(style.get(`${of}-${part}`));
    return layers[index % layers.length] ?? [];
  };
  const images = style.isSet(`${of}-image`) ? layersOf(style.get(`${of}-image`)) : [[]];
  const boxOf = (part: string, index: number): Rounded =>
    boxes[layerOf(part, index)[0]?.text as "border-box"] ?? boxes["border-box"];
  const fill = of === "background" && solid(style.colour("background-color"));
  const layers = images.map(([token], index): Mark[] => {
    const address = addressOf(token);
    const picture = address === undefined ? undefined : findPicture(address);
    const image = address === undefined ? token?.kind === "function" && token : picture;
    if (!image) return [];
    const [area, edge] = [boxOf("origin", index).rect, boxOf("clip", index)];
    const [first = "repeat", second = first] = layerOf("repeat", index).map(({ text }) => text);
    const words = layerOf("size", index).map(({ source }) => source);
    const [width = 0, height = 0] = sizeIn(area, words, picture).map((side, axis) => {
      const room = axis ? area.height : area.width;
      return (axis ? second : first) === "round" && side ? room / Math.max(1, Math.round(room / side)) : side;
    });
    const [x, y] = placeOf(layerOf("position", index), area.width - width, area.height - height);
    const tile = { x: area.x + x, y: area.y + y, width, height };
    const [across, down] = [/^(?:round|repeat(?:-x)?)$/.test(first), /^(?:round|repeat(?:-y)?)$/.test(second)];
    const current = style.colour("color");
    if (width < 0.1 || height < 0.1) return [];
    const showsUnderBorder = SIDES.some(
      (side) => style.lineWidth(`border-${side}`) > 2 && style.colour(`border-${side}-color`).alpha < 1,
    );
    if ((holds(tile, area) && !showsUnderBorder) || holds(tile, edge.rect) || !(across || down))
      return imageMarks(
        image,
        tile,
        holds(tile, area) && !holds(tile, edge.rect) ? boxes["padding-box"] : edge,
        matrix,
        current,
      );
    const starts = (repeats: boolean, first: number, step: number, from: number, length: number): number[] => {
      const start = first - Math.ceil((first - from) / step - 1e-6) * step;
      return repeats
        ? Array.from(
            { length: Math.min(FEW_TILES + 1, Math.ceil((from + length - start) / step - 1e-6)) },
            (_, count) => start + count * step,
          )
        : [first];
    };
    const [columns, rows] = [
      starts(across, tile.x, width, edge.rect.x, edge.rect.width),
      starts(down, tile.y, height, edge.rect.y, edge.rect.height),
    ];
    const tiles = columns.flatMap((left) => rows.map((top) => ({ ...tile, x: left, y: top })));
    const drawn = tiles.length > FEW_TILES ? [] : tiles.flatMap((one) => imageMarks(image, one, edge, matrix, current));
    // A grid's few lines are shapes that an editor can move. Tiles that meet would show their seams.
    if (drawn.length && drawn.every((mark) => boundsOf(mark).width * boundsOf(mark).height < width * height * 0.4))
      return drawn;
    const own = { x: 0, y: 0, width, height };
    const pattern = {
      kind: "pattern",
      tile,
      matrix: IDENTITY,
      marks: imageMarks(image, own, square(own), IDENTITY, current),
    } as const;
    const strip = { ...edge.rect, ...(!across && { x: tile.x, width }), ...(!down && { y: tile.y, height }) };
    return across && down
      ? [shapeOf(edge, matrix, { fill: pattern })]
      : clipped([shapeOf(square(strip), matrix, { fill: pattern })], edge, matrix);
  });
  return [...(fill ? [shapeOf(boxOf("clip", images.length - 1), matrix, { fill })] : []), ...layers.reverse().flat()];
}
