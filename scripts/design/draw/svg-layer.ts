// Marks with no words in them as one SVG picture.
import { best } from "../../base/lists.ts";
import type { Colour, Fill, Filter, GroupMark, Mark, ShapeMark } from "../../scene/artwork.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { compose, IDENTITY, inverse, type Matrix } from "../../scene/matrix.ts";
import { rounded } from "../css/numbers.ts";
import { boundsOf } from "../outlines.ts";
import { softShadowsOf } from "../paint/shadows.ts";

type Attributes = Record<string, string | number | false | undefined>;

const tag = (name: string, attributes: Attributes, content?: string): string => {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false ? [] : ` ${key}="${typeof value === "number" ? rounded(value) : value}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
};

export const matrixText = (matrix: Matrix): string =>
  `matrix(${matrix.map((value) => Number(value.toPrecision(7))).join()})`;
const transform = (matrix: Matrix): string | undefined => (matrix === IDENTITY ? undefined : matrixText(matrix));
const flood = ({ hex, alpha }: Colour): Attributes => ({ "flood-color": hex, "flood-opacity": alpha });

/** The engine rounds a tile to whole pixels, so a pattern drifts unless its tile is so many that come to a whole number. */
function repeatsFor(pixels: number): number {
  const counts = Array.from({ length: Math.max(1, Math.min(20, Math.floor(600 / pixels))) }, (_, index) => index + 1);
  return best(counts, (count) => -Math.abs(count * pixels - Math.round(count * pixels)) / count - count * 1e-4) ?? 1;
}

/** `area` is the part of the page that the picture shows. `density` is that of the canvas on which it is drawn. */
export function svgOf(marks: Mark[], area: Rect, zoom: number = 1, density: number = 1): string {
  const writer = new SvgWriter(zoom * density);
  const body = writer.marks(marks);
  const viewBox = [area.x, area.y, area.width, area.height].map(rounded).join(" ");
  const size = { width: area.width * zoom, height: area.height * zoom };
  return tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox }, writer.definitions() + body);
}

class SvgWriter {
  private readonly defined = new Map<string, string>();

  constructor(private readonly pixels: number) {}

  definitions(): string {
    return this.defined.size
      ? `<defs>${[...this.defined].map(([markup, id]) => markup.replace(/^<\w+/, `$& id="${id}"`)).join("")}</defs>`
      : "";
  }

  marks(marks: Mark[]): string {
    return marks.map((mark) => this.mark(mark)).join("");
  }

  private define(name: string, attributes: Attributes, content: string): string {
    const markup = tag(name, attributes, content);
    if (!this.defined.has(markup)) this.defined.set(markup, `d${this.defined.size}`);
    return `url(#${this.defined.get(markup)})`;
  }

  private mark(mark: Mark): string {
    if (mark.kind === "shape") return (mark.shadows ? this.marks(softShadowsOf(mark)) : "") + this.shape(mark);
    if (mark.kind === "group") return this.group(mark);
    if (mark.kind !== "picture") return "";
    const href = `data:${mark.picture.mime};base64,${mark.picture.bytes.toString("base64")}`;
    return tag("image", { ...mark.frame, preserveAspectRatio: "none", transform: transform(mark.matrix), href });
  }

  private shape({ d, matrix, fill, stroke, isEvenOdd }: ShapeMark): string {
    if (!fill && !stroke) return "";
    return tag("path", {
      ...{ d, transform: transform(matrix), "fill-rule": isEvenOdd && "evenodd" },
      ...this.paint("fill", fill, matrix),
      ...(stroke && {
        ...this.paint("stroke", stroke.fill, matrix),
        ...{ "stroke-width": stroke.width, "stroke-linecap": stroke.cap, "stroke-linejoin": stroke.join },
        ...{ "stroke-dasharray": stroke.dash?.map(rounded).join(" "), "stroke-dashoffset": stroke.dashOffset },
      }),
    });
  }

  private pattern({ tile, matrix, marks }: Extract<Fill, { kind: "pattern" }>, outer: Matrix): string {
    const [a, b, c, d] = compose(outer, matrix);
    // What fills its tile from edge to edge would show a seam between repeats.
    const { width, height } = around(marks.map(boundsOf));
    const columns = width < tile.width ? repeatsFor(tile.width * Math.hypot(a, b) * this.pixels) : 1;
    const rows = height < tile.height ? repeatsFor(tile.height * Math.hypot(c, d) * this.pixels) : 1;
    let content = this.marks(marks);
    if (columns * rows > 1) {
      const edge = this.define("clipPath", {}, tag("rect", { width: tile.width, height: tile.height }));
      const href = this.define("g", { "clip-path": edge }, content).slice("url(".length, -1);
      content = Array.from({ length: columns * rows }, (_, at) =>
        tag("use", { href, x: (at % columns) * tile.width, y: Math.floor(at / columns) * tile.height }),
      ).join("");
    }
    const region = { ...tile, width: tile.width * columns, height: tile.height * rows };
    return this.define(
      "pattern",
      { ...region, patternUnits: "userSpaceOnUse", patternTransform: transform(matrix) },
      content,
    );
  }

  private paint(name: string, fill: Fill | undefined, matrix: Matrix): Attributes {
    if (!fill) return { [name]: "none" };
    if (fill.kind === "solid")
      return { [name]: fill.colour.hex, [`${name}-opacity`]: fill.colour.alpha < 1 && fill.colour.alpha };
    if (fill.kind === "pattern") return { [name]: this.pattern(fill, matrix) };
    const stops = fill.stops.map(({ offset, colour }) =>
      tag("stop", { offset: offset.toFixed(5), "stop-color": colour.hex, "stop-opacity": colour.alpha }),
    );
    const place =
      fill.kind === "linear"
        ? { x1: fill.from[0], y1: fill.from[1], x2: fill.to[0], y2: fill.to[1] }
        : {
            cx: fill.centre[0],
            cy: fill.centre[1],
            fx: fill.focus[0],
            fy: fill.focus[1],
            r: fill.radius.toPrecision(6),
          };
    const common = {
      gradientUnits: "userSpaceOnUse",
      spreadMethod: fill.spread,
      gradientTransform: transform(fill.matrix),
    };
    return { [name]: this.define(`${fill.kind}Gradient`, { ...place, ...common }, stops.join("")) };
  }

  private group(group: GroupMark): string {
    const { marks, opacity, clip, mask, filters = [], blend } = group;
    const region = filters.length || mask ? boundsOf({ ...group, clip: undefined }) : undefined;
    let content = this.marks(marks);
    for (const filter of filters) content = this.filtered(content, filter, region);
    const attributes = {
      opacity,
      "clip-path":
        clip &&
        this.define("clipPath", {}, tag("path", { d: clip.d || "M0 0", "clip-rule": clip.isEvenOdd && "evenodd" })),
      mask:
        mask &&
        this.define("mask", { ...region, maskUnits: "userSpaceOnUse", "mask-type": mask.by }, this.marks(mask.marks)),
      style: blend && `mix-blend-mode:${blend}`,
    };
    return Object.values(attributes).some((value) => value !== undefined) ? tag("g", attributes, content) : content;
  }

  private filtered(content: string, filter: Filter, region: Rect | undefined): string {
    const filterUnits = "userSpaceOnUse";
    if (filter.name !== "primitives")
      return tag(
        "g",
        {
          filter: this.define(
            "filter",
            { ...region, filterUnits, "color-interpolation-filters": "sRGB" },
            primitiveOf(filter),
          ),
        },
        content,
      );
    const own = this.define("filter", { ...filter.region, filterUnits }, filter.markup);
    return tag(
      "g",
      { transform: matrixText(filter.matrix), filter: own },
      tag("g", { transform: matrixText(inverse(filter.matrix)) }, content),
    );
  }
}

function primitiveOf(filter: Exclude<Filter, { name: "primitives" }>): string {
  if (filter.name === "drop-shadow") {
    const { x, y, blur, colour } = filter.shadow;
    return tag("feDropShadow", { dx: x, dy: y, stdDeviation: blur / 2, ...flood(colour) });
  }
  const { name, amount } = filter;
  if (name === "blur") return tag("feGaussianBlur", { stdDeviation: amount });
  if (name === "saturate" || name === "grayscale")
    return tag("feColorMatrix", { type: "saturate", values: name === "saturate" ? amount : Math.max(0, 1 - amount) });
  const line = { type: "linear", slope: amount, intercept: name === "contrast" ? (1 - amount) / 2 : 0 };
  return tag("feComponentTransfer", {}, ["R", "G", "B"].map((channel) => tag(`feFunc${channel}`, line)).join(""));
}
