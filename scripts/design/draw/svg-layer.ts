// Marks with no words in them as one SVG picture.
import type { Colour, Fill, Filter, GroupMark, Mark, ShapeMark } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import { IDENTITY, inverse, type Matrix } from "../../scene/matrix.ts";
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

/** `area` is the part of the page that the picture shows. */
export function svgOf(marks: Mark[], area: Rect, zoom: number = 1): string {
  const writer = new SvgWriter();
  const body = writer.marks(marks);
  const viewBox = [area.x, area.y, area.width, area.height].map(rounded).join(" ");
  const size = { width: area.width * zoom, height: area.height * zoom };
  return tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox }, writer.definitions() + body);
}

class SvgWriter {
  private readonly defined = new Map<string, string>();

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
      ...this.paint("fill", fill),
      ...(stroke && {
        ...this.paint("stroke", stroke.fill),
        ...{ "stroke-width": stroke.width, "stroke-linecap": stroke.cap, "stroke-linejoin": stroke.join },
        ...{ "stroke-dasharray": stroke.dash?.map(rounded).join(" "), "stroke-dashoffset": stroke.dashOffset },
      }),
    });
  }

  private paint(name: string, fill: Fill | undefined): Attributes {
    if (!fill) return { [name]: "none" };
    if (fill.kind === "solid")
      return { [name]: fill.colour.hex, [`${name}-opacity`]: fill.colour.alpha < 1 && fill.colour.alpha };
    if (fill.kind === "pattern")
      return {
        [name]: this.define(
          "pattern",
          { ...fill.tile, patternUnits: "userSpaceOnUse", patternTransform: transform(fill.matrix) },
          this.marks(fill.marks),
        ),
      };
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
