// A theme's motif, drawn where a picture would be. None of it looks like data.
import { box, drawing } from "../scene/build.ts";
import type { DrawingNode, SceneNode, Shape, Style } from "../scene/node.ts";
import { circle, rectangle } from "../scene/paths.ts";
import type { Theme } from "../theme/theme.ts";
import type { Context } from "./frame.ts";

const steps = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function rings(x: number, y: number, core: number, stride: number, count: number): Shape[] {
  return [
    ...steps(count).map(
      (ring): Shape => ({
        d: circle(x, y, core + stride * (ring + 1)),
        stroke: "muted",
        strokeWidth: 1.2,
        opacity: 0.6 - (0.4 * ring) / count,
      }),
    ),
    { d: circle(x, y, core), fill: "brand" },
  ];
}

function waveform(
  left: number,
  middle: number,
  stride: number,
  heights: number[],
  lit: (index: number) => boolean,
): Shape[] {
  const width = stride * 0.56;
  const bars = (isLit: boolean): string =>
    heights
      .map((height, index) =>
        lit(index) === isLit ? rectangle(left + index * stride, middle - height / 2, width, height, width) : "",
      )
      .join("");
  return [
    { d: bars(false), fill: "quiet" },
    { d: bars(true), fill: "brand" },
  ];
}

/** A field of marks; `tone` gives each 0 (quiet), 1 (ink) or 2 (accent), and `mark` its outline. */
function field(
  columns: number,
  rows: number,
  tone: (x: number, y: number) => number,
  mark: (x: number, y: number) => string,
): Shape[] {
  const cells = steps(columns).flatMap((x) => steps(rows).map((y) => [x, y] as const));
  return (["quiet", "ink", "brand"] as const).map((fill, index) => ({
    fill,
    d: cells.map(([x, y]) => (tone(x, y) === index ? mark(x, y) : "")).join(""),
  }));
}

const PULSE = [14, 22, 14, 34, 18, 66, 110, 66, 22, 36, 14, 22, 14];

const SCENES: Record<Theme["motif"], (() => Shape[])[]> = {
  rings: [
    () => [...rings(250, 200, 62, 34, 4), { d: circle(342, 108, 13) + circle(108, 282, 8), fill: "ink" }],
    () => [
      ...steps(5).map(
        (ring): Shape => ({
          d: circle(250, 360 - (62 + ring * 25), 62 + ring * 25),
          stroke: "muted",
          strokeWidth: 1.2,
          opacity: 0.7,
        }),
      ),
      { d: circle(250, 312, 48), fill: "brand" },
      { d: circle(250, 36, 9), fill: "ink" },
    ],
    () => [
      { d: circle(318, 200, 112), fill: "brand" },
      ...steps(4).map(
        (ring): Shape => ({
          d: circle(164 + ring * 38, 200, 112),
          stroke: "ink",
          strokeWidth: 1.2,
          opacity: 0.3 + ring * 0.2,
        }),
      ),
    ],
  ],
  pulse: [
    () =>
      waveform(
        62,
        200,
        30,
        PULSE.map((height) => height * 2.5),
        (index) => index >= 5 && index <= 7,
      ),
    () =>
      field(
        13,
        10,
        (x, y) => (Math.abs(y - 4.5 - 2.6 * Math.sin(x / 1.9)) < 1 ? 2 : 0),
        (x, y) => circle(58 + x * 32, 56 + y * 32, 12 - Math.min(8, 1.9 * Math.abs(y - 4.5 - 2.6 * Math.sin(x / 1.9)))),
      ),
    () =>
      steps(5).map(
        (ring): Shape => ({
          d: rectangle(190 - ring * 36, 176 - ring * 27, 120 + ring * 72, 48 + ring * 54, 200),
          ...(ring ? { stroke: ring === 1 ? "brand" : "quiet", strokeWidth: 12 } : { fill: "brand" }),
        }),
      ),
  ],
  grid: [
    () =>
      field(
        8,
        6,
        (x, y) => (x + y === 6 || x + y === 7 ? 2 : x + y === 8 ? 1 : 0),
        (x, y) => {
          const size = 42 - 4.6 * Math.abs(x + y - 7);
          return rectangle(75 + x * 50 - size / 2, 75 + y * 50 - size / 2, size, size, 3);
        },
      ),
    () => [
      ...steps(5).map(
        (index): Shape => ({
          d: rectangle(100, 350 - (140 + index * 40), 140 + index * 40, 140 + index * 40, 4),
          stroke: "muted",
          strokeWidth: 1.2,
          opacity: 0.6,
        }),
      ),
      { d: rectangle(100, 250, 100, 100, 4), fill: "brand" },
      { d: rectangle(386, 36, 28, 28, 3), fill: "ink" },
    ],
    () =>
      field(
        5,
        4,
        (x, y) => (x === 3 && y === 1 ? 2 : Math.abs(x - 3) + Math.abs(y - 1) === 1 ? 1 : 0),
        (x, y) => rectangle(66 + x * 76, 54 + y * 76, 64, 64, 4),
      ),
  ],
};

/** A finished drawing on a canvas of 500 by 400. Each turn gives another. */
export const artworkShapes = ({ motif }: Theme, turn: number): Shape[] =>
  SCENES[motif][turn % SCENES[motif].length]?.() ?? [];

export function artwork({ theme, turn }: Context, height?: number): SceneNode {
  const shapes = artworkShapes(theme, turn);
  return box(
    { fill: "panel", radius: theme.radius, align: "center", ...(height && { justify: "center", grows: true }) },
    [drawing([500, 400], shapes, { maxWidth: height ? Math.floor((height - 2) * 1.25) : 560 })],
    { decorative: true },
  );
}

/** The motif for the lower right corner of a cover. */
export function cornerMotif({ theme }: Context, style: Style): DrawingNode {
  if (theme.motif === "rings") return drawing([520, 520], rings(410, 410, 150, 84, 3), style);
  if (theme.motif === "pulse")
    return drawing(
      [520, 520],
      waveform(
        130,
        390,
        25,
        PULSE.map((height) => height * 1.1),
        () => true,
      ),
      style,
    );
  const squares = field(
    7,
    7,
    (x, y) => (x + y < 6 ? -1 : x + y > 9 ? 2 : 0),
    (x, y) => {
      const size = 10 + 7 * (x + y - 6);
      return rectangle(100 + x * 62 - size / 2, 100 + y * 62 - size / 2, size, size, 3);
    },
  );
  return drawing([520, 520], squares, style);
}

/** The motif as a small mark, for a line of its own. */
export function signet({ theme }: Context, width: Style["width"]): DrawingNode {
  const style = { width, rigid: true };
  if (theme.motif === "pulse")
    return drawing(
      [260, 112],
      waveform(4, 56, 20, PULSE, () => true),
      style,
    );
  if (theme.motif === "rings") return drawing([260, 260], rings(130, 130, 38, 30, 3), style);
  return drawing(
    [260, 260],
    field(
      4,
      4,
      (x, y) => (x + y < 3 ? 0 : 2),
      (x, y) => rectangle(x * 68, y * 68, 56, 56, 4),
    ),
    style,
  );
}
