import { largest, sum } from "../../base/lists.ts";
import type { Flowchart, Vertex } from "../../brief/mermaid/diagram.ts";
import { box, drawing, pad } from "../../scene/build.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { type Point, polyline } from "../../scene/paths.ts";
import type { BoxNode, SceneNode, Shape, Style } from "../../scene/scene.ts";
import type { Copy, DiagramContent } from "../content.ts";
import { type Context, guessLines, guessWidth, guessWordWidth } from "../frame.ts";
import { bulletList } from "../pieces.ts";
import { set } from "../type.ts";
import type { Measures, Size } from "./grid.ts";
import { layOut } from "./layout.ts";
import type { Route } from "./route.ts";

type Content = DiagramContent & { diagram: Flowchart };

const LEADING = 1.25;
const INSET = { x: 12, y: 9 };
/** The share of a diamond's width that its words may take. */
const DIAMOND_SHARE = 0.6;
const LID = 8;

/** Sets a flowchart's words, and says how much room they need. */
class Lettering implements Measures {
  readonly small: number;
  readonly titleSize: number;

  constructor(
    private readonly context: Context,
    private readonly content: Content,
    readonly size: number,
  ) {
    const { floor } = context.frame;
    this.titleSize = content.details.size && !context.room?.isDense ? size * 1.2 : size;
    this.small = Math.max(floor.smallest, size * 0.8);
  }

  linesOf({ label }: Vertex): Copy[] {
    return label.text.split("\n").flatMap((text) => (text ? [this.content.copyOf({ ...label, text })] : []));
  }

  detailsOf({ id }: Vertex): Copy[] {
    return this.content.details.get(id) ?? [];
  }

  insetOf(vertex: Vertex): number {
    return vertex.outline === "stadium" || this.content.details.size ? INSET.x + 6 : INSET.x;
  }

  widths(vertex: Vertex): [number, number] {
    const texts = [...this.linesOf(vertex), ...this.detailsOf(vertex)].map(({ text }) => text);
    const indent = this.detailsOf(vertex).length ? 22 : 0;
    const word = largest([
      guessWordWidth(texts[0] ?? "", this.titleSize),
      ...texts.map((text) => guessWordWidth(text, this.size) + indent),
    ]);
    const whole = largest(texts.map((text) => guessWidth(text, this.size) + indent));
    const outer = (inner: number): number =>
      vertex.outline === "diamond" ? inner / DIAMOND_SHARE : inner + 2 * this.insetOf(vertex);
    return [
      outer(Math.max(word, Math.min(150, whole / 3.2), 50)),
      outer(Math.max(word, Math.min(vertex.outline === "diamond" ? 110 : 210, whole))),
    ];
  }

  heightAt(vertex: Vertex, width: number): number {
    const isDiamond = vertex.outline === "diamond";
    const inner = isDiamond ? width * DIAMOND_SHARE : width - 2 * this.insetOf(vertex);
    const own = sum(
      this.linesOf(vertex).map(
        ({ text }, index) => this.block(text, index ? this.small : this.titleSize, inner).height,
      ),
    );
    if (isDiamond) return own / (1.12 - DIAMOND_SHARE) + 8;
    const details = this.detailsOf(vertex).map(({ text }) => this.block(text, this.size, inner - 22).height + 8);
    return (
      own +
      sum(details) +
      2 * INSET.y +
      (vertex.outline === "cylinder" ? 2 * LID : 0) +
      (this.content.details.size ? 20 : 0)
    );
  }

  /** The height that the words of the fullest box take. */
  fullest(width: number): number {
    const boxes = this.content.diagram.vertices.filter(({ outline }) => outline !== "diamond");
    return largest(boxes.map((vertex) => this.heightAt(vertex, width))) - 2 * INSET.y - 14;
  }

  label(edge: number, widest: number): Size | undefined {
    const words = this.content.diagram.edges[edge]?.label;
    return words && this.block(this.content.copyOf(words).text, this.small, widest);
  }

  laneTitle(lane: string, widest: number): Size {
    const words = this.content.diagram.lanes.find(({ id }) => id === lane)?.label.text ?? "";
    return this.block(words, this.small * 1.08, widest);
  }

  private block(text: string, size: number, widest: number): Size {
    const width = Math.ceil(Math.max(guessWordWidth(text, size), Math.min(widest, guessWidth(text, size))));
    return { width: width + 3, height: Math.ceil(guessLines(text, size, width) * size * LEADING) };
  }

  words(copy: Copy, style: Style): SceneNode {
    return set(this.context, (style.size ?? this.size) !== this.small ? "body" : "small", copy, {
      size: this.size,
      leading: LEADING,
      ...style,
    });
  }
}

/** A flowchart drawn in `room`; nothing if it cannot be. */
export function flowchart(context: Context, given: Content, room: Size): BoxNode | undefined {
  // Only a box has room for details.
  const vertices = given.diagram.vertices.map(
    (vertex): Vertex => (given.details.has(vertex.id) ? { ...vertex, outline: "box" } : vertex),
  );
  const content = { ...given, diagram: { ...given.diagram, vertices } };
  const { diagram: chart, copyOf } = content;
  const { body } = context.frame.floor;
  const sizes = [
    ...(context.room ? [...(vertices.length <= 4 && !given.details.size ? [26] : []), 21, 18.5] : [18]).filter(
      (size) => size > body,
    ),
    body,
  ];
  const layout = layOut(
    chart,
    sizes.map((size) => new Lettering(context, content, size)),
    room,
  );
  if (!layout) return undefined;
  const { theme } = context;
  const { bounds, lettering } = layout;
  const at = ({ x, y, width, height }: Rect): Style => ({
    place: { left: x - bounds.x, top: y - bounds.y },
    width,
    height,
  });

  const lanes = layout.lanes.flatMap(({ id, rect, title }) => {
    const words = copyOf(chart.lanes.find((lane) => lane.id === id)?.label ?? { text: "", line: 0 });
    return [
      box({ ...at(rect), fill: "panel", radius: Math.min(16, theme.radius) }, [], { vertex: { id, outline: "box" } }),
      box(at(title), [lettering.words(words, { size: lettering.small, weight: 600, color: "accentText" })]),
    ];
  });
  const ends = chart.vertices.filter(
    ({ id }) => chart.edges.some(({ to }) => to === id) && !chart.edges.some(({ from }) => from === id),
  );
  const boxes = chart.vertices.map((vertex) => {
    const rect = layout.boxes.get(vertex.id) ?? bounds;
    const isGoal = !chart.lanes.length && ends.length === 1 && ends[0] === vertex;
    return vertexBox(context, lettering, vertex, at(rect), rect, {
      isGoal,
      isInLane: !!vertex.lane,
      hasDetails: content.details.size > 0,
    });
  });
  const labels = layout.routes.flatMap(({ edge, label, segments }) => {
    if (!edge.label || !label) return [];
    const isBeside = (side: number): boolean => segments.some((piece) => !piece.width && Math.abs(piece.x - side) < 9);
    const textAlign = isBeside(label.x) ? "left" : isBeside(label.x + label.width) ? "right" : "center";
    return box({ ...at(label), justify: "center" }, [
      lettering.words(copyOf(edge.label), { size: lettering.small, color: "muted", textAlign }),
    ]);
  });
  const arrows = layout.routes.map((route) => arrow(route, at));
  return box({ width: bounds.width, height: bounds.height, rigid: true, alignSelf: "center" }, [
    ...lanes,
    ...arrows,
    ...boxes,
    ...labels,
  ]);
}

function vertexBox(
  context: Context,
  lettering: Lettering,
  vertex: Vertex,
  place: Style,
  { width, height }: Size,
  { isGoal, isInLane, hasDetails }: Record<"isGoal" | "isInLane" | "hasDetails", boolean>,
): BoxNode {
  const { theme } = context;
  const { id, outline } = vertex;
  const textAlign = hasDetails && outline === "box" ? "left" : "center";
  const words = lettering.linesOf(vertex).map((copy, index) =>
    lettering.words(copy, {
      textAlign,
      ...(index ? { size: lettering.small, color: "muted" } : { weight: 600, size: lettering.titleSize }),
    }),
  );
  const details = bulletList(context, lettering.detailsOf(vertex), { size: lettering.size, gap: 8, leading: LEADING });
  const fill = isGoal || isInLane || theme.grouping === "rules" ? "ground" : "panel";
  const stroke = isGoal ? undefined : outline === "diamond" ? "accent" : theme.grouping === "rules" ? "ink" : "quiet";
  const style: Style = {
    ...place,
    justify: textAlign === "left" ? "start" : "center",
    // Boxes with details start their words at one height, however many each has.
    padding: {
      ...pad(0, lettering.insetOf(vertex)),
      top: textAlign === "left" ? Math.max(0, height - lettering.fullest(width)) / 2 : 0,
    },
  };
  const traits = { vertex: { id, outline }, surface: isGoal ? "accent" : undefined } as const;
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
  const shape = drawing([width, height], [{ d, fill, stroke, strokeWidth: 1.2 }], {
    place: { left: 0, top: 0 },
    width,
    height,
  });
  const padding =
    outline === "diamond" ? pad(0, (width * (1 - DIAMOND_SHARE)) / 2) : { ...style.padding, top: LID * 1.5 };
  return box({ ...style, padding }, [shape, ...children], traits);
}

function arrow({ edge, sides, points, segments }: Route, at: (rect: Rect) => Style): SceneNode {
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
          [x - 9 * dx - 4.5 * dy, y - 9 * dy - 4.5 * dx],
          [x - 9 * dx + 4.5 * dy, y - 9 * dy + 4.5 * dx],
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
      strokeWidth: edge.stroke === "thick" ? 3 : 1.6,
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
