// A flowchart's boxes and arrows as scene nodes.
import type { Vertex } from "../../brief/mermaid/diagram.ts";
import { box, drawing, pad } from "../../scene/build.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import type { BoxNode, SceneNode, Shape, Style } from "../../scene/node.ts";
import { type Point, polyline } from "../../scene/paths.ts";
import type { Context } from "../frame.ts";
import { bulletList } from "../pieces.ts";
import type { Size } from "./grid.ts";
import { DIAMOND_SHARE, LEADING, type Lettering, LID } from "./lettering.ts";
import type { Route } from "./route.ts";

export function vertexBox(
  context: Context,
  lettering: Lettering,
  vertex: Vertex,
  place: Style,
  { width, height }: Size,
  { isFocus, hasDetails }: Record<"isFocus" | "hasDetails", boolean>,
): BoxNode {
  const { theme } = context;
  const { id, outline } = vertex;
  const textAlign = hasDetails && outline === "box" ? "left" : "center";
  const words = lettering.linesOf(vertex).map((copy, index) =>
    lettering.words(copy, {
      textAlign,
      ...(index
        ? { size: lettering.small, color: "muted" }
        : {
            size: lettering.titleSize,
            font: hasDetails ? "heading" : "body",
            weight: hasDetails ? theme.headingWeight : 600,
          }),
    }),
  );
  const details = bulletList(context, lettering.detailsOf(vertex), { size: lettering.size, gap: 8, leading: LEADING });
  // Boxes are solid, except among round cards; a question stays open, in the accent's outline.
  const isSolid = theme.grouping !== "cards" && outline !== "diamond" && !hasDetails;
  const surface = isFocus ? "accent" : isSolid ? "dark" : undefined;
  const fill = surface || vertex.lane ? "ground" : "panel";
  const stroke =
    outline === "diamond" && !isFocus ? "accent" : outline === "cylinder" ? "muted" : surface ? undefined : "quiet";
  const style: Style = {
    ...place,
    justify: textAlign === "left" ? "start" : "center",
    // Boxes with details start their words at one height, however many each has.
    padding: {
      ...pad(0, lettering.insetOf(vertex)),
      top: textAlign === "left" ? Math.max(0, height - lettering.fullest(width)) / 2 : 0,
    },
  };
  const traits = { vertex: { id, outline }, surface } as const;
  const children = [...words, details && { ...details, style: { ...details.style, padding: { top: 10 } } }];
  if (outline === "box" || outline === "stadium") {
    const radius = outline === "stadium" && !hasDetails ? height / 2 : Math.min(14, theme.radius);
    // The border would take its width from the words.
    const padding = { ...style.padding, left: lettering.insetOf(vertex) - 2, right: lettering.insetOf(vertex) - 2 };
    return box(
      { ...style, padding, fill, radius, border: stroke && { sides: "all", width: 1.5, paint: stroke } },
      children,
      traits,
    );
  }
  const [right, bottom, half] = [width - 1, height - 1, width / 2 - 1];
  const d =
    outline === "diamond"
      ? polyline(
          [
            [width / 2, 1],
            [right, height / 2],
            [width / 2, bottom],
            [1, height / 2],
          ],
          true,
        )
      : `M1 ${LID}a${half} ${LID - 1} 0 0 1 ${2 * half} 0V${height - LID}a${half} ${LID - 1} 0 0 1 ${-2 * half} 0zM${right} ${LID}a${half} ${LID - 1} 0 0 1 ${-2 * half} 0`;
  const shape = drawing([width, height], [{ d, fill, stroke, strokeWidth: 1.6 }], {
    place: { left: 0, top: 0 },
    width,
    height,
  });
  const padding =
    outline === "diamond" ? pad(0, (width * (1 - DIAMOND_SHARE)) / 2) : { ...style.padding, top: LID * 1.5 };
  return box({ ...style, padding }, [shape, ...children], traits);
}

export function arrow({ edge, sides, points, segments }: Route, at: (rect: Rect) => Style): SceneNode {
  const rect = around(segments, 8);
  const own = points.map(([x, y]): Point => [x - rect.x, y - rect.y]);
  const heads: string[] = [];
  /** Draws a head at the last point, and stops the line inside it. */
  const headed = (line: Point[]): Point[] => {
    const [[fromX, fromY] = [0, 0], [x, y] = [0, 0]] = line.slice(-2);
    const [dx, dy] = [Math.sign(x - fromX), Math.sign(y - fromY)];
    heads.push(
      polyline(
        [
          [x, y],
          [x - 9 * dx - 5.2 * dy, y - 9 * dy - 5.2 * dx],
          [x - 9 * dx + 5.2 * dy, y - 9 * dy + 5.2 * dx],
        ],
        true,
      ),
    );
    return [...line.slice(0, -1), [x - 7 * dx, y - 7 * dy]];
  };
  const forward = edge.arrows === "none" ? own : headed(own);
  const line = edge.arrows === "both" ? headed(forward.toReversed()) : forward;
  const paint = edge.stroke === "thick" ? "accent" : "muted";
  const shapes: Shape[] = [
    {
      d: polyline(line),
      stroke: paint,
      strokeWidth: edge.stroke === "thick" ? 3.2 : 1.8,
      dash: edge.stroke === "dashed" ? [4, 5] : undefined,
    },
    { d: heads.join(""), fill: paint },
  ];
  const connector = {
    from: { id: edge.from, side: sides[0] },
    to: { id: edge.to, side: sides[1] },
    points: own,
    arrows: edge.arrows,
  };
  return drawing([rect.width, rect.height], shapes, at(rect), { connector });
}
