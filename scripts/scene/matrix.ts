import type { Rect } from "./geometry.ts";
import type { Point } from "./paths.ts";

/** As SVG writes it: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number = x): Matrix => [x, 0, 0, y, 0, 0];

export function rotation(degrees: number): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [cos, sin, -sin, cos, 0, 0];
}

/** The last is applied first. */
export const compose = (...matrices: Matrix[]): Matrix =>
  matrices.reduce((m, n) => {
    if (m === IDENTITY || n === IDENTITY) return m === IDENTITY ? n : m;
    return [
      m[0] * n[0] + m[2] * n[1],
      m[1] * n[0] + m[3] * n[1],
      m[0] * n[2] + m[2] * n[3],
      m[1] * n[2] + m[3] * n[3],
      m[0] * n[4] + m[2] * n[5] + m[4],
      m[1] * n[4] + m[3] * n[5] + m[5],
    ];
  }, IDENTITY);

// Indexes, as taking lists apart is slow where V8 does not optimise.
export const apply = (m: Matrix, p: Point): Point => [
  m[0] * p[0] + m[2] * p[1] + m[4],
  m[1] * p[0] + m[3] * p[1] + m[5],
];

export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c || 1e-12;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** How much it enlarges, on average over all directions. */
export const scaleOf = (m: Matrix): number => Math.sqrt(Math.abs(m[0] * m[3] - m[1] * m[2]));

/** Whether level lines stay level, and nothing is mirrored. */
export const isUpright = ([a, b, c, d]: Matrix): boolean => Math.abs(b) + Math.abs(c) < 1e-6 && a > 0 && d > 0;

export const cornersOf = ({ x, y, width, height }: Rect, matrix: Matrix = IDENTITY): Point[] => [
  apply(matrix, [x, y]),
  apply(matrix, [x + width, y]),
  apply(matrix, [x + width, y + height]),
  apply(matrix, [x, y + height]),
];

export function boundsOfPoints(points: readonly Point[]): Rect {
  if (!points.length) return { x: 0, y: 0, width: 0, height: 0 };
  let [x, y, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    x = Math.min(x, point[0]);
    y = Math.min(y, point[1]);
    right = Math.max(right, point[0]);
    bottom = Math.max(bottom, point[1]);
  }
  return { x, y, width: right - x, height: bottom - y };
}

export function boundsUnder(m: Matrix, rect: Rect): Rect {
  if (m === IDENTITY) return rect;
  const { x, y, width, height } = rect;
  return {
    x: m[0] * x + m[2] * y + m[4] + Math.min(0, m[0] * width) + Math.min(0, m[2] * height),
    y: m[1] * x + m[3] * y + m[5] + Math.min(0, m[1] * width) + Math.min(0, m[3] * height),
    width: Math.abs(m[0] * width) + Math.abs(m[2] * height),
    height: Math.abs(m[1] * width) + Math.abs(m[3] * height),
  };
}
