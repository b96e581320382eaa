// CSS gradients as SVG has them.
import type { Colour, Gradient, ShapeMark, Stop } from "../../scene/artwork.ts";
import { centreOf, type Rect } from "../../scene/geometry.ts";
import { IDENTITY, type Matrix } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { between, CLEAR, colourOf } from "../css/colours.ts";
import { amountOf, quantityOf } from "../css/numbers.ts";
import { splitAt, type Token } from "../css/tokens.ts";
import { pathShape, pointText } from "../outlines.ts";
import { placeOf } from "./places.ts";

interface Written {
  /** What comes before the first colour. */
  lead: Token[];
  repeats: boolean;
  /** Their offsets are shares of `length`, and may lie outside 0 to 1. */
  stops(length: number): Stop[];
}

function read({ text, args }: Token, current: Colour): Written {
  const parts = splitAt(args, "comma");
  const colourIn = (part: Token[]): Colour | undefined =>
    part.map(({ source }) => colourOf(source, current)).find(Boolean);
  const lead = colourIn(parts[0] ?? []) ? [] : (parts.shift() ?? []);
  const space = lead[lead.findIndex((token) => token.text === "in") + 1]?.text;
  const stops = (length: number): Stop[] => {
    const given = parts.flatMap((part) => {
      const places = part.flatMap(({ source }) => amountOf(source, length) ?? []).map((at) => at / (length || 1));
      return (places.length ? places : [undefined]).map((offset) => ({ offset, colour: colourIn(part) }));
    });
    let reached = -Infinity;
    for (const [index, stop] of given.entries()) {
      stop.offset ??= index === 0 ? 0 : index === given.length - 1 ? 1 : undefined;
      if (stop.offset !== undefined) reached = stop.offset = Math.max(reached, stop.offset);
    }
    const all = given.map((stop, index): Stop => {
      const next = given.findIndex((later, at) => at >= index && later.offset !== undefined);
      const from = given[index - 1]?.offset ?? 0;
      stop.offset ??= from + ((given[next]?.offset ?? 1) - from) / (next - index + 1);
      // A place with no colour says where its neighbours are mixed half and half.
      const colour = stop.colour ?? between(given[index - 1]?.colour ?? CLEAR, given[index + 1]?.colour ?? CLEAR, 0.5);
      return { offset: stop.offset, colour };
    });
    // What is clear at either end takes its neighbour's hue, or readers that know two stops would fade to black.
    for (const [end, next] of [
      [all[0], all[1]],
      [all.at(-1), all.at(-2)],
    ])
      if (end && next && !end.colour.alpha) end.colour = { hex: next.colour.hex, alpha: 0 };
    return all.flatMap((stop, index) => [
      ...stepsTo(all[index - 1], stop, /^ok/.test(space ?? "") ? space : undefined),
      stop,
    ]);
  };
  return { lead, repeats: text.startsWith("repeating"), stops };
}

/** CSS mixes colours weighted by their alpha, and in any colour space. SVG and Office need stops in between for that. */
function stepsTo(from: Stop | undefined, to: Stop, space: string | undefined): Stop[] {
  if (!from || from.offset === to.offset || from.colour.hex === to.colour.hex) return [];
  if (!from.colour.alpha) return [{ offset: from.offset, colour: { ...to.colour, alpha: 0 } }];
  if (!to.colour.alpha) return [{ offset: to.offset, colour: { ...from.colour, alpha: 0 } }];
  if (from.colour.alpha === to.colour.alpha && !space) return [];
  return [0.25, 0.5, 0.75].map((share) => ({
    offset: from.offset + (to.offset - from.offset) * share,
    colour: between(from.colour, to.colour, share, space),
  }));
}

export function colourAlong(stops: Stop[], offset: number): Colour {
  const next = stops.findIndex((stop) => stop.offset > offset);
  const [from, to] = [stops[next - 1], stops.at(next)];
  return from && to
    ? between(from.colour, to.colour, (offset - from.offset) / (to.offset - from.offset))
    : (to?.colour ?? CLEAR);
}

const within = (stops: Stop[], start: number, end: number): Stop[] =>
  stops.map(({ offset, colour }) => ({ colour, offset: Math.max(0, (offset - start) / (end - start)) }));

const after = (lead: Token[], word: string): Token[] => {
  const at = lead.findIndex(({ text }) => text === word);
  const rest = at < 0 ? [] : lead.slice(at + 1);
  const end = rest.findIndex(({ text }) => text === "in" || text === "at");
  return end < 0 ? rest : rest.slice(0, end);
};

function angleOf(lead: Token[], { width, height }: Rect): number {
  const toward = after(lead, "to").map(({ text }) => text);
  if (!toward.length) return ((amountOf(lead[0]?.source) ?? 180) * Math.PI) / 180;
  const sign = (plus: string, minus: string): number => Number(toward.includes(plus)) - Number(toward.includes(minus));
  return Math.atan2(sign("right", "left") * (height || 1), sign("top", "bottom") * (width || 1));
}

function radiiOf(lead: Token[], [x, y]: Point, { width, height }: Rect): Point {
  const at = lead.findIndex(({ text }) => text === "at");
  const words = (at < 0 ? lead : lead.slice(0, at)).map(({ source }) => source);
  const [first, second] = words.filter((word) => quantityOf(word));
  if (first) return [amountOf(first, width) ?? 0, amountOf(second ?? first, height) ?? 0];
  const extent = words.find((word) => word.includes("est-")) ?? "farthest-corner";
  const pick = extent.startsWith("closest") ? Math.min : Math.max;
  const [across, down] = [pick(Math.abs(x), Math.abs(width - x)), pick(Math.abs(y), Math.abs(height - y))];
  const isCorner = extent.endsWith("corner");
  const radius = isCorner ? Math.hypot(across, down) : pick(across, down);
  const reach = isCorner ? Math.SQRT2 : 1;
  return words.includes("circle") ? [radius, radius] : [across * reach, down * reach];
}

/** A linear or radial gradient that fills `tile`. */
export function gradientOf(token: Token, tile: Rect, current: Colour): Gradient {
  const { lead, repeats, stops: stopsAlong } = read(token, current);
  const spread = repeats ? "repeat" : "pad";
  const span = (stops: Stop[]): [number, number] => {
    const [first, last] = [stops[0]?.offset ?? 0, stops.at(-1)?.offset ?? 1];
    return repeats && last - first > 1e-4 ? [first, last] : [Math.min(0, first), Math.max(1, last)];
  };
  if (token.text.includes("linear")) {
    const angle = angleOf(lead, tile);
    const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
    const length = Math.abs(tile.width * dx) + Math.abs(tile.height * dy);
    const stops = stopsAlong(length);
    const [[start, end], [x, y]] = [span(stops), centreOf(tile)];
    const at = (share: number): Point => [x + dx * length * (share - 0.5), y + dy * length * (share - 0.5)];
    return { kind: "linear", from: at(start), to: at(end), stops: within(stops, start, end), spread, matrix: IDENTITY };
  }
  const [x, y] = placeOf(after(lead, "at"), tile.width, tile.height);
  const [across = 1, down = 1] = radiiOf(lead, [x, y], tile).map((radius) => Math.max(0.01, radius));
  const stops = stopsAlong(across);
  const [start, end] = span(stops);
  const reach = repeats ? end - start : end;
  return {
    ...{ kind: "radial", centre: [0, 0], focus: [0, 0], radius: reach, spread },
    stops: within(stops, repeats ? start : 0, end),
    matrix: [across, 0, 0, down, tile.x + x, tile.y + y],
  };
}

/** In degrees: a blend is drawn in wedges this narrow. */
const WEDGE = 2;

/** A conic gradient as wedges. They end at `radius`, where it is given and they start in the tile's middle. */
export function wedgesOf(
  token: Token,
  tile: Rect,
  current: Colour,
  matrix: Matrix,
  radius?: number,
): { wedges: ShapeMark[]; isCut: boolean } {
  const { lead, repeats, stops: stopsAlong } = read(token, current);
  const [left, top] = placeOf(after(lead, "at"), tile.width, tile.height);
  const isCut = !!radius && Math.hypot(left - tile.width / 2, top - tile.height / 2) < 0.01;
  const reach = isCut ? radius : Math.hypot(tile.width + Math.abs(left), tile.height + Math.abs(top));
  const [x, y, turn] = [tile.x + left, tile.y + top, amountOf(after(lead, "from")[0]?.source) ?? 0];
  const once = stopsAlong(360);
  const period = (once.at(-1)?.offset ?? 1) - (once[0]?.offset ?? 0);
  const rounds = repeats && period >= 1 / 360 ? Math.ceil(1 / period) : 1;
  const stops = Array.from({ length: rounds }, (_, round) =>
    once.map((stop) => ({ ...stop, offset: stop.offset + round * period })),
  ).flat();
  const edges = [...new Set([0, ...stops.map(({ offset }) => Math.max(0, Math.min(1, offset))), 1])];
  const rim = (share: number): string => {
    const angle = ((turn + share * 360) * Math.PI) / 180;
    return pointText([x + reach * Math.sin(angle), y - reach * Math.cos(angle)]);
  };
  const wedges = edges.slice(1).flatMap((end, index) => {
    const start = edges[index] ?? 0;
    const [first, last] = [colourAlong(stops, start + 1e-6), colourAlong(stops, end - 1e-6)];
    const count =
      first.hex === last.hex && Math.abs(first.alpha - last.alpha) < 0.01
        ? 1
        : Math.ceil(((end - start) * 360) / WEDGE);
    return Array.from({ length: count }, (_, step) => {
      const share = (at: number): number => start + ((end - start) * at) / count;
      const colour = colourAlong(stops, share(step + 0.5));
      // Opaque wedges reach under the next, or the ground would show in the seams.
      const to = share(step + (colour.alpha === 1 && step < count - 1 ? 1.8 : 1));
      const arc = `A${pointText([reach, reach])} 0 0 1 `;
      const d = `M${pointText([x, y])}L${rim(share(step))}${arc}${rim(share(step + 0.5))}${arc}${rim(to)}Z`;
      return colour.alpha ? pathShape(d, matrix, { fill: { kind: "solid", colour } }) : [];
    }).flat();
  });
  return { wedges, isCut };
}
