import { groupBy } from "../../base/lists.ts";
import { box } from "../../scene/build.ts";
import { around, type Rect, segmentsOf } from "../../scene/geometry.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import { drawLine } from "./draw-line.ts";
import { drawTile, type Hand } from "./draw-tile.ts";
import type { ConceptLayout, Tile } from "./figure.ts";

/** A figure as one box that is just large enough for it. */
export function drawFigure(figure: ConceptLayout, hand: Hand): BoxNode {
  const bounds = around([
    ...figure.tiles.map(({ rect }) => rect),
    ...figure.lines.flatMap(({ points, labelRect }) => [...segmentsOf(points), ...(labelRect ? [labelRect] : [])]),
  ]);
  const [left, top] = [Math.floor(bounds.x), Math.floor(bounds.y)];
  const size = { width: Math.ceil(bounds.width), height: Math.ceil(bounds.height) };
  const moved = (rect: Rect): Rect => ({ ...rect, x: rect.x - left, y: rect.y - top });
  const grouped = (tiles: Tile[], depth: number): SceneNode[] =>
    [...groupBy(tiles, (tile) => tile.groups?.[depth] ?? tile)].map(([key, members]) =>
      typeof key === "string"
        ? box({ place: { left: 0, top: 0 }, ...size }, grouped(members, depth + 1), { group: key })
        : drawTile({ ...key, rect: moved(key.rect) }, hand),
    );
  const lines = [...groupBy(figure.lines, ({ from, to }) => `${from}-to-${to}`)].flatMap(([name, alike]) =>
    alike.flatMap((line, index) => {
      const points = line.points.map(([x, y]): Point => [x - left, y - top]);
      const labelRect = line.labelRect && moved(line.labelRect);
      return drawLine({ ...line, points, labelRect }, index ? `${name}-${index + 1}` : name, hand);
    }),
  );
  return box({ ...size, rigid: true, alignSelf: "center" }, [...grouped(figure.tiles, 0), ...lines], {
    role: "diagram",
  });
}
